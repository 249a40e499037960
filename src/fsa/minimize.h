#pragma once

#include "core/budget.h"
#include "fsa/automaton.h"

namespace kbweld {

// The least automaton that gives every word the same colour. States are numbered in the order in
// which a breadth-first search meets them, so two results are equal just when the languages are.
Dfa minimize(const Dfa& dfa, Budget& budget);

}  // namespace kbweld
