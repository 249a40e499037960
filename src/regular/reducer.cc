#include "regular/reducer.h"

#include <stdexcept>

namespace kbweld {
namespace {

// Long words can use ever new rules. They are forgotten when they hold this many letters.
constexpr std::size_t kMostLettersKept = 1 << 24;

}  // namespace

AutReducer::AutReducer(Dfa rules, Budget& budget, RuleHook hook)
    : rules_(std::move(rules), budget),
      p_(rules_, budget),
      q_(rules_, budget),
      hook_(std::move(hook)) {}

bool AutReducer::isReduced(WordView word, Budget& budget) {
  budget.spend(2 * word.size());
  return !ReduciblePrefixFinder::isFinal(p_.read(ReduciblePrefixFinder::kStart, word, budget));
}

bool AutReducer::appliesAtEnd(std::uint32_t rule, WordView prefix) const {
  if (rule >= used_.size() || used_[rule].leftLength > prefix.size()) return false;
  const Letter* left = &letters_[used_[rule].begin];
  for (const Letter x : prefix.last(used_[rule].leftLength)) {
    if (x != *left++) return false;
  }
  return true;
}

std::uint32_t AutReducer::findRule(WordView prefix, Budget& budget) {
  const WordView left = prefix.last(q_.findLeftSide(prefix, budget));
  if (left.empty()) throw std::logic_error("the automata P and Q disagree");
  budget.spend(30 + 4 * left.size());
  const std::uint32_t hash = hashOf(left);
  const std::uint32_t known = byLeftSide_.find(hash, [&](std::uint32_t rule) {
    return used_[rule].leftLength == left.size() && appliesAtEnd(rule, left);
  });
  if (known != kNotFound) return known;

  q_.findRightSide(left, right_);
  budget.count(100 + 20 * left.size());
  if (hook_) hook_(left, right_);
  if (letters_.size() > kMostLettersKept) {
    used_.clear();
    letters_.clear();
    byLeftSide_ = {};
  }
  const Rule rule{static_cast<std::uint32_t>(letters_.size()),
                  static_cast<std::uint32_t>(left.size()),
                  static_cast<std::uint32_t>(right_.size())};
  byLeftSide_.makeRoom(budget);
  letters_.append(left);
  letters_.append(right_);
  used_.push(rule);
  const auto number = static_cast<std::uint32_t>(used_.size() - 1);
  byLeftSide_.insert(hash, number);
  return number;
}

// The irreducible prefix grows at the front of the word, and the unread letters wait at its back.
// A right side is never longer than its left side, so it fits into the gap between them.
bool AutReducer::reduce(Word& word, Budget& budget) {
  const std::size_t size = word.size();
  if (history_.size() <= size) {
    budget.expectBytes((size - history_.size()) * sizeof(State));
    history_.resize(size + 1);
  }
  Letter* const letters = word.data();
  State* const history = history_.data();
  State state = ReduciblePrefixFinder::kStart;
  std::size_t done = 0;
  bool changed = false;
  budget.spend(10 + 2 * size);
  for (std::size_t next = 0; next < size;) {
    const Letter x = letters[next++];
    history[done] = state;
    letters[done++] = x;
    state = p_.step(state, x, budget);
    if (!ReduciblePrefixFinder::isFinal(state)) continue;

    std::uint32_t number = ReduciblePrefixFinder::noteOf(state);
    if (!appliesAtEnd(number, {letters, done})) {
      number = findRule({letters, done}, budget);
      p_.setNote(history[done - 1], x, number);
    }
    const Rule rule = used_[number];
    const Letter* right = letters_.data() + rule.begin + rule.leftLength;
    for (std::size_t i = rule.rightLength; i > 0;) letters[--next] = right[--i];
    done -= rule.leftLength;
    state = history[done];
    changed = true;
    budget.spend(15 + 3 * rule.leftLength);
  }
  word.resize(done);
  return changed;
}

}  // namespace kbweld
