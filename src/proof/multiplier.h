#pragma once

#include <vector>

#include "core/interner.h"
#include "fsa/minimize.h"
#include "proof/acceptor.h"
#include "proof/colouring.h"
#include "proof/search_tree.h"
#include "regular/rule_automaton.h"

namespace kbweld {

// Builds a general multiplier: the automaton for the pairs (u,v) of accepted words that the
// difference machine leads to a coloured difference. It is the product of two acceptors and that
// machine.
//
// The multiplier of g^-1 is that of g with the two words exchanged. So only the pairs in which u
// comes first in the dictionary are followed, and the other half is their mirror image.
class MultiplierProduct {
 public:
  // The acceptor and the machine must outlive this object. For cosets the machine also starts in
  // each of `starts`, which are distinct and not 0, and all pairs from there are followed.
  MultiplierProduct(const AcceptorTable& acceptor, const DifferenceAutomaton& machine,
                    const Colouring& colouring, Budget& budget, std::span<const State> starts = {});

  // Ends early once it has seen `most` pairs of different accepted words that are equal. Resumable.
  void explore(std::size_t most, Budget& budget);
  [[nodiscard]] std::vector<Equation> equalPairs() const;
  [[nodiscard]] State size() const { return states_.size(); }
  // Once explore has found no equal pair. The result is minimal.
  Dfa multiplier(Budget& budget);
  // The pairs that were followed. State i + 1 is that of starts[i].
  [[nodiscard]] const Dfa& half() const { return half_; }

 private:
  [[nodiscard]] Table<int> findSlack(bool padsLeft, Budget& budget) const;
  void expand(State state, Budget& budget);

  const AcceptorTable& acceptor_;
  const DifferenceAutomaton& machine_;
  std::vector<Colour> colours_;  // Of each difference.
  std::vector<Colour> mirrored_;
  // Geodesics u and v with u g = v differ in length by at most |g|. So a difference can be of use
  // only while the number of padding symbols on the left, or on the right, is at most its slack.
  Table<int> leftSlack_;
  Table<int> rightSlack_;
  KeyInterner states_;
  SearchTree tree_;
  Dfa half_;
  Minimizer minimalHalf_;
  Minimizer minimalWhole_;
  bool hasStarts_;
  // Once one equal pair is known, the search starts again for those without a common prefix.
  bool followsDiagonal_ = true;
  Table<Arrow> equal_;  // The last arrow of each equal pair, with its source.
  Table<Arrow> arrows_;
  Table<std::uint64_t> keys_;
};

}  // namespace kbweld
