#include "fsa/ranking.h"

#include "fsa/counting.h"

namespace kbweld {

Ranking::Ranking(const Dfa& dfa, Budget& budget)
    : dfa_(dfa), counter_(dfa, budget), classOf_(counter_.lump(budget)), below_(1) {
  blocks_.push_back({counter_.ends()});
}

const PathCounter::Vector& Ranking::column(std::size_t length, Budget& budget) {
  constexpr std::size_t kBlockLength = 128;
  constexpr std::size_t kBytesBetweenCuts = std::size_t{64} << 20;
  for (;;) {
    const std::size_t number = std::min(length / kBlockLength, blocks_.size() - 1);
    std::vector<PathCounter::Vector>& block = blocks_[number];
    if (const std::size_t at = length - number * kBlockLength; at < block.size()) return block[at];
    if (bytesSinceCut_ > kBytesBetweenCuts) {
      for (auto& other : blocks_) {
        if (&other != &block) other.resize(1);
      }
      bytesSinceCut_ = 0;
    }
    PathCounter::Vector next;
    counter_.multiply(block.back(), next, budget);
    for (const Integer& entry : next) {
      bytesSinceCut_ += 2 * sizeof entry + entry.limbs().size_bytes();
    }
    if (block.size() < kBlockLength) {
      block.push_back(std::move(next));
    } else {
      blocks_.push_back({std::move(next)});
    }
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
    for (const Arrow arrow : dfa_.arrows(state)) {
      budget.spend(10 + rank.limbs().size());
      state = arrow.target;
      if (arrow.label == string[at]) break;
      rank += column(string.size() - at - 1, budget)[classOf_[state]];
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
    const auto arrows = dfa_.arrows(state);
    for (const Arrow& arrow : arrows) {
      budget.spend(10 + rank.limbs().size());
      state = arrow.target;
      string[at] = arrow.label;
      if (&arrow == &arrows.back()) break;
      const Integer& endings = column(length - at - 1, budget)[classOf_[state]];
      if (rank < endings) break;
      rank -= endings;
    }
  }
  return string;
}

}  // namespace kbweld
