// The handle of a coset system: `cosets!.handle` in GAP.
#pragma once

#include "cosets/coset_system.h"

#include "kernel/handle.h"

namespace kbweld::kernel {

KBWELD_HANDLE(CosetSystem, "a coset system");

}  // namespace kbweld::kernel
