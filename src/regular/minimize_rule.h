#pragma once

#include "core/presentation.h"
#include "regular/reducer.h"

namespace kbweld {

// Moves letters between the sides of an equation in a group until the left is the greater, they
// differ in their first and last letters, and they obey 2.9.2 (steps 5 to 9 of 5.7). Returns
// whether anything changed.
bool balance(Equation& rule, const std::vector<Letter>& inverse);

// The minimization routine (Epstein and Sanders 5.7).
class RuleMinimizer {
 public:
  // The left side must be the greater. Returns whether the rule changed, perhaps to the empty one.
  bool minimize(Equation& rule, const std::vector<Letter>& inverse, AutReducer& reducer,
                Budget& budget);

 private:
  Word part_;
};

}  // namespace kbweld
