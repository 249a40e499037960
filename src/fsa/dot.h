// Drawing automata, in the DOT language of Graphviz.
#pragma once

#include <string>
#include <vector>

#include "core/budget.h"
#include "fsa/automaton.h"

namespace kbweld {

// Accepting states have a double border, and an arrow from nowhere marks an initial state. Arrows
// with the same ends are drawn as one. Without state names, states show their numbers from 1.
std::string toDot(const Nfa& nfa, const std::vector<std::string>& letterNames,
                  const std::vector<std::string>& stateNames, Budget& budget);

}  // namespace kbweld
