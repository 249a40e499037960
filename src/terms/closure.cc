#include "terms/closure.h"

#include <algorithm>
#include <utility>

#include "terms/equality.h"

namespace kbweld::terms {

Closure::State Closure::step(const Split& split, Workspace& workspace) {
  workspace.budget.spend(20);
  if (criterion_ == Criterion::kHuet && !isLeftLinear_) return State::kInapplicable;
  if (indexed_ < rules_.size()) {
    indexNextRule(workspace);
  } else if (taken_ < split.rules.size()) {
    takeNextRule(split, workspace);
  } else if (newer_ < rules_.size()) {
    overlapNextRules(workspace);
  } else if (pairs_.empty()) {
    return setAside_.empty() ? State::kClosed : State::kStuck;
  } else if (resolve(pairs_[0], split, workspace)) {
    pop();
  } else {
    return State::kWitness;
  }
  return State::kOpen;
}

void Closure::setAside() {
  setAside_.push(pairs_[0]);
  pop();
}

Term Closure::leastTerm(Term term, Workspace& workspace) const {
  Rewriter reductions(reductions_, workspace);
  Rewriter equations(equations_, workspace);
  for (Term before = kNoTerm; term != before; term = equations.minimize(before)) {
    before = reductions.normalize(term);
  }
  return workspace.store.size(term) == kHugeSize ? kNoTerm : term;
}

void Closure::push(const Pair& pair) {
  pairs_.push(pair);
  std::push_heap(pairs_.begin(), pairs_.end());
}

void Closure::pop() {
  std::pop_heap(pairs_.begin(), pairs_.end());
  pairs_.pop();
}

void Closure::indexNextRule(Workspace& workspace) {
  const auto [rule, role] = rules_[indexed_];
  (role == Role::kReduction ? reductions_ : equations_).add(rule, workspace);
  if (role == Role::kDecreasingEquation) decreasing_.add(rule, workspace);
  ++indexed_;
}

void Closure::takeNextRule(const Split& split, Workspace& workspace) {
  for (; !setAside_.empty(); setAside_.pop()) push(setAside_.back());
  if (split.kinds[taken_] == RuleKind::kCyclic) {
    addEquation(split.rules[taken_], false, workspace);
  } else {
    addReduction(split.rules[taken_], workspace);
  }
  ++taken_;
}

void Closure::overlapNextRules(Workspace& workspace) {
  const Entry newer = rules_[newer_];
  const Entry older = rules_[older_];
  const bool newerIsEquation = newer.role != Role::kReduction;
  const bool olderIsEquation = older.role != Role::kReduction;
  const std::uint32_t equations = (newerIsEquation ? 1 : 0) + (olderIsEquation ? 1 : 0);
  if (equations < 2 || criterion_ == Criterion::kGoebel) {
    // At the root, a rule agrees with itself, and two rules overlap in one way only.
    std::vector<Overlap> overlaps;
    workspace.findOverlaps(newer.rule, older.rule, false, overlaps);
    const std::size_t insideNewer = overlaps.size();
    if (newer_ != older_) workspace.findOverlaps(older.rule, newer.rule, true, overlaps);
    pairs_.makeRoom(overlaps.size());
    for (std::size_t i = 0; i < overlaps.size(); ++i) {
      auto [peak, left, right] = overlaps[i];
      if (i < insideNewer ? olderIsEquation : newerIsEquation) std::swap(left, right);
      push({workspace.store.size(peak), equations, serial_++, peak, left, right});
    }
  }
  if (older_++ == newer_) {
    older_ = 0;
    ++newer_;
  }
}

// Makes (1), (2) or (3) hold for the pair, or finds a witness and returns false.
bool Closure::resolve(Pair pair, const Split& split, Workspace& workspace) {
  if (pair.equations == 2) {
    addEquation({pair.left, pair.right}, true, workspace);
    return true;
  }
  TermStore::Scope scope(workspace.store);
  Term left = pair.left;
  if (pair.equations == 1) {
    Rewriter reductions(reductions_, workspace);
    left = reductions.firstStep(pair.left);
    if (left == kNoTerm) {
      std::array sides{Rewriter(decreasing_, workspace).normalize(pair.left), pair.right};
      left = reductions.firstStep(sides[0]);
      if (left == kNoTerm) {
        workspace.budget.expectRules(rules_.size() + 1);
        workspace.renameVariables(sides);
        scope.keepOnly(sides, workspace.budget);
        addReduction({sides[0], sides[1]}, workspace);
        return true;
      }
    }
  }
  const std::optional<Rule> apart = separate(left, pair.right, split, workspace);
  if (!apart) return true;
  std::array terms{pair.peak, apart->left, apart->right};
  workspace.renameVariables(terms);
  scope.keepOnly(terms, workspace.budget);
  if (workspace.store.less(terms[2], terms[1], workspace.budget)) std::swap(terms[1], terms[2]);
  witness_ = {terms[0], terms[1], terms[2]};
  return false;
}

void Closure::addEquation(Rule equation, bool isDerived, Workspace& workspace) {
  TermStore::Scope scope(workspace.store);
  Rewriter decreasing(decreasing_, workspace);
  std::array sides{decreasing.normalize(equation.left), decreasing.normalize(equation.right)};
  Rewriter equations(equations_, workspace);
  const auto isStep = [&](Term from, Term to) {
    return !equations.forEachStep(from, [&](Term next) { return next != to; });
  };
  if (sides[0] == sides[1] || isStep(sides[0], sides[1]) || isStep(sides[1], sides[0])) return;

  if (isDerived) workspace.budget.expectRules(rules_.size() + 1);
  workspace.renameVariables(sides);
  scope.keepOnly(sides, workspace.budget);
  const Rule rule{sides[0], sides[1]};
  rules_.makeRoom(2);
  if (criterion_ == Criterion::kGoebel) {
    for (const Rule direction : {rule, rule.reversed()}) {
      if (alwaysDecreases(direction, workspace)) {
        rules_.push({direction, Role::kDecreasingEquation});
        return;
      }
    }
  }
  // Commutativity, for one, is its own reverse.
  const bool isSymmetric =
      workspace.match(rule.left, rule.right) && workspace.substitute(rule.right) == rule.left;
  rules_.push({rule, Role::kEquation});
  if (!isSymmetric) rules_.push({rule.reversed(), Role::kEquation});
}

void Closure::addReduction(Rule rule, Workspace& workspace) {
  const bool isLinear = workspace.isLinear(rule.left);
  rules_.push({rule, Role::kReduction});
  isLeftLinear_ = isLeftLinear_ && isLinear;
}

}  // namespace kbweld::terms
