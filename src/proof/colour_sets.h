#pragma once

#include "core/interner.h"
#include "fsa/automaton.h"

namespace kbweld {

// In a multiplier of cosets one pair of words can belong to several factors. The colour of a state
// then numbers a sorted set of their colours, and set 0 is empty.
using ColourSets = SequenceInterner<Colour>;

// Whether a state of colour `own` accepts for the colour `wanted`. A group needs no sets.
inline bool hasColour(const ColourSets* sets, Colour own, Colour wanted) {
  return sets == nullptr ? own == wanted : std::ranges::binary_search((*sets)[own], wanted);
}

}  // namespace kbweld
