#include "regular/prefix_finder.h"

#include <bit>

namespace kbweld {
namespace {

std::size_t wordsFor(std::size_t bits) { return (bits + 63) / 64; }
void setBit(std::uint64_t* row, std::size_t at) { row[at / 64] |= std::uint64_t{1} << (at % 64); }
bool hasBit(const std::uint64_t* row, std::size_t at) {
  return (row[at / 64] >> (at % 64) & 1) != 0;
}

template <class Visit>
void forEachBit(std::uint64_t bits, std::size_t word, const Visit& visit) {
  for (; bits != 0; bits &= bits - 1) visit(static_cast<State>(64 * word + std::countr_zero(bits)));
}

constexpr std::size_t kBlock = 8;  // Words that are joined at once.
constexpr std::size_t kMostTargetWords = std::size_t{1} << 22;

// Joins the first `count` words, rounded up to blocks, of some rows of a table.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && \
    !defined(__SANITIZE_THREAD__)
[[gnu::target_clones("avx512f", "avx2", "default")]]
#endif
void joinRows(const std::uint64_t* table, std::size_t stride, std::span<const State> rows,
              std::size_t count, std::uint64_t* result) {
  using Block = std::uint64_t __attribute__((vector_size(8 * kBlock)));
  for (std::size_t at = 0; at < count; at += kBlock) {
    Block sum{};
    for (const State row : rows) {
      Block block;
      std::memcpy(&block, table + row * stride + at, sizeof block);
      sum |= block;
    }
    std::memcpy(result + at, &sum, sizeof sum);
  }
}

}  // namespace

ReduciblePrefixFinder::ReduciblePrefixFinder(const RuleAutomaton& rules, Budget& budget)
    : rules_(rules),
      letters_(rules.letterCount()),
      width_(wordsFor(rules.dfa().size())),
      lastLetters_(rules.dfa().size()),

      next_(2 * width_ + wordsFor(letters_), 0) {
  extend(padRows_, letters_ * width_, Bits{0}, budget);
  for (Letter x = 0; x < letters_; ++x) {
    for (const auto [y, source] : rules.in().at(0, x)) {
      if (y == kPad) lastLetters_[source].push_back(x);
    }
  }
  for (State source = 0; source < rules.dfa().size(); ++source) {
    for (const auto [label, target] : rules.dfa().arrows(source)) {
      if (rightOf(label) == kPad && (target == 0 || !lastLetters_[target].empty())) {
        setBit(&padRows_[leftOf(label) * width_], source);
      }
    }
  }
  makeTargetRows(budget);
  for (Table<Bits>& targets : targets_) {
    extend(targets, letters_ * width_ + kBlock, Bits{0}, budget);
  }
  intern(budget);
}

void ReduciblePrefixFinder::makeTargetRows(Budget& budget) {
  const Dfa& dfa = rules_.dfa();
  const std::size_t words = dfa.size() * letters_ * width_;
  if (words > kMostTargetWords || words > 100 * dfa.arrowCount()) return;
  targetRows_.resize(words + kBlock);
  for (State source = 0; source < dfa.size(); ++source) {
    for (const auto [label, target] : dfa.arrows(source)) {
      if (leftOf(label) == kPad || rightOf(label) == kPad) continue;
      setBit(&targetRows_[(source * letters_ + leftOf(label)) * width_], target);
    }
  }
  budget.count(words / 2 + 4 * dfa.arrowCount());
}

State ReduciblePrefixFinder::intern(Budget& budget) {
  if (size() >= kFinal) throw LimitReached(Limit::kMemory);
  table_.makeRoom(letters_);
  const auto [state, isNew] = sets_.intern(next_, budget);
  if (isNew) table_.resize(table_.size() + letters_, kNoState);
  return state;
}

void ReduciblePrefixFinder::listMembers(State from) {
  const auto set = sets_[from];
  for (Table<State>& members : members_) members.clear();
  for (std::size_t word = 0; word < width_; ++word) {
    forEachBit(set[word], word, [&](State state) { members_[0].push(state); });
    forEachBit(set[width_ + word] & ~set[word], word,
               [&](State state) { members_[1].push(state); });
  }
}

// Leaves in targets_ a row for each of `count` letters.
void ReduciblePrefixFinder::gather(Letter first, std::size_t count, Budget& budget) {
  const std::size_t members = members_[0].size() + members_[1].size();
  budget.spend(count * (60 + 6 * width_) +
               members * (2 + (targetRows_.empty() ? 8 * count : count * width_ / 8)));
  for (std::size_t kind = 0; kind < 2; ++kind) {
    Bits* const rows = targets_[kind].data();
    if (!targetRows_.empty()) {
      joinRows(&targetRows_[first * width_], letters_ * width_, members_[kind], count * width_,
               rows);
      continue;
    }
    std::fill_n(rows, count * width_, 0);
    for (std::size_t slot = 0; slot < count; ++slot) {
      for (const State source : members_[kind]) {
        for (const auto [y, target] : rules_.out().at(source, first + slot)) {
          if (y != kPad) setBit(rows + slot * width_, target);
        }
      }
    }
  }
}

// Adds the rules that start with this letter, and the padded arrows, to the gathered targets.
State ReduciblePrefixFinder::complete(State from, Letter next, std::size_t slot, Budget& budget) {
  const Bits* const set = sets_[from].data();
  Bits* const greater = next_.data();
  Bits* const either = greater + width_;
  Bits* const lastLetters = either + width_;
  bool isFinal = hasBit(set + 2 * width_, next) || hasBit(&targets_[0][slot * width_], 0);
  if (isFinal) return table_[from * letters_ + next] = kFinal + kNoNote;

  std::fill(lastLetters, next_.end(), 0);
  for (std::size_t word = 0; word < width_; ++word) {
    greater[word] = targets_[0][slot * width_ + word];
    either[word] = greater[word] | targets_[1][slot * width_ + word];
    const Bits sources = set[width_ + word] | (word == 0 ? 1 : 0);
    forEachBit(sources & padRows_[next * width_ + word], word, [&](State source) {
      const State target = rules_.out().at(source, next).back().other;
      isFinal = isFinal || target == 0;
      for (const Letter last : lastLetters_[target]) setBit(lastLetters, last);
    });
  }
  for (const auto [y, target] : rules_.out().at(0, next)) {
    if (y == kPad) break;
    setBit(either, target);
    if (next > y) setBit(greater, target);
  }
  either[0] &= ~Bits{1};
  const State to = isFinal || hasBit(greater, 0) ? kFinal + kNoNote : intern(budget);
  return table_[from * letters_ + next] = to;
}

State ReduciblePrefixFinder::build(State from, Letter next, Budget& budget) {
  listMembers(from);
  gather(next, 1, budget);
  return complete(from, next, 0, budget);
}

void ReduciblePrefixFinder::finish(Budget& budget) {
  for (; finished_ < size(); ++finished_) {
    listMembers(finished_);
    gather(0, letters_, budget);
    for (Letter x = 0; x < letters_; ++x) {
      if (table_[finished_ * letters_ + x] == kNoState) complete(finished_, x, x, budget);
    }
  }
}

}  // namespace kbweld
