// Listing the strings that an automaton accepts, in shortlex order.
#pragma once

#include <optional>
#include <vector>

#include "core/budget.h"
#include "core/interner.h"
#include "fsa/automaton.h"
#include "fsa/language.h"

namespace kbweld {

using LabelString = std::vector<Label>;

// The state reached from the initial state, or kNoState.
State readLabels(const Dfa& dfa, const LabelString& string, Budget& budget);

// Never walks into a dead end, so the work for a string is proportional to its length. It keeps no
// position: any number of listings can share it. The automaton must outlive it.
class Lister {
 public:
  Lister(const Dfa& dfa, Budget& budget);

  // The least accepted string with a length from `shortest` to `longest`.
  std::optional<LabelString> first(std::size_t shortest, std::size_t longest, Budget& budget);
  // Replaces an accepted string by the next, unless there is none up to the length `longest`.
  bool advance(LabelString& string, std::size_t longest, Budget& budget);

 private:
  // Prepares acceptsAfter for all lengths up to this one.
  void prepare(std::size_t length, Budget& budget);
  // Whether some string of just this length is accepted from the state.
  [[nodiscard]] bool acceptsAfter(State state, std::size_t length) const;
  // Overwrites the string from `at` on with the least ending that is accepted from the state.
  void complete(LabelString& string, std::size_t at, State state, Budget& budget) const;

  const Dfa& dfa_;
  Components components_;
  Table<std::size_t> longest_;
  bool isPrefixClosed_ = true;  // Then longest_ answers acceptsAfter.
  // Otherwise set n holds, as bits, the states that accept some string of length n. Each set
  // determines the next, so they end in a cycle.
  SequenceInterner<std::uint64_t> sets_;
  std::optional<std::size_t> cycleStart_;
  Table<State> path_;
};

}  // namespace kbweld
