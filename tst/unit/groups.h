// Small presentations and random words for the tests.
#pragma once

#include <random>
#include <string>
#include <string_view>

#include "core/presentation.h"

namespace kbweld::groups {

// A group whose letters are characters, in increasing order. A capital is an inverse, and a letter
// whose capital is missing is its own.
struct Group {
  Group(std::string order, std::initializer_list<std::string_view> relators)
      : letters(std::move(order)) {
    for (std::size_t x = 0; x < letters.size(); ++x) {
      const std::size_t other = letters.find(static_cast<char>(letters[x] ^ ('a' ^ 'A')));
      presentation.inverse.push_back(static_cast<Letter>(other == std::string::npos ? x : other));
    }
    for (const std::string_view relator : relators) {
      presentation.relations.push_back({word(relator), {}});
    }
  }

  [[nodiscard]] Word word(std::string_view text) const {
    Word result;
    for (const char name : text) result.push_back(static_cast<Letter>(letters.find(name)));
    return result;
  }

  std::string letters;
  Presentation presentation;
};

inline Group plane() { return {"xyXY", {"xyXY"}}; }
inline Group weeks() { return {"aAbB", {"AbbAbabab", "abaBaaBab"}}; }
inline Group hurwitz() { return {"abB", {"bbb", "ababababababab"}}; }
inline Group trefoil() { return {"aAbB", {"abaBAB"}}; }

inline Word randomWord(std::mt19937& random, std::size_t letters, std::size_t longest) {
  Word word(random() % (longest + 1));
  for (Letter& x : word) x = static_cast<Letter>(random() % letters);
  return word;
}

inline Presentation randomPresentation(std::mt19937& random) {
  Presentation presentation = Group(random() % 3 == 0 ? "aAbBc" : "aAbB", {}).presentation;
  for (std::size_t count = 1 + random() % 3; count > 0; --count) {
    presentation.relations.push_back({randomWord(random, presentation.letterCount(), 9), {}});
  }
  return presentation;
}

}  // namespace kbweld::groups
