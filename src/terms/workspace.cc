#include "terms/workspace.h"

#include <array>

namespace kbweld::terms {
namespace {

// In a smaller term, looking for shared parts costs more than it saves.
constexpr std::uint32_t kSizeWorthSharing = 64;

}  // namespace

void Workspace::clear(bool isUnifier) {
  isUnifier_ = isUnifier;
  for (const std::uint32_t index : bound_) values_[index] = kNoTerm;
  bound_.clear();
}

void Workspace::bind(Term variable, Term value) {
  const std::uint32_t index = store.variableIndex(variable);
  if (index >= values_.size()) values_.resize(index + 1, kNoTerm);
  bound_.push(index);
  values_[index] = value;
}

Term Workspace::valueOf(Term variable) const {
  const std::uint32_t index = store.variableIndex(variable);
  return index < values_.size() ? values_[index] : kNoTerm;
}

bool Workspace::match(Term pattern, Term term) {
  clear(false);
  pairs_.assign(1, {pattern, term});
  while (!pairs_.empty()) {
    budget.spend(8);
    const auto [part, target] = pairs_.back();
    pairs_.pop();
    if (store.variableBound(part) == 0) {
      if (part != target) return false;
    } else if (store.isVariable(part)) {
      if (valueOf(part) == kNoTerm) bind(part, target);
      if (valueOf(part) != target) return false;
    } else {
      if (store.symbol(part) != store.symbol(target) || store.size(part) > store.size(target)) {
        return false;
      }
      for (std::uint32_t i = 0; i < store.arity(part); ++i) {
        pairs_.push({store.argument(part, i), store.argument(target, i)});
      }
    }
  }
  return true;
}

Term Workspace::resolve(Term term) {
  while (store.isVariable(term) && valueOf(term) != kNoTerm) {
    budget.spend(3);
    term = valueOf(term);
  }
  return term;
}

bool Workspace::occurs(Term variable, Term term) {
  KeyInterner seen;
  results_.assign(1, term);
  while (!results_.empty()) {
    budget.spend(20);
    const Term part = resolve(results_.back());
    results_.pop();
    if (part == variable) return true;
    if (store.arity(part) > 0 && store.variableBound(part) > 0 && seen.intern(part, budget).isNew) {
      results_.append(store.arguments(part));
    }
  }
  return false;
}

bool Workspace::unify(Term a, Term b) {
  clear(true);
  KeyInterner seen;
  pairs_.assign(1, {a, b});
  while (!pairs_.empty()) {
    budget.spend(30);
    Term s = resolve(pairs_.back().left);
    Term t = resolve(pairs_.back().right);
    pairs_.pop();
    if (s == t) continue;
    if (store.isVariable(t)) std::swap(s, t);
    if (store.isVariable(s)) {
      if (occurs(s, t)) return false;
      bind(s, t);
    } else if (store.symbol(s) != store.symbol(t)) {
      return false;
    } else if (seen.intern(packPair(s, t), budget).isNew) {
      for (std::uint32_t i = 0; i < store.arity(s); ++i) {
        pairs_.push({store.argument(s, i), store.argument(t, i)});
      }
    }
  }
  return true;
}

Term Workspace::substitute(Term term) {
  const bool share = isUnifier_ || store.size(term) >= kSizeWorthSharing;
  TermMap images;
  results_.clear();
  frames_.assign(1, {term, 0});
  while (!frames_.empty()) {
    budget.spend(8);
    Frame& frame = frames_.back();
    if (isUnifier_) frame.term = resolve(frame.term);
    const Term part = frame.term;
    Term image = kNoTerm;
    if (store.variableBound(part) == 0) {
      image = part;
    } else if (store.isVariable(part)) {
      image = valueOf(part) == kNoTerm ? part : valueOf(part);
    } else if (share && frame.entered == 0) {
      image = images.find(part);
    }
    if (image == kNoTerm) {
      if (frame.entered < store.arity(part)) {
        frames_.push({store.argument(part, frame.entered++), 0});
        continue;
      }
      const std::size_t first = results_.size() - store.arity(part);
      image = store.make(store.symbol(part), std::span(results_).subspan(first), budget);
      results_.resize(first);
      if (share) images.add(part, image, budget);
    }
    frames_.pop();
    results_.push(image);
  }
  return results_[0];
}

std::vector<Term> Workspace::variablesOf(std::span<const Term> terms) {
  std::vector<Term> found = store.subterms(terms, budget);
  std::erase_if(found, [&](Term term) { return !store.isVariable(term); });
  return found;
}

void Workspace::renameVariables(std::span<Term> terms) {
  clear(false);
  std::uint32_t next = 0;
  for (const Term variable : variablesOf(terms)) bind(variable, store.variable(next++, budget));
  for (Term& term : terms) term = substitute(term);
}

bool Workspace::isLinear(Term term) {
  clear(false);
  return Walk(store, budget).run(term, [&](Term part) {
    if (store.isVariable(part)) {
      if (valueOf(part) != kNoTerm) return Walk::Go::kStop;
      bind(part, part);
    }
    return store.variableBound(part) > 0 ? Walk::Go::kInto : Walk::Go::kPast;
  });
}

Term Workspace::newVariable(Rule rule) {
  const std::size_t onLeft = variablesOf(std::array{rule.left}).size();
  const std::vector<Term> all = variablesOf(std::array{rule.left, rule.right});
  return all.size() > onLeft ? all[onLeft] : kNoTerm;
}

void Workspace::findOverlaps(Rule outer, Rule inner, bool atRootToo,
                             std::vector<Overlap>& overlaps) {
  const std::uint32_t shift =
      std::max(store.variableBound(outer.left), store.variableBound(outer.right));
  clear(false);
  for (const Term variable : variablesOf(std::array{inner.left, inner.right})) {
    bind(variable, store.variable(store.variableIndex(variable) + shift, budget));
  }
  inner = {substitute(inner.left), substitute(inner.right)};

  Walk walk(store, budget);
  walk.run(outer.left, [&](Term part) {
    if (store.isVariable(part)) return Walk::Go::kPast;
    if ((atRootToo || walk.depth() > 0) && unify(part, inner.left)) {
      overlaps.push_back({substitute(outer.left), substitute(outer.right),
                          substitute(walk.replace(store, inner.right))});
    }
    return Walk::Go::kInto;
  });
}

}  // namespace kbweld::terms
