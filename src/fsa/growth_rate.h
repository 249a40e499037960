// The growth rate of a regular language: the upper limit of the n-th root of the number of its
// strings of length n.
#pragma once

#include "core/budget.h"
#include "fsa/automaton.h"
#include "fsa/integer.h"

namespace kbweld {

struct Fraction {
  Integer numerator;
  Integer denominator{1};  // Positive.
};

struct Interval {
  Fraction lower;
  Fraction upper;
};

// An interval of width at most 1 / precision that contains the rate. It is the point 0 for a
// finite language, and the point 1 for polynomial growth.
Interval growthRate(const Dfa& dfa, const Integer& precision, Budget& budget);

}  // namespace kbweld
