// The split of a globally finite system into cyclic rules and reduction rules (Goebel 1.2, 1.3).
#pragma once

#include <span>
#include <vector>

#include "terms/orderings.h"
#include "terms/rewriter.h"

namespace kbweld::terms {

enum class RuleKind : std::uint8_t {
  kCyclic,     // Every step by the rule lies on a cycle.
  kReduction,  // No step does.
  kNeither,    // Some steps do, and some do not.
  kUnknown,    // Not cyclic, but neither of the two other kinds could be proved.
};

struct Split {
  std::vector<Rule> rules;
  std::vector<RuleKind> kinds;
  RuleSet reductions;
  RuleSet others;
  // Whether every rule is a cyclic rule or a reduction rule.
  bool isComplete = true;
};

// `ordering` must admit the rules. `earlier` has the kinds of the first rules in a system of those
// alone, if they are known.
Split splitRules(std::span<const Rule> rules, const Ordering& ordering,
                 std::span<const RuleKind> earlier, Workspace& workspace);

}  // namespace kbweld::terms
