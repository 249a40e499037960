#pragma once

#include <span>

#include "core/budget.h"
#include "core/interner.h"
#include "fsa/automaton.h"

namespace kbweld {

// The subset construction, for callers that resume it after a limit. Others use determinize.
class SubsetConstruction {
 public:
  SubsetConstruction(const Nfa& nfa, Budget& budget);

  // The result lives as long as this object.
  Dfa& run(Budget& budget);

 private:
  // Row 2s holds the labelled arrows of state s, and row 2s + 1 its epsilon arrows.
  [[nodiscard]] std::span<const Arrow> row(std::size_t index) const {
    return {arrows_.data() + begins_[index], arrows_.data() + begins_[index + 1]};
  }
  void include(State state);
  // Numbers the epsilon closure of the states included, and starts a new subset.
  State closeSubset(Budget& budget);
  void clearSubset();

  Table<std::size_t> begins_;
  Table<Arrow> arrows_;
  Table<bool> isAccepting_;
  Table<bool> isMember_;
  Table<State> members_;
  SequenceInterner<State> subsets_;
  Dfa result_;
};

}  // namespace kbweld
