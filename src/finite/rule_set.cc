#include "finite/rule_set.h"

namespace kbweld {

RuleId RuleSet::firstSince(Serial serial, RuleId guess) const {
  if (serial == 0) return 0;
  if (guess > 0 && guess < endId() && records_[guess - 1].serial < serial &&
      serial <= records_[guess].serial) {
    return guess;
  }
  const auto* found = std::partition_point(records_.begin(), records_.end(),
                                           [&](const Record& r) { return r.serial < serial; });
  return static_cast<RuleId>(found - records_.begin());
}

void RuleSet::add(WordView left, WordView right, Budget& budget) {
  if (endId() + 1 >= IndexAutomaton::kMatch) throw LimitReached(Limit::kMemory);
  letters_.makeRoom(left.size() + right.size());
  sides_.makeRoom(1);
  records_.makeRoom(1);
  retired_.makeRoom(activeCount_);
  const State prefix = index_.addPrefix(left.first(left.size() - 1), budget);
  const std::size_t known = retired_.size();
  budget.count(50 + index_.addMatch(prefix, left.back(), endId(), retired_));

  letters_.append(left);
  sides_.push({letters_.size(), static_cast<std::uint32_t>(left.size()),
               static_cast<std::uint32_t>(right.size())});
  letters_.append(right);
  records_.push({nextSerial_++, {}, true});
  ++activeCount_;
  activeLetters_ += left.size() + right.size();
  for (std::size_t i = known; i < retired_.size(); ++i) {
    const RuleId rule = retired_[i];
    records_[rule].isActive = false;
    --activeCount_;
    activeLetters_ -= sides_[rule].leftLength + sides_[rule].rightLength;
  }
}

void RuleSet::setRight(RuleId rule, WordView right) {
  Sides& sides = sides_[rule];
  if (right.size() > sides.rightLength) {
    letters_.makeRoom(sides.leftLength + right.size());
    const std::size_t start = letters_.size();
    letters_.resize(start + sides.leftLength + right.size());
    std::ranges::copy(left(rule), letters_.data() + start);
    sides.middle = start + sides.leftLength;
  }
  std::ranges::copy(right, letters_.data() + sides.middle);
  activeLetters_ = activeLetters_ - sides.rightLength + right.size();
  sides.rightLength = static_cast<std::uint32_t>(right.size());
}

void RuleSet::compact(Budget& budget) {
  const std::size_t waste = letters_.size() - activeLetters_;
  const std::size_t arrows = index_.stateCount() * index_.letterCount();
  if (waste < 1000 + activeLetters_ / 2 + arrows / 16) return;
  budget.expectBytes(activeLetters_ * sizeof(Letter));
  Table<RuleId> numbers(endId(), kNoRule);
  Table<Letter> letters(kSlack);
  letters.makeRoom(activeLetters_);
  RuleId count = 0;
  for (RuleId rule = 0; rule < endId(); ++rule) {
    if (!isActive(rule)) continue;
    letters.append(left(rule));
    const std::size_t middle = letters.size();
    letters.append(right(rule));
    sides_[count] = sides_[rule];
    sides_[count].middle = middle;
    records_[count] = records_[rule];
    numbers[rule] = count++;
  }
  budget.count(10 * numbers.size() + 2 * arrows);
  sides_.resize(count);
  records_.resize(count);
  letters_.swap(letters);
  index_.renumber(numbers);
}

}  // namespace kbweld
