// The growth series of a regular language: the sum of s(n) x^n, where s(n) is the number of its
// strings of length n.
#pragma once

#include <vector>

#include "core/budget.h"
#include "fsa/automaton.h"
#include "fsa/integer.h"

namespace kbweld {

// Coprime polynomials, as coefficients from degree 0 up to the last that is not 0. The denominator
// has constant term 1.
struct RationalFunction {
  std::vector<Integer> numerator;
  std::vector<Integer> denominator;
};

RationalFunction growthSeries(const Dfa& dfa, Budget& budget);

}  // namespace kbweld
