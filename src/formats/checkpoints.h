// Running a system with pauses in which it is saved.
#pragma once

#include <cstdint>
#include <functional>

#include "core/budget.h"

namespace kbweld {

// Calls `run` until it returns, stopping it about every `seconds` to call `save`, which returns a
// checksum of what it saved. A stop may throw away a stage that was under way, so the interval
// doubles whenever nothing new was saved, and is never less than an eighth of the run so far.
void runWithCheckpoints(const std::function<void()>& run,
                        const std::function<std::uint64_t()>& save, double seconds, Budget& budget);

}  // namespace kbweld
