#include "finite/confluence.h"

#include "finite/overlaps.h"

namespace kbweld {

void sortRules(std::vector<Equation>& rules, Budget& budget) {
  // A limit may stop the sort at any comparison, so it must not move the rules themselves.
  std::vector<Equation*> order;
  order.reserve(rules.size());
  for (Equation& rule : rules) order.push_back(&rule);
  std::sort(order.begin(), order.end(), [&](const Equation* a, const Equation* b) {
    budget.spend(20 + a->left.size() / 8);
    return a->left != b->left ? shortlexLess(a->left, b->left) : shortlexLess(a->right, b->right);
  });
  std::vector<Equation> sorted;
  sorted.reserve(rules.size());
  for (Equation* rule : order) sorted.push_back(std::move(*rule));
  rules = std::move(sorted);
}

void dropRepeats(std::vector<Equation>& rules, Budget& budget) {
  const auto isRepeat = [&](const Equation& a, const Equation& b) {
    budget.spend(20);
    return a == b;
  };
  rules.erase(std::unique(rules.begin(), rules.end(), isRepeat), rules.end());
}

RuleList::RuleList(std::size_t letterCount, const Ordering& ordering,
                   std::vector<Equation> equations, Budget& budget)
    : rules_(std::move(equations)), indexed_(letterCount) {
  std::erase_if(rules_, [&](const Equation& rule) {
    budget.spend(20);
    return rule.left == rule.right;
  });
  for (auto& [left, right] : rules_) {
    budget.spend(20 + left.size() + right.size());
    if (ordering.less(left, right)) left.swap(right);
  }
  sortRules(rules_, budget);
  dropRepeats(rules_, budget);
  // Short left sides come first, so no rule is ever retired.
  for (std::size_t i = 0; i < rules_.size(); ++i) {
    budget.spend(20 + 3 * rules_[i].left.size());
    if (isReduced(rules_[i].left)) {
      indexed_.add(rules_[i].left, rules_[i].right, budget);
    } else {
      others_.push_back(i);
    }
  }
}

std::optional<Witness> RuleList::compare(Witness fork, const Further& further, Budget& budget) {
  reduce(fork.left, budget);
  reduce(fork.right, budget);
  budget.spend(200);
  if (further && fork.left != fork.right) {
    further(fork.left, budget);
    further(fork.right, budget);
  }
  if (fork.left == fork.right) return std::nullopt;
  return fork;
}

// The rules are confluent just when the indexed ones are, and imply the others.
std::optional<Witness> RuleList::findWitness(Budget& budget, const Further& further) {
  // A left side A P B that contains an indexed one, P -> Q, is also rewritten by way of A Q B.
  for (const std::size_t i : others_) {
    const auto& [left, right] = rules_[i];
    if (auto witness = compare({left, right, left}, further, budget)) return witness;
  }
  OverlapWalk walk;
  Table<Overlap> overlaps;
  for (RuleId rule = 0; rule < indexed_.endId(); ++rule) {
    walk.start(OverlapWalk::kAnyLength, {});
    for (bool isDone = false; !isDone; overlaps.clear()) {
      Work work = 0;
      isDone = walk.collect(indexed_, rule, overlaps, 256, work);
      budget.spend(work);
      for (const Overlap& overlap : overlaps) {
        const WordView tail = overlap.partC(indexed_);
        Witness fork{concatenate(indexed_.left(rule), tail),
                     concatenate(indexed_.right(rule), tail),
                     concatenate(overlap.partA(indexed_), indexed_.right(overlap.second))};
        if (auto witness = compare(std::move(fork), further, budget)) return witness;
      }
    }
  }
  return std::nullopt;
}

}  // namespace kbweld
