#include "regular/rule_automaton.h"

namespace kbweld {

ArrowIndex::ArrowIndex(const Dfa& dfa, End end, Budget& budget) : states_(dfa.size()) {
  const std::size_t cells = states_ * dfa.alphabet().letters;
  if (dfa.arrowCount() >= kNoState) throw LimitReached(Limit::kMemory);
  budget.expectBytes(cells * sizeof(std::uint32_t) + dfa.arrowCount() * sizeof(Entry));
  budget.count(cells + 8 * dfa.arrowCount());
  const auto forEachArrow = [&](const auto& visit) {
    for (State source = 0; source < dfa.size(); ++source) {
      for (const auto [label, target] : dfa.arrows(source)) {
        if (leftOf(label) == kPad) continue;
        const bool fromSource = end == End::kSource;
        visit(leftOf(label) * states_ + (fromSource ? source : target),
              Entry{rightOf(label), fromSource ? target : source});
      }
    }
  };
  extend(begins_, cells + 2, 0U, budget);
  forEachArrow([&](std::size_t cell, Entry /*entry*/) { ++begins_[cell + 2]; });
  for (std::size_t cell = 1; cell < begins_.size(); ++cell) {
    begins_[cell] += begins_[cell - 1];
    if (cell % (std::size_t{1} << 24) == 0) budget.poll();
  }
  entries_.resize(begins_.back());
  forEachArrow([&](std::size_t cell, Entry entry) { entries_[begins_[cell + 1]++] = entry; });
}

}  // namespace kbweld
