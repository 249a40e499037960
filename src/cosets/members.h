#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/interner.h"
#include "cosets/derivations.h"
#include "regular/reducer.h"

namespace kbweld {

// The elements of a solved group that are known to lie in a subgroup, with their derivations.
class Members {
 public:
  // `reduce` must give normal forms.
  Members(std::vector<Letter> inverse, Reduce reduce, const std::vector<Word>& generators,
          Budget& budget);

  // The free group on the letters.
  [[nodiscard]] const Presentation& free() const { return free_; }
  [[nodiscard]] const Reduce& reduction() const { return reduce_; }
  // Valid until the next member is added.
  [[nodiscard]] WordView normalForm(Factor factor) const { return words_[wordOf_[factor]]; }
  [[nodiscard]] const Derivations& derivations() const { return derivations_; }
  // Only for writing members in the generators.
  Derivations& derivations() { return derivations_; }

  std::optional<Factor> find(Word word, Budget& budget) const;
  // The member u middle v^-1, which must be known.
  Factor quotient(WordView u, WordView middle, WordView v, Budget& budget) const;
  // The value of a product, which becomes a member if it is not one.
  Factor add(const Product& product, Budget& budget);
  // Adds a member even if it is known. Throws InputError if a factor is not.
  Factor define(const Product& product, Budget& budget);

 private:
  using Pair = std::array<std::uint32_t, 2>;

  Word valueOf(const Product& product, Budget& budget) const;
  Pair prepare(const Word& normalForm, Budget& budget);
  void name(Pair words);

  Presentation free_;
  Reduce reduce_;
  Derivations derivations_;
  SequenceInterner<Letter> words_;
  Table<std::uint32_t> wordOf_;  // Of each factor.
  Table<Factor> factorOf_;       // The first with each word.
};

}  // namespace kbweld
