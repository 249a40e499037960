#include "proof/acceptor.h"

#include "fsa/minimize.h"

namespace kbweld {

Dfa wordAcceptor(ReduciblePrefixFinder& p, std::size_t letters, Budget& budget) {
  p.finish(budget);
  Dfa acceptor({static_cast<std::uint32_t>(letters), 1});
  Table<Arrow> arrows;
  for (State state = 0; state < p.size(); ++state) {
    arrows.clear();
    for (Letter x = 0; x < letters; ++x) {
      const State target = p.step(state, x, budget);
      if (!ReduciblePrefixFinder::isFinal(target)) arrows.push({x, target});
    }
    acceptor.addState(1, arrows);
    budget.spend(3 * letters);
  }
  return minimize(acceptor, budget);
}

AcceptorTable::AcceptorTable(const Dfa& acceptor, Budget& budget)
    : width_(acceptor.alphabet().letters + 1), end_(acceptor.size()) {
  budget.expectBytes((end_ + 1) * width_ * sizeof(State));
  table_.resize((end_ + 1) * width_, kNoState);
  for (State state = 0; state < end_; ++state) {
    if (acceptor.isAccepting(state)) table_[state * width_] = end_;
    for (const auto [x, target] : acceptor.arrows(state)) table_[state * width_ + x + 1] = target;
    budget.spend(2 * width_);
  }
  table_[end_ * width_] = end_;
}

}  // namespace kbweld
