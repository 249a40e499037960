#pragma once

#include "regular/prefix_finder.h"

namespace kbweld {

// The minimal automaton for the irreducible words. It builds all of P, so a call that is stopped
// leaves its work there for the next.
Dfa wordAcceptor(ReduciblePrefixFinder& p, std::size_t letters, Budget& budget);

// A one-variable automaton as a full table, for inner loops. It reads padded words: the padding
// symbol leads from each accepting state to one more state, end(), and from there to itself.
class AcceptorTable {
 public:
  AcceptorTable(const Dfa& acceptor, Budget& budget);

  [[nodiscard]] State end() const { return end_; }
  // The targets of the arrows from a state, with kNoState for a missing arrow.
  [[nodiscard]] const State* row(State from) const { return &table_[from * width_]; }
  static std::size_t column(Letter next) { return static_cast<Letter>(next + 1); }

 private:
  std::size_t width_;
  State end_;
  Table<State> table_;
};

}  // namespace kbweld
