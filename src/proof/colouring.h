#pragma once

#include <vector>

#include "proof/axioms.h"
#include "proof/differences.h"
#include "proof/triangles.h"

namespace kbweld {

// The colours of a general multiplier, from 1 on. Symbols that reduce to the same word share one.
struct Colouring {
  Colouring() = default;
  // Adds the symbols to `differences`, and tells it if one word turns out to have two inverses.
  Colouring(const Triangulation& symbols, DifferenceSet& differences, Budget& budget);

  [[nodiscard]] Colour count() const { return static_cast<Colour>(factors.size() - 1); }
  // The colours of each triangle, and of its mirror image.
  [[nodiscard]] std::vector<AxiomCheck::Triple> triples(const Triangulation& symbols) const;

  std::vector<Colour> ofSymbol;
  std::vector<Colour> ofDifference;  // 0 for none. Later differences have none, and no entry.
  std::vector<Word> factors = std::vector<Word>(1);  // For each colour, its element.
  std::vector<Colour> mirrored;  // For each colour, that of the inverse element. Entry 0 is 0.
};

}  // namespace kbweld
