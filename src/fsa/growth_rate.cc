// The rate is the greatest spectral radius of a component. By Collatz and Wielandt, the spectral
// radius of A >= 0 lies between the least and the greatest of the ratios (A v)(i) / v(i), for any
// positive column v. So the way in which v is found has no bearing on the truth of the result.
#include "fsa/growth_rate.h"

#include "fsa/language.h"
#include "fsa/path_counter.h"

namespace kbweld {
namespace {

bool operator<(const Fraction& a, const Fraction& b) {
  return a.numerator * b.denominator < b.numerator * a.denominator;
}

bool isNarrow(const Interval& interval, const Integer& precision) {
  const auto& [lower, upper] = interval;
  Integer width = upper.numerator * lower.denominator;
  width -= lower.numerator * upper.denominator;
  return width * precision <= upper.denominator * lower.denominator;
}

Interval ratios(const PathCounter::Vector& image, const PathCounter::Vector& column,
                Budget& budget) {
  Interval range{{image[0], column[0]}, {image[0], column[0]}};
  for (std::size_t i = 1; i < column.size(); ++i) {
    const Fraction ratio{image[i], column[i]};
    if (ratio < range.lower) range.lower = ratio;
    if (range.upper < ratio) range.upper = ratio;
    budget.spend(200 + 4 * image[i].limbs().size() * image[i].limbs().size());
  }
  return range;
}

// For a strongly connected automaton whose states all accept. The powers of A + 1, unlike those of
// A, turn v towards the Perron vector even if the lengths of all cycles have a common factor.
Interval spectralRadius(const Dfa& component, const Integer& precision, Budget& budget) {
  PathCounter counter(component, budget);
  counter.lump(budget);
  PathCounter::Vector column = counter.ends();
  PathCounter::Vector previous;
  const std::size_t keptLimbs = precision.limbs().size() + 3;
  for (std::size_t steps = 0, nextTest = 0;; ++steps) {
    counter.step(column, previous, budget);
    if (steps == nextTest) {
      Interval range = ratios(column, previous, budget);
      if (isNarrow(range, precision)) return range;
      nextTest += 8 + steps / 4;
    }
    std::size_t shortest = SIZE_MAX;
    for (State index = 0; index < counter.size(); ++index) {
      column[index] += previous[index];
      shortest = std::min(shortest, column[index].limbs().size());
    }
    if (shortest <= keptLimbs) continue;
    for (Integer& entry : column) entry.dropLimbs(shortest - keptLimbs);
  }
}

}  // namespace

Interval growthRate(const Dfa& dfa, const Integer& precision, Budget& budget) {
  const Components components(dfa, budget);
  const Table<State>& states = components.states;
  Table<State> place(dfa.size());
  for (State at = 0; at < states.size(); ++at) place[states[at]] = at;
  Interval rate;
  Table<Arrow> arrows;
  for (State at = 0; at < states.size();) {
    const State first = at;
    const State number = components.of[states[first]];
    Dfa component(dfa.alphabet());
    for (; at < states.size() && components.of[states[at]] == number; ++at) {
      arrows.clear();
      for (const Arrow arrow : dfa.arrows(states[at])) {
        if (components.of[arrow.target] == number) {
          arrows.push({arrow.label, place[arrow.target] - first});
        }
      }
      component.addState(1, arrows);
      budget.spend(50 + 3 * dfa.arrows(states[at]).size());
    }
    if (!components.isCyclic[number]) continue;
    const Interval radius = spectralRadius(component, precision, budget);
    if (rate.lower < radius.lower) rate.lower = radius.lower;
    if (rate.upper < radius.upper) rate.upper = radius.upper;
  }
  return rate;
}

}  // namespace kbweld
