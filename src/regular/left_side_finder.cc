#include "regular/left_side_finder.h"

namespace kbweld {

LeftSideFinder::LeftSideFinder(const RuleAutomaton& rules, Budget& budget)
    : rules_(rules), letters_(rules.letterCount()) {
  for (const Kind kind : {kOnePadOpen, kNoPads, kOnePad, kTwoPads}) {
    next_.assign(1, kind);
    intern(budget);
  }
}

State LeftSideFinder::intern(Budget& budget) {
  table_.makeRoom(letters_);
  const auto [state, isNew] = sets_.intern(next_, budget);
  if (isNew) table_.resize(table_.size() + letters_, kNoState);
  return state;
}

State LeftSideFinder::build(State from, Letter previous, Budget& budget) {
  next_.clear();
  State final = 0;
  for (const std::uint32_t triple : sets_[from]) {
    const std::size_t pads = from == kStart ? 0 : padsOf(triple);
    for (const auto [y, source] : rules_.in().at(triple / 4, previous)) {
      Kind kind = pads == 2 ? kTwoPads : static_cast<Kind>(pads);
      if (y == kPad) {
        if (triple % 4 != kOnePadOpen) continue;
        kind = from == kStart ? kOnePadOpen : kTwoPads;
      }
      if (source != 0) {
        next_.push(4 * source + kind);
      } else if (kind == kNoPads ? previous > y : previous != y) {
        final = std::max(final, static_cast<State>(kFinal + padsOf(kind)));
      }
    }
  }
  budget.spend(100 + 10 * sets_[from].size() + 20 * next_.size());
  if (final != 0) return table_[from * letters_ + previous] = final;

  std::sort(next_.begin(), next_.end());
  std::size_t kept = 0;
  for (std::size_t i = 0; i < next_.size(); ++i) {
    if (i + 1 == next_.size() || next_[i] / 4 != next_[i + 1] / 4) next_[kept++] = next_[i];
  }
  next_.resize(kept);
  const State to = intern(budget);
  return table_[from * letters_ + previous] = to;
}

std::size_t LeftSideFinder::findLeftSide(WordView word, Budget& budget) {
  history_.assign(1, kStart);
  State state = kStart;
  for (std::size_t length = 1; length <= word.size(); ++length) {
    const Letter previous = word[word.size() - length];
    const State known = table_[state * letters_ + previous];
    state = known != kNoState ? known : build(state, previous, budget);
    history_.push(state);
    if (state < kFirstSet) return length;
  }
  return 0;
}

bool LeftSideFinder::holds(State set, State state, std::size_t pads) const {
  if (set == kStart) return state == 0;
  const auto triples = sets_[set];
  const auto found = std::lower_bound(triples.begin(), triples.end(), 4 * state);
  return found != triples.end() && *found / 4 == state && padsOf(*found) == pads;
}

void LeftSideFinder::findRightSide(WordView left, Word& right) const {
  const std::size_t pads = history_.back() - kFinal;
  right.clear();
  State state = 0;
  for (std::size_t k = 0; k + pads < left.size(); ++k) {
    for (const auto [z, target] : rules_.out().at(state, left[k])) {
      if ((k > 0 || z != left[k]) && holds(history_[left.size() - k - 1], target, pads)) {
        right.push_back(z);
        state = target;
        break;
      }
    }
  }
}

}  // namespace kbweld
