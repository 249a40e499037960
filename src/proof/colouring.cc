#include "proof/colouring.h"

namespace kbweld {

Colouring::Colouring(const Triangulation& symbols, DifferenceSet& differences, Budget& budget) {
  for (const Word& word : symbols.words) {
    const State difference = differences.add(word, budget);
    ofDifference.resize(differences.size());
    if (ofDifference[difference] == 0) {
      factors.push_back(toWord(differences[difference]));
      ofDifference[difference] = count();
    }
    ofSymbol.push_back(ofDifference[difference]);
  }
  mirrored.resize(factors.size());
  for (std::size_t symbol = 0; symbol < ofSymbol.size(); ++symbol) {
    const Colour opposite = ofSymbol[symbols.inverse[symbol]];
    const Colour earlier = std::exchange(mirrored[ofSymbol[symbol]], opposite);
    if (earlier != 0) differences.expectEqual(factors[earlier], factors[opposite]);
  }
}

std::vector<AxiomCheck::Triple> Colouring::triples(const Triangulation& symbols) const {
  std::vector<AxiomCheck::Triple> result;
  for (const auto& [first, second, product] : symbols.triangles) {
    const Colour a = ofSymbol[first];
    const Colour b = ofSymbol[second];
    const Colour c = ofSymbol[product];
    result.push_back({a, b, c});
    result.push_back({mirrored[b], mirrored[a], mirrored[c]});
  }
  return result;
}

}  // namespace kbweld
