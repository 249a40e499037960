#pragma once

#include <optional>
#include <vector>

#include "proof/colour_sets.h"
#include "proof/multiplier.h"

namespace kbweld {

// The general multiplier of cosets: the pairs (u,v) of accepted words with u g = h v, where the
// element g has a colour and h is a start.
struct CosetMultiplier {
  // From a finished product with the starts 0 and `starts`, which hold one of h and h^-1. Adds the
  // mirror image, and makes the union deterministic and minimal.
  CosetMultiplier(const MultiplierProduct& product, const std::vector<State>& starts,
                  const std::vector<Colour>& mirrored, Budget& budget);

  // A word v for which the pair (word, v) has the given colour. There must be one.
  Word image(WordView word, Colour colour, Budget& budget) const;

  Dfa automaton;
  ColourSets colours;
  // The starts from which a pair is accepted. They are the Schreier generators of the subgroup.
  std::vector<State> usedStarts;
};

}  // namespace kbweld
