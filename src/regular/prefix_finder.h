#pragma once

#include <array>

#include "core/interner.h"
#include "regular/rule_automaton.h"

namespace kbweld {

// Finds the shortest reducible prefix of a word (Epstein and Sanders 7.5, the automaton P).
// States are built on first use, since a pass visits few of them.
//
// A state is a set of pairs (state of Rules, state of SL2), kept as two rows of bits: the states
// paired with 2, and those paired with 2 or 3. This is the pruning of section 8, since 2 accepts
// all that 3 does. A pair with state 4 matters only for the one letter that would end its rule, so
// a third row holds those letters.
class ReduciblePrefixFinder {
 public:
  static constexpr State kStart = 0;

  ReduciblePrefixFinder(const RuleAutomaton& rules, Budget& budget);

  // Whether a result of step says that the word read has become reducible.
  static bool isFinal(State state) { return state >= kFinal; }

  State step(State from, Letter next, Budget& budget) {
    const State to = table_[from * letters_ + next];
    return to != kNoState ? to : build(from, next, budget);
  }
  // The state after reading `word`, or the final state met on the way.
  State read(State from, WordView word, Budget& budget) {
    for (std::size_t i = 0; i < word.size() && !isFinal(from); ++i) {
      from = step(from, word[i], budget);
    }
    return from;
  }

  // An arrow into the final state can carry a number, which a reducer uses to remember a rule.
  static constexpr std::uint32_t kNoNote = 0x7FFFFFFE;
  static std::uint32_t noteOf(State final) { return final - kFinal; }
  void setNote(State from, Letter next, std::uint32_t note) {
    table_[from * letters_ + next] = kFinal + std::min(note, kNoNote);
  }

  // Builds all states and arrows.
  void finish(Budget& budget);
  [[nodiscard]] State size() const { return sets_.size(); }

 private:
  static constexpr State kFinal = 0x80000000;
  using Bits = std::uint64_t;

  void makeTargetRows(Budget& budget);
  void listMembers(State from);
  void gather(Letter first, std::size_t count, Budget& budget);
  State build(State from, Letter next, Budget& budget);
  State complete(State from, Letter next, std::size_t slot, Budget& budget);
  State intern(Budget& budget);

  const RuleAutomaton& rules_;
  std::size_t letters_;
  std::size_t width_;              // Of a row of states, in words.
  std::vector<Word> lastLetters_;  // For each state, the letters x with an arrow (x,$) to state 0.
  // For each state and letter x, the row of the targets of its arrows (x,y). Empty if the arrows
  // are too sparse for that to pay.
  Table<Bits> targetRows_;
  Table<Bits> padRows_;  // For each letter x, the states with an arrow (x,$) that can end a rule.
  SequenceInterner<Bits> sets_;
  Table<State> table_;
  State finished_ = 0;

  // The members of the present set that are paired with 2 and with 3, and their targets.
  std::array<Table<State>, 2> members_;
  std::array<Table<Bits>, 2> targets_;
  Table<Bits> next_;
};

}  // namespace kbweld
