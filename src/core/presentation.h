// A monoid presentation in which letters may have inverses.
#pragma once

#include <vector>

#include "core/word.h"

namespace kbweld {

// `inverse` must have an inverse for each letter of the word.
Word inverseOf(WordView word, const std::vector<Letter>& inverse);

struct Presentation {
  // The inverse of each letter, or kNoLetter. A letter may be its own inverse. The relations
  // x inverse[x] = 1 hold without being listed.
  std::vector<Letter> inverse;
  std::vector<Equation> relations;

  [[nodiscard]] std::size_t letterCount() const { return inverse.size(); }
  [[nodiscard]] bool isGroup() const;
  // The letters in all the relations.
  [[nodiscard]] std::size_t length() const;

  // Throws InputError unless `inverse` is an involution and the relations use only known letters.
  void validate() const;
  void validate(WordView word) const;

  // These four need an inverse for each letter that they meet.
  [[nodiscard]] Word inverseOf(WordView word) const { return kbweld::inverseOf(word, inverse); }
  void freelyReduce(Word& word) const;
  void cyclicallyReduce(Word& word) const;
  // The relations as cyclically reduced words, without the empty ones.
  [[nodiscard]] std::vector<Word> relators() const;

  bool operator==(const Presentation&) const = default;
};

}  // namespace kbweld
