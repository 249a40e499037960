// Goebel's two decision procedures (chapter 1).
//
// A last cycle is a set of terms that all rewrite to each other and to nothing else. In a globally
// finite system each term reaches one, and the system is confluent if and only if no term reaches
// two.
#pragma once

#include <optional>

#include "terms/split.h"

namespace kbweld::terms {

// Procedure 1: whether the reduction sets meet. Stops at the first common term.
bool reductionSetsMeet(Term s, Term t, const RuleSet& rules, Workspace& workspace);

// The least term of a last cycle that `term` reaches.
Term leastOfLastCycle(Term term, const Split& split, Workspace& workspace);

// Procedure 2: follows each term down to a last cycle. Returns nothing if the two ways meet, and
// otherwise the least terms of the two cycles, from which no common term can be reached.
std::optional<Rule> separate(Term s, Term t, const Split& split, Workspace& workspace);

// Whether `separate` returns nothing. It is faster where all the rules are cyclic.
bool lastCyclesMeet(Term s, Term t, const Split& split, Workspace& workspace);

}  // namespace kbweld::terms
