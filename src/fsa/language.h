// What the cycles of an automaton say about its language.
#pragma once

#include <vector>

#include "core/budget.h"
#include "fsa/automaton.h"

namespace kbweld {

// The strongly connected components of the useful states: those on a path from the initial state
// to an accepting state.
struct Components {
  Components(const Dfa& dfa, Budget& budget);

  // For each state, its component, or kNoState if it is useless. No arrow raises the number.
  Table<State> of;
  // The useful states, sorted by component.
  Table<State> states;
  // For each component, whether it holds a cycle.
  Table<bool> isCyclic;

  [[nodiscard]] bool isUseful(State state) const { return of[state] != kNoState; }
  [[nodiscard]] bool hasCycle() const {
    return std::find(isCyclic.begin(), isCyclic.end(), true) != isCyclic.end();
  }
};

inline constexpr std::size_t kUnbounded = SIZE_MAX;

// For each useful state, the greatest length that is accepted from it, or kUnbounded.
Table<std::size_t> longestFrom(const Dfa& dfa, const Components& components, Budget& budget);

bool isFinite(const Dfa& dfa, Budget& budget);

}  // namespace kbweld
