#include "terms/equality.h"

#include <algorithm>
#include <functional>
#include <vector>

namespace kbweld::terms {
namespace {

// Where every step can be undone, two reduction sets are equal or disjoint. Then the search may
// stop as soon as one is complete.
bool growUntilMeeting(Term s, Term t, const RuleSet& rules, bool isReversible,
                      Workspace& workspace) {
  if (s == t) return true;
  Rewriter rewriter(rules, workspace);
  ReductionSet first(s, workspace.budget);
  ReductionSet second(t, workspace.budget);
  for (;;) {
    const int complete = (first.isComplete() ? 1 : 0) + (second.isComplete() ? 1 : 0);
    if (complete >= (isReversible ? 1 : 2)) return false;
    const bool growFirst =
        second.isComplete() || (!first.isComplete() && first.size() <= second.size());
    const ReductionSet& other = growFirst ? second : first;
    if (!(growFirst ? first : second).expand(rewriter, [&](Term term) {
          return !other.contains(term);
        })) {
      return true;
    }
  }
}

class Descent {
 public:
  Descent(const Split& split, Workspace& workspace)
      : isSplit_(split.isComplete),
        workspace_(workspace),
        reductions_(split.reductions, workspace),
        others_(split.others, workspace) {}

  // Reduction rules terminate, since they reach finitely many terms and none of them twice.
  Term reduce(Term term) { return reductions_.normalize(term); }

  // A last cycle of `term`, or nothing if a term on the way is a goal.
  std::optional<ReductionSet> run(Term term, const std::function<bool(Term)>& isGoal) {
    for (;;) {
      term = reduce(term);
      if (isGoal(term)) return std::nullopt;
      ReductionSet cycle(term, workspace_.budget);
      Term lower = kNoTerm;
      const auto stays = [&](Term next) {
        if (isGoal(next) || reduce(next) != next) lower = next;
        return lower == kNoTerm;
      };
      while (!cycle.isComplete() && cycle.expand(others_, stays)) {
      }
      if (lower == kNoTerm && !isSplit_) lower = termWithNoWayBack(cycle);
      if (lower == kNoTerm) return cycle;
      if (isGoal(lower)) return std::nullopt;
      term = lower;
    }
  }

  Term least(const ReductionSet& cycle) {
    Term least = cycle[0];
    for (std::uint32_t i = 1; i < cycle.size(); ++i) {
      if (workspace_.store.less(cycle[i], least, workspace_.budget)) least = cycle[i];
    }
    return least;
  }

 private:
  // A term of a complete reduction set that does not rewrite to the first, or kNoTerm. Only rules
  // that are not cyclic lead to one.
  Term termWithNoWayBack(const ReductionSet& set) {
    struct Edge {
      std::uint32_t source;
      std::uint32_t next;  // The edge before it with the same target.
    };
    Table<Edge> edges;
    workspace_.budget.expectBytes(set.size() * sizeof(std::uint32_t));
    Table<std::uint32_t> lastInto(set.size(), kNotFound);
    for (std::uint32_t source = 0; source < set.size(); ++source) {
      others_.forEachStep(set[source], [&](Term target) {
        if (edges.size() >= kNotFound) throw LimitReached(Limit::kMemory);
        std::uint32_t& last = lastInto[set.indexOf(target)];
        edges.push({source, last});
        last = static_cast<std::uint32_t>(edges.size() - 1);
        return true;
      });
    }
    std::vector<bool> leadsBack(set.size());
    leadsBack[0] = true;
    for (Table<std::uint32_t> open(1, 0); !open.empty();) {
      std::uint32_t at = lastInto[open.back()];
      for (open.pop(); at != kNotFound; at = edges[at].next) {
        workspace_.budget.spend(10);
        if (!leadsBack[edges[at].source]) open.push(edges[at].source);
        leadsBack[edges[at].source] = true;
      }
    }
    for (std::uint32_t i = set.size(); i-- > 0;) {
      if (!leadsBack[i]) return set[i];
    }
    return kNoTerm;
  }

  bool isSplit_;
  Workspace& workspace_;
  Rewriter reductions_;
  Rewriter others_;
};

}  // namespace

bool reductionSetsMeet(Term s, Term t, const RuleSet& rules, Workspace& workspace) {
  return growUntilMeeting(s, t, rules, false, workspace);
}

Term leastOfLastCycle(Term term, const Split& split, Workspace& workspace) {
  Descent descent(split, workspace);
  const auto cycle = descent.run(term, [](Term) { return false; });
  return cycle ? descent.least(*cycle) : kNoTerm;
}

std::optional<Rule> separate(Term s, Term t, const Split& split, Workspace& workspace) {
  Descent descent(split, workspace);
  t = descent.reduce(t);
  const auto first = descent.run(s, [&](Term term) { return term == t; });
  if (!first) return std::nullopt;
  const auto second = descent.run(t, [&](Term term) { return first->contains(term); });
  if (!second) return std::nullopt;
  return Rule{descent.least(*first), descent.least(*second)};
}

bool lastCyclesMeet(Term s, Term t, const Split& split, Workspace& workspace) {
  if (split.isComplete && split.reductions.empty()) {
    return growUntilMeeting(s, t, split.others, true, workspace);
  }
  return !separate(s, t, split, workspace);
}

}  // namespace kbweld::terms
