#include "proof/acceptor.h"

namespace kbweld {

const Dfa& WordAcceptor::build(AutReducer& reducer, Budget& budget) {
  ReduciblePrefixFinder& p = reducer.prefixFinder();
  const auto letters = static_cast<std::uint32_t>(reducer.rules().letterCount());
  p.finish(budget);
  if (ofPrefixFinder_.size() == 0) ofPrefixFinder_ = Dfa({letters, 1});
  Table<Arrow> arrows;
  while (!isCopied_ && ofPrefixFinder_.size() < p.size()) {
    arrows.clear();
    for (Letter x = 0; x < letters; ++x) {
      const State target = p.step(ofPrefixFinder_.size(), x, budget);
      if (!ReduciblePrefixFinder::isFinal(target)) arrows.push({x, target});
    }
    ofPrefixFinder_.addState(1, arrows);
    budget.spend(Work{3} * letters);
  }
  isCopied_ = true;
  const Dfa& minimal = minimizer_.run(ofPrefixFinder_, budget);
  ofPrefixFinder_ = {};
  return minimal;
}

AcceptorTable::AcceptorTable(const Dfa& acceptor, Budget& budget)
    : width_(acceptor.alphabet().letters + 1), end_(acceptor.size()) {
  extend(table_, (end_ + 1) * width_, kNoState, budget);
  for (State state = 0; state < end_; ++state) {
    if (acceptor.isAccepting(state)) table_[state * width_] = end_;
    for (const auto [x, target] : acceptor.arrows(state)) table_[state * width_ + x + 1] = target;
    budget.spend(2 * width_);
  }
  table_[end_ * width_] = end_;
}

}  // namespace kbweld
