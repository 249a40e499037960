#include "proof/totality.h"

namespace kbweld {

TotalityCheck::TotalityCheck(const AcceptorTable& acceptor, const Dfa& multiplier, Colour colours,
                             Budget& budget, const ColourSets* colourSets)
    : acceptor_(acceptor),
      multiplier_(multiplier),
      colourSets_(colourSets),
      colours_(colours),
      excused_(1, 0),
      targets_(multiplier.alphabet().letters),
      seenColour_(colours + 1, 0),
      seenState_(multiplier.size(), 0) {
  sets_.intern(Table<State>(2, 0), budget);
}

// Notes a state in which u can end. Different paths with the same left word have different right
// words, so nothing may be seen twice.
void TotalityCheck::see(State state) {
  const Colour own = multiplier_.colour(state);
  for (const Colour colour : colourSets_ == nullptr ? std::span(&own, 1) : (*colourSets_)[own]) {
    if (std::exchange(seenColour_[colour], visits_) == visits_ && colour != 0) functional_ = false;
  }
  const auto arrows = multiplier_.arrows(state);
  for (std::size_t i = arrows.size(); i-- > 0 && leftOf(arrows[i].label) == kPad;) {
    if (std::exchange(seenState_[arrows[i].target], visits_) == visits_) {
      functional_ = false;
    } else {
      padded_.push(arrows[i].target);
    }
  }
}

void TotalityCheck::visit(State set, Budget& budget) {
  const auto letters = static_cast<Letter>(targets_.size());
  budget.spend(40 + Work{10} * letters + Work{5} * colours_);
  const State* const row = acceptor_.row(sets_[set][0]);
  for (Letter x = 0; x < letters; ++x) targets_[x].assign(1, row[AcceptorTable::column(x)]);
  ++visits_;
  padded_.clear();
  for (const State state : sets_[set].subspan(1)) {
    see(state);
    for (const auto [label, target] : multiplier_.arrows(state)) {
      if (leftOf(label) != kPad) targets_[leftOf(label)].push(target);
    }
    budget.count(10 + 15 * multiplier_.arrows(state).size());
  }
  for (std::size_t next = 0; next < padded_.size();) see(padded_[next++]);

  // The words that extend a failure would mostly fail for the same reason. So a colour is excused
  // from there on, but only for this search, which has then failed already.
  std::uint64_t excused = excused_[set];
  for (Colour colour = 1; colour <= colours_; ++colour) {
    const std::uint64_t bit = std::uint64_t{1} << (colour % 64);
    if (seenColour_[colour] == visits_ || (excused & bit) != 0) continue;
    failures_.push_back({tree_.pathTo(set).left, colour});
    excused |= bit;
  }
  for (Letter x = 0; x < letters; ++x) {
    Table<State>& targets = targets_[x];
    if (targets[0] == kNoState) continue;
    ++visits_;
    const State* const last = std::remove_if(targets.begin() + 1, targets.end(), [&](State state) {
      return std::exchange(seenState_[state], visits_) == visits_;
    });
    functional_ = functional_ && last == targets.end();
    targets.resize(last - targets.begin());
    tree_.makeRoom();
    excused_.makeRoom(1);
    if (!sets_.intern(targets, budget).isNew) continue;
    tree_.add(set, pairLabel(x, kPad));
    excused_.push(excused);
  }
}

bool TotalityCheck::explore(std::size_t most, Budget& budget) {
  for (; next_ < sets_.size(); ++next_) {
    // The sets of a faulty multiplier can be far more than those of the right one.
    if (failures_.size() >= most ||
        (!failures_.empty() && next_ > 4 * std::size_t{multiplier_.size()})) {
      return false;
    }
    visit(next_, budget);
  }
  return true;
}

}  // namespace kbweld
