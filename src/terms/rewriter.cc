#include "terms/rewriter.h"

#include <string>

#include "core/message.h"

namespace kbweld::terms {
namespace {

constexpr Symbol kWildcard = kNotFound;
constexpr std::uint32_t kIndexDepth = 16;
constexpr std::uint32_t kSizeWorthRemembering = 64;

}  // namespace

void RuleSet::add(Rule rule, Workspace& workspace) {
  const TermStore& store = workspace.store;
  lastAtNode_.resize(edges_.size() + 1 + kIndexDepth, kNotFound);
  std::uint32_t node = 0;
  std::uint32_t depth = 0;
  Walk(store, workspace.budget).run(rule.left, [&](Term part) {
    const Symbol symbol = store.isVariable(part) ? kWildcard : store.symbol(part);
    node = edges_.intern(packPair(node, symbol), workspace.budget).id + 1;
    return ++depth < kIndexDepth ? Walk::Go::kInto : Walk::Go::kStop;
  });
  entries_.push({rule, lastAtNode_[node]});
  lastAtNode_[node] = static_cast<std::uint32_t>(entries_.size() - 1);
}

// Finds the rules whose left sides may match at the root.
void Rewriter::findCandidates(Term term) {
  const TermStore& store = workspace_.store;
  candidates_.clear();
  if (rules_.empty()) return;
  unread_.assign(1, {term, kNotFound});
  branches_.assign(1, {0, 0});
  while (!branches_.empty()) {
    const auto [node, unread] = branches_.back();
    branches_.pop();
    for (auto at = rules_.lastAtNode_[node]; at != kNotFound; at = rules_.entries_[at].next) {
      candidates_.push(rules_.entries_[at].rule);
    }
    if (unread == kNotFound) continue;
    auto [part, rest] = unread_[unread];
    workspace_.budget.spend(20 + store.arity(part));
    if (const std::uint32_t next = rules_.child(node, kWildcard); next != kNotFound) {
      branches_.push({next, rest});
    }
    if (const std::uint32_t next = rules_.child(node, store.symbol(part)); next != kNotFound) {
      for (std::uint32_t i = store.arity(part); i-- > 0;) {
        unread_.push({store.argument(part, i), rest});
        rest = static_cast<std::uint32_t>(unread_.size() - 1);
      }
      branches_.push({next, rest});
    }
  }
}

bool Rewriter::forEachStep(Term term, const std::function<bool(Term)>& visit) {
  TermStore& store = workspace_.store;
  // So many positions of the present path, from the root down, have a redex at or below them.
  std::size_t reducible = 0;
  return walk_.run(
      term,
      [&](Term part) {
        if (store.size(part) >= kSizeWorthRemembering && irreducible_.find(part) != kNotFound) {
          return Walk::Go::kPast;
        }
        findCandidates(part);
        for (const Rule rule : candidates_) {
          if (!workspace_.match(rule.left, part)) continue;
          reducible = walk_.depth() + 1;
          if (!visit(walk_.replace(store, workspace_.substitute(rule.right)))) {
            return Walk::Go::kStop;
          }
        }
        return Walk::Go::kInto;
      },
      [&](Term part) {
        if (walk_.depth() < reducible) {
          reducible = walk_.depth();
        } else if (store.size(part) >= kSizeWorthRemembering) {
          irreducible_.intern(part, workspace_.budget);
        }
      });
}

Term Rewriter::firstStep(Term term) {
  Term result = kNoTerm;
  forEachStep(term, [&](Term next) {
    result = next;
    return false;
  });
  return result;
}

Term Rewriter::stepAtRoot(Term term, bool onlyDown) {
  if (onlyDown && workspace_.store.size(term) == kHugeSize) return kNoTerm;
  findCandidates(term);
  for (const Rule rule : candidates_) {
    if (!workspace_.match(rule.left, term)) continue;
    const Term next = workspace_.substitute(rule.right);
    if (!onlyDown || workspace_.store.less(next, term, workspace_.budget)) return next;
  }
  return kNoTerm;
}

Term Rewriter::normalize(Term term, bool onlyDown) {
  if (rules_.empty()) return term;
  TermStore& store = workspace_.store;
  Budget& budget = workspace_.budget;
  struct Frame {
    Term original;
    Term present;
    std::uint32_t entered;
  };
  Table<Frame> frames(1, {term, term, 0});
  Table<Term> results;
  while (!frames.empty()) {
    budget.spend(20);
    Frame& frame = frames.back();
    Term result = frame.entered == 0 ? normalForms_.find(frame.present) : kNoTerm;
    if (result == kNoTerm) {
      if (frame.entered < store.arity(frame.present)) {
        const Term argument = store.argument(frame.present, frame.entered++);
        frames.push({argument, argument, 0});
        continue;
      }
      const std::size_t first = results.size() - frame.entered;
      result = store.make(store.symbol(frame.present), std::span(results).subspan(first), budget);
      results.resize(first);
      if (const Term next = stepAtRoot(result, onlyDown); next != kNoTerm) {
        frame = {frame.original, next, 0};
        continue;
      }
      normalForms_.add(result, result, budget);
    }
    if (frame.original != result) normalForms_.add(frame.original, result, budget);
    frames.pop();
    results.push(result);
  }
  return results[0];
}

bool ReductionSet::expand(Rewriter& rewriter, const std::function<bool(Term)>& visit) {
  budget_.progress([&] { return message("reduction set: ", size(), " terms"); });
  return rewriter.forEachStep((*this)[expanded_++], [&](Term next) {
    return !terms_.intern(next, budget_).isNew || visit(next);
  });
}

}  // namespace kbweld::terms
