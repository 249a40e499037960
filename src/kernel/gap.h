// GAP's headers. Include this file after all others, since GAP's macros have common names.
#pragma once

// GAP includes these inside extern "C", which their C++ parts do not survive.
#include <gmp.h>

#include <csetjmp>
#include <cstdlib>
#include <cstring>

extern "C" {
#include "gap_all.h"
}
