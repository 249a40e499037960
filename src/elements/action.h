// A finite group with a proved system, as a group of permutations.
#pragma once

#include <cstdint>
#include <vector>

#include "core/budget.h"
#include "search/system.h"

namespace kbweld {

// For each generator, the images of the points 0, 1, 2, ...
using Action = std::vector<std::vector<std::uint32_t>>;

// A faithful transitive action of the finite group that the words `generators` generate. It is
// the Cayley graph, read off the normal forms, and then folded onto the cosets of a subgroup with
// trivial core for as long as short elements enlarge one. The degree is small, but not the least.
Action faithfulAction(System& system, const std::vector<Word>& generators, Budget& budget);

}  // namespace kbweld
