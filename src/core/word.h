// Letters, words and equations.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace kbweld {

// The letters of an alphabet are 0, 1, 2, ... in increasing order.
using Letter = std::uint16_t;
using Word = std::vector<Letter>;
using WordView = std::span<const Letter>;

// Stands for a missing inverse, and for the padding symbol $ of a pair of words.
inline constexpr Letter kNoLetter = 0xFFFF;
inline constexpr std::size_t kMaxLetters = 20000;
inline constexpr std::size_t kMaxWordLength = 200'000'000;

// Two words that stand for the same element. As a rule, `left` is the greater.
struct Equation {
  Word left;
  Word right;
  bool operator==(const Equation&) const = default;
};

inline Word toWord(WordView word) { return {word.begin(), word.end()}; }

inline void append(Word& word, WordView tail) { word.insert(word.end(), tail.begin(), tail.end()); }

inline Word concatenate(WordView head, WordView tail) {
  Word word;
  word.reserve(head.size() + tail.size());
  append(word, head);
  append(word, tail);
  return word;
}

inline bool sameWord(WordView a, WordView b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end());
}

inline bool shortlexLess(WordView a, WordView b) {
  if (a.size() != b.size()) return a.size() < b.size();
  return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end());
}

}  // namespace kbweld
