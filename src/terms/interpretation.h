// Proves that rules lie on no cycle, where length does not.
//
// A linear interpretation gives a term f(t1, ..., tn) the value c + a1 t1 + ... + an tn, with
// integers c >= 0 and ai >= 1 that depend on f, and gives a variable the value 0. The value rises
// strictly with that of any subterm. So if no rule increases it, then a rule that always decreases
// it lies on no cycle.
#pragma once

#include <span>
#include <vector>

#include "terms/workspace.h"

namespace kbweld::terms {

// A bounded search, the same in every run, for an interpretation that no rule increases. Returns
// the indices of the rules that it decreases; none if the search fails.
std::vector<std::size_t> findDecreasingRules(std::span<const Rule> rules, Workspace& workspace);

}  // namespace kbweld::terms
