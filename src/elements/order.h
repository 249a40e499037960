// The order of an element of a group with a proved system.
#pragma once

#include <cstdint>

#include "core/budget.h"
#include "search/system.h"

namespace kbweld {

inline constexpr std::uint64_t kInfiniteOrder = 0;

// Multiplies until a power is trivial, or cycles of the acceptor prove the powers distinct. The
// question is undecidable in general, so this may end only at a limit.
std::uint64_t orderOf(System& system, WordView word, Budget& budget);

}  // namespace kbweld
