#include "fsa/ranking.h"

#include "fsa/counting.h"

namespace kbweld {

Ranking::Ranking(const Dfa& dfa, Budget& budget)
    : dfa_(dfa), counter_(dfa, budget), classOf_(counter_.lump(budget)), below_(1) {
  blockStarts_.push_back(counter_.ends());
}

const PathCounter::Vector& Ranking::column(std::size_t length, Budget& budget) {
  PathCounter::Vector scratch;
  for (;;) {
    const std::size_t number = std::min(length / kBlockLength, blockStarts_.size() - 1);
    if (number != blockNumber_) block_.clear();
    blockNumber_ = number;
    if (block_.empty()) block_.push_back(blockStarts_[number]);
    if (const std::size_t at = length - number * kBlockLength; at < block_.size())
      return block_[at];
    budget.spend(100 + Work{30} * counter_.size());
    PathCounter::Vector next = block_.back();
    counter_.step(next, scratch, budget);
    (block_.size() < kBlockLength ? block_ : blockStarts_).push_back(std::move(next));
  }
}

bool Ranking::countNextLength(Budget& budget) {
  const PathCounter::Vector& counts = column(below_.size() - 1, budget);
  if (std::all_of(counts.begin(), counts.end(), [](const Integer& n) { return n.isZero(); })) {
    return false;
  }
  Integer total = count(below_.size() - 1, budget);
  total += below_.back();
  below_.push_back(std::move(total));
  return true;
}

Integer Ranking::count(std::size_t length, Budget& budget) {
  expectCountable(length);
  return counter_.total(column(length, budget), budget);
}

std::optional<Integer> Ranking::rank(const LabelString& string, Budget& budget) {
  if (!dfa_.isAccepting(readLabels(dfa_, string, budget))) return std::nullopt;
  while (below_.size() <= string.size()) countNextLength(budget);
  Integer rank = below_[string.size()];
  State state = 0;
  for (std::size_t at = 0; at < string.size(); ++at) {
    const PathCounter::Vector& endings = column(string.size() - at - 1, budget);
    for (const Arrow arrow : dfa_.arrows(state)) {
      budget.spend(10 + rank.limbs().size());
      state = arrow.target;
      if (arrow.label == string[at]) break;
      rank += endings[classOf_[state]];
    }
  }
  return rank;
}

std::optional<LabelString> Ranking::unrank(Integer rank, Budget& budget) {
  if (rank.isNegative()) return std::nullopt;
  while (below_.back() <= rank) {
    if (!countNextLength(budget)) return std::nullopt;
  }
  const auto start = std::upper_bound(below_.begin(), below_.end(), rank) - 1;
  rank -= *start;
  return unrank(static_cast<std::size_t>(start - below_.begin()), std::move(rank), budget);
}

std::optional<LabelString> Ranking::unrank(std::size_t length, Integer rank, Budget& budget) {
  if (rank.isNegative() || rank >= count(length, budget)) return std::nullopt;
  LabelString string(length);
  State state = 0;
  for (std::size_t at = 0; at < string.size(); ++at) {
    const PathCounter::Vector& endings = column(string.size() - at - 1, budget);
    for (const Arrow arrow : dfa_.arrows(state)) {
      budget.spend(10 + rank.limbs().size());
      state = arrow.target;
      string[at] = arrow.label;
      if (rank < endings[classOf_[state]]) break;
      rank -= endings[classOf_[state]];
    }
  }
  return string;
}

}  // namespace kbweld
