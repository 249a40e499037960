#pragma once

#include <vector>

#include "core/budget.h"
#include "fsa/automaton.h"

namespace kbweld {

// The least automaton that gives every word the same colour. States are numbered in the order in
// which a breadth-first search meets them, so two results are equal just when the languages are.
Dfa minimize(const Dfa& dfa, Budget& budget);

// The minimal automaton in which each colour c has become colourOf(c).
template <class ColourOf>
Dfa recolour(Dfa dfa, const ColourOf& colourOf, Budget& budget) {
  for (State state = 0; state < dfa.size(); ++state) {
    dfa.setColour(state, colourOf(dfa.colour(state)));
  }
  return minimize(dfa, budget);
}

// Whether each state leads to an accepting state.
std::vector<bool> liveStates(const Dfa& dfa, Budget& budget);
// The states that can be reached, in breadth-first order.
Dfa accessiblePart(const Dfa& dfa, Budget& budget);

}  // namespace kbweld
