#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/budget.h"
#include "fsa/automaton.h"

namespace kbweld {

// The least automaton that gives every word the same colour. States are numbered in the order in
// which a breadth-first search meets them, so two results are equal just when the languages are.
Dfa minimize(const Dfa& dfa, Budget& budget);

// The same for callers that resume after a limit. Every call must pass the same automaton.
class Minimizer {
 public:
  Minimizer();
  Minimizer(Minimizer&&) noexcept;
  Minimizer& operator=(Minimizer&&) noexcept;
  ~Minimizer();

  // The result lives as long as this object, and later calls return it at once.
  Dfa& run(const Dfa& dfa, Budget& budget);

 private:
  struct Stages;
  std::unique_ptr<Stages> stages_;
  std::optional<Dfa> result_;
};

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
