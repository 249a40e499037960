// The handle of a rewriting system, `rws!.handle` in GAP, and the conversions of its parts.
#pragma once

#include "core/ordering.h"
#include "search/system.h"

#include "kernel/handle.h"

namespace kbweld::kernel {

KBWELD_HANDLE(System, "a rewriting system");

// In GAP an ordering is a record with the options `ordering`, `weights` and `levels`.
Ordering toOrdering(Obj record);
Obj gapOrdering(const Ordering& ordering);

// The option `method` of a record.
Method toMethod(Obj options);
const char* nameOf(Status status);

// Reads a word in the source's generators, and reduces it in the letters in use.
Word readReduced(System& system, Obj spelling, Obj word, Budget& budget);
// Writes a word in the letters in use as a word in the source's generators.
Obj writeInSource(const System& system, Obj spelling, WordView word);

}  // namespace kbweld::kernel
