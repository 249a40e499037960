#pragma once

#include <vector>

#include "core/interner.h"
#include "proof/acceptor.h"
#include "proof/colour_sets.h"
#include "proof/search_tree.h"

namespace kbweld {

// An accepted word that one multiplier relates to no word.
struct MissingProduct {
  Word word;
  Colour colour;
};

// Checks that the multiplier of each colour relates each accepted word u to some word. It runs the
// subset construction on the left words of the general multiplier, beside the acceptor.
class TotalityCheck {
 public:
  // The colours to be checked are 1 to `colours`. The automata must outlive this object.
  TotalityCheck(const AcceptorTable& acceptor, const Dfa& multiplier, Colour colours,
                Budget& budget, const ColourSets* colourSets = nullptr);

  // Runs until the check is complete (true), or until it has enough failures, at most about `most`
  // (false).
  bool explore(std::size_t most, Budget& budget);
  [[nodiscard]] const std::vector<MissingProduct>& failures() const { return failures_; }
  // Whether no multiplier was seen to relate a word to two words. The multiplier must be trim.
  [[nodiscard]] bool isFunctional() const { return functional_; }
  [[nodiscard]] State size() const { return sets_.size(); }

 private:
  void visit(State set, Budget& budget);
  void see(State state);

  const AcceptorTable& acceptor_;
  const Dfa& multiplier_;
  const ColourSets* colourSets_;
  Colour colours_;
  SequenceInterner<State> sets_;  // A state of the acceptor, then those of the multiplier in the
                                  // order of their right words.
  SearchTree tree_;
  Table<std::uint64_t> excused_;  // For each set, a bit for each colour modulo 64.
  State next_ = 0;
  bool functional_ = true;
  std::vector<MissingProduct> failures_;
  std::vector<Table<State>> targets_;  // By letter.
  Table<std::uint64_t> seenColour_;    // The last visit in which each colour was seen.
  Table<std::uint64_t> seenState_;
  std::uint64_t visits_ = 0;
  Table<State> padded_;
};

}  // namespace kbweld
