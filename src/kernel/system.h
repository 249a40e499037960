// The handle of a rewriting system: `rws!.handle` in GAP.
#pragma once

#include "core/ordering.h"
#include "search/system.h"

#include "kernel/handle.h"

namespace kbweld::kernel {

KBWELD_HANDLE(System, "a rewriting system");

}  // namespace kbweld::kernel
