#pragma once

#include "core/interner.h"
#include "regular/rule_automaton.h"

namespace kbweld {

// Finds the rule that applies at the end of a word, by reading the word backwards (Epstein and
// Sanders 7.9 to 7.15, the automaton Q). States are built on first use.
class LeftSideFinder {
 public:
  LeftSideFinder(const RuleAutomaton& rules, Budget& budget);

  // The length of the shortest suffix of `word` that is a left side, or 0 if there is none (7.11).
  std::size_t findLeftSide(WordView word, Budget& budget);
  // The least right side for the left side just found (7.15).
  void findRightSide(WordView left, Word& right) const;

 private:
  // The triple (s,i,j) of 7.7 is 4s + kind, and of two with the same s the greater kind is kept.
  enum Kind : std::uint8_t { kNoPads, kOnePad, kOnePadOpen, kTwoPads };
  // The start is (s_0,0,+). The final states f_0, f_1 and f_2 follow it.
  static constexpr State kStart = 0;
  static constexpr State kFinal = 1;
  static constexpr State kFirstSet = 4;

  static std::size_t padsOf(std::uint32_t triple) { return (triple % 4 + 1) / 2; }
  State build(State from, Letter previous, Budget& budget);
  State intern(Budget& budget);
  [[nodiscard]] bool holds(State set, State state, std::size_t pads) const;

  const RuleAutomaton& rules_;
  std::size_t letters_;
  SequenceInterner<std::uint32_t> sets_;
  Table<State> table_;
  Table<State> history_;  // The state after reading 0, 1, 2, ... letters.
  Table<std::uint32_t> next_;
};

}  // namespace kbweld
