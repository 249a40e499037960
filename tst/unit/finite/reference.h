// Rewriting and completion written as plainly as possible, to test the engine against.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "core/ordering.h"
#include "core/presentation.h"

namespace kbweld::plain {

using Rules = std::vector<Equation>;

inline bool contains(WordView word, WordView part) {
  return std::search(word.begin(), word.end(), part.begin(), part.end()) != word.end();
}

// The recursive ordering, defined by the last letters.
inline bool recursiveGreater(WordView u, WordView v) {
  if (u.empty() || v.empty()) return !u.empty();
  const WordView u1 = u.first(u.size() - 1);
  const WordView v1 = v.first(v.size() - 1);
  if (u.back() == v.back()) return recursiveGreater(u1, v1);
  return u.back() > v.back() ? recursiveGreater(u, v1) : !recursiveGreater(v, u1);
}

// Sims's definition of the wreath product ordering, for words of at most this level.
inline bool wreathLess(const Word& u, const Word& v, const std::vector<std::uint32_t>& levels,
                       std::uint32_t level) {
  const auto split = [&](const Word& word) {
    std::pair<Word, std::vector<Word>> parts{{}, {Word{}}};
    for (const Letter x : word) {
      if (levels[x] == level) {
        parts.first.push_back(x);
        parts.second.emplace_back();
      } else {
        parts.second.back().push_back(x);
      }
    }
    return parts;
  };
  const auto [uTop, uPieces] = split(u);
  const auto [vTop, vPieces] = split(v);
  if (uTop != vTop) return shortlexLess(uTop, vTop);
  const auto [p, q] = std::ranges::mismatch(uPieces, vPieces);
  return p != uPieces.end() && wreathLess(*p, *q, levels, level - 1);
}

// A completion that gives up after a number of steps.
class Completion {
 public:
  Completion(const Presentation& presentation, Ordering ordering, long steps)
      : given_(presentation.relations), ordering_(std::move(ordering)), steps_(steps) {
    for (Letter x = 0; x < static_cast<Letter>(presentation.letterCount()); ++x) {
      if (presentation.inverse[x] != kNoLetter) {
        given_.push_back({{x, presentation.inverse[x]}, {}});
      }
    }
  }

  // Compares every pair of rules, never removes one, and reduces the system at the end.
  std::optional<Rules> reducingAtTheEnd() {
    return complete([&](const Equation& equation) { push(equation); });
  }

  // Removes a rule as soon as another reduces its left side.
  std::optional<Rules> alwaysReduced() {
    return complete([&](const Equation& equation) {
      for (Rules stack = {equation}; !stack.empty();) {
        const bool isNew = push(stack.back());
        stack.pop_back();
        for (std::size_t i = 0; isNew && i + 1 < rules_.size(); ++i) {
          if (!isActive_[i]) continue;
          if (contains(rules_[i].left, rules_.back().left)) {
            stack.push_back(rules_[i]);
            isActive_[i] = false;
          } else {
            rules_[i].right = rewrite(rules_[i].right);
          }
        }
      }
    });
  }

 private:
  struct GaveUp {};

  Word rewrite(const Word& word) {
    Word done;
    for (Word rest(word.rbegin(), word.rend()); !rest.empty();) {
      done.push_back(rest.back());
      rest.pop_back();
      steps_ -= static_cast<long>(rules_.size());
      if (steps_ < 0) throw GaveUp();
      for (std::size_t i = 0; i < rules_.size(); ++i) {
        const auto& [left, right] = rules_[i];
        if (isActive_[i] && left.size() <= done.size() &&
            sameWord(left, WordView(done).last(left.size()))) {
          done.resize(done.size() - left.size());
          rest.insert(rest.end(), right.rbegin(), right.rend());
          break;
        }
      }
    }
    return done;
  }

  bool push(const Equation& equation) {
    Equation rule{rewrite(equation.left), rewrite(equation.right)};
    if (rule.left == rule.right) return false;
    if (ordering_.less(rule.left, rule.right)) rule.left.swap(rule.right);
    rules_.push_back(rule);
    isActive_.push_back(true);
    return true;
  }

  template <class Add>
  void resolveOverlaps(std::size_t i, std::size_t j, const Add& add) {
    if (!isActive_[i] || !isActive_[j]) return;
    const Equation first = rules_[i];
    const Equation second = rules_[j];
    for (std::size_t at = 0; at < first.left.size(); ++at) {
      const WordView a = WordView(first.left).first(at);
      const WordView suffix = WordView(first.left).subspan(at);
      const std::size_t common = std::min(suffix.size(), second.left.size());
      if (!sameWord(suffix.first(common), WordView(second.left).first(common))) continue;
      add({concatenate(first.right, WordView(second.left).subspan(common)),
           concatenate(concatenate(a, second.right), suffix.subspan(common))});
    }
  }

  template <class Add>
  std::optional<Rules> complete(const Add& add) {
    try {
      for (const Equation& equation : given_) add(equation);
      for (std::size_t i = 0; i < rules_.size(); ++i) {
        for (std::size_t j = 0; j <= i; ++j) {
          resolveOverlaps(i, j, add);
          if (j < i) resolveOverlaps(j, i, add);
        }
      }
      Rules result;
      for (std::size_t i = 0; i < rules_.size(); ++i) {
        const Word& left = rules_[i].left;
        const Word head(left.begin(), left.end() - 1);
        const Word tail(left.begin() + 1, left.end());
        if (isActive_[i] && rewrite(head) == head && rewrite(tail) == tail) {
          result.push_back({left, rewrite(left)});
        }
      }
      std::ranges::sort(result, shortlexLess, &Equation::left);
      return result;
    } catch (const GaveUp&) {
      return std::nullopt;
    }
  }

  Rules given_;
  Ordering ordering_;
  long steps_;
  Rules rules_;
  std::vector<bool> isActive_;
};

}  // namespace kbweld::plain
