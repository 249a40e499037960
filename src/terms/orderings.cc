#include "terms/orderings.h"

#include <algorithm>
#include <array>
#include <map>

namespace kbweld::terms {
namespace {

// How many symbols of rules the search for a combined ordering may read.
constexpr std::uint64_t kCombinationEffort = 20'000'000;

// A measure of a term, and of each variable in it: its occurrences, or its greatest depth.
struct Measure {
  std::uint64_t total = 0;
  std::map<Term, std::uint64_t> ofVariable;

  [[nodiscard]] bool covers(const Measure& other) const {
    return total >= other.total && std::ranges::all_of(other.ofVariable, [&](const auto& entry) {
             const auto found = ofVariable.find(entry.first);
             return found != ofVariable.end() && found->second >= entry.second;
           });
  }
};

// A variable weighs no more than any term that can replace it, so a comparison of measures holds
// for all instances. In a combination a term may weigh 0.
std::uint64_t variableWeight(const Ordering& ordering) {
  return ordering.kind == Ordering::Kind::kCombined ? 0 : 1;
}

Measure lengthOf(Term term, const Ordering& ordering, Workspace& workspace) {
  const TermStore& store = workspace.store;
  Measure measure;
  Walk(store, workspace.budget).run(term, [&](Term part) {
    if (store.isVariable(part)) {
      ++measure.ofVariable[part];
      measure.total += variableWeight(ordering);
    } else {
      measure.total += ordering.length[store.symbol(part)];
    }
    return Walk::Go::kInto;
  });
  return measure;
}

Measure depthOf(Term term, const Ordering& ordering, Workspace& workspace) {
  const TermStore& store = workspace.store;
  const auto weight = [&](Term part) -> std::uint64_t {
    return store.isVariable(part) ? variableWeight(ordering) : ordering.depth[store.symbol(part)];
  };
  Measure measure;
  std::uint64_t depth = 0;
  Walk(store, workspace.budget)
      .run(
          term,
          [&](Term part) {
            depth += weight(part);
            measure.total = std::max(measure.total, depth);
            if (store.isVariable(part)) {
              measure.ofVariable[part] = std::max(measure.ofVariable[part], depth);
            }
            return Walk::Go::kInto;
          },
          [&](Term part) { depth -= weight(part); });
  return measure;
}

// Whether some variable occurs more often on the right than on the left.
bool duplicates(Rule rule, Workspace& workspace) {
  const TermStore& store = workspace.store;
  std::map<Term, std::int64_t> surplus;
  for (const auto& side : {std::pair{rule.left, -1}, std::pair{rule.right, 1}}) {
    Walk(store, workspace.budget).run(side.first, [&](Term part) {
      if (store.isVariable(part)) surplus[part] += side.second;
      return store.variableBound(part) > 0 ? Walk::Go::kInto : Walk::Go::kPast;
    });
  }
  return std::ranges::any_of(surplus, [](const auto& entry) { return entry.second > 0; });
}

// Backtracks over the symbols in order, and tests a rule as soon as its symbols are placed. A
// symbol counts towards length (choice 0) or depth (1), and a constant perhaps towards neither (2).
std::optional<Ordering> findCombination(std::span<const Rule> rules, const Weights& weights,
                                        Workspace& workspace) {
  const TermStore& store = workspace.store;
  std::vector<std::vector<Rule>> rulesEndingAt(weights.size());
  for (const Rule rule : rules) {
    if (duplicates(rule, workspace)) return std::nullopt;
    const Symbol last = store.symbolsOf(std::array{rule.left, rule.right}, workspace.budget).back();
    rulesEndingAt[last].push_back(rule);
  }

  Ordering ordering{Ordering::Kind::kCombined, weights, weights};
  std::vector<unsigned> tried(weights.size());
  std::uint64_t effort = 0;
  for (Symbol symbol = 0; symbol < weights.size();) {
    workspace.budget.spend(10);
    if (++effort > kCombinationEffort) return std::nullopt;
    if (tried[symbol] == (store.symbolArity(symbol) == 0 ? 3 : 2)) {
      if (symbol == 0) return std::nullopt;
      tried[symbol--] = 0;
      continue;
    }
    const unsigned choice = tried[symbol]++;
    ordering.length[symbol] = choice == 0 ? weights[symbol] : 0;
    ordering.depth[symbol] = choice == 1 ? weights[symbol] : 0;
    if (std::ranges::all_of(rulesEndingAt[symbol], [&](Rule rule) {
          effort += std::uint64_t{20} + store.size(rule.left) + store.size(rule.right);
          return ordering.admits(rule, workspace);
        })) {
      ++symbol;
    }
  }
  return ordering;
}

}  // namespace

bool Ordering::admits(Rule rule, Workspace& workspace) const {
  return (kind == Kind::kDepth ||
          lengthOf(rule.left, *this, workspace).covers(lengthOf(rule.right, *this, workspace))) &&
         (kind == Kind::kLength ||
          depthOf(rule.left, *this, workspace).covers(depthOf(rule.right, *this, workspace)));
}

bool Ordering::shortens(Rule rule, Workspace& workspace) const {
  return kind != Kind::kDepth &&
         lengthOf(rule.left, *this, workspace).total > lengthOf(rule.right, *this, workspace).total;
}

std::size_t Ordering::firstFailure(std::span<const Rule> rules, Workspace& workspace) const {
  std::size_t index = 0;
  while (index < rules.size() && admits(rules[index], workspace)) ++index;
  return index;
}

std::optional<Ordering> proveGloballyFinite(std::span<const Rule> rules, const Weights& weights,
                                            Workspace& workspace) {
  for (const Ordering& ordering : {Ordering::byLength(weights), Ordering::byDepth(weights)}) {
    if (ordering.firstFailure(rules, workspace) == rules.size()) return ordering;
  }
  return findCombination(rules, weights, workspace);
}

bool alwaysDecreases(Rule rule, Workspace& workspace) {
  const TermStore& store = workspace.store;
  if (rule.left == rule.right || store.size(rule.left) == kHugeSize) return false;
  for (bool isChecked = false;;) {
    workspace.budget.spend(10);
    const auto [left, right] = rule;
    if (store.size(left) < store.size(right)) return false;
    if (!isChecked && duplicates(rule, workspace)) return false;
    if (store.size(left) > store.size(right)) return true;
    if (store.isVariable(left) || store.isVariable(right)) return false;
    if (store.symbol(left) != store.symbol(right)) return store.less(right, left, workspace.budget);
    const auto [inLeft, inRight] =
        std::ranges::mismatch(store.arguments(left), store.arguments(right));
    rule = {*inLeft, *inRight};
    isChecked = store.arity(left) == 1;  // The only argument has all the variables.
  }
}

}  // namespace kbweld::terms
