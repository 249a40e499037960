// The handle of a rewriting system or of a coset system: `rws!.handle` in GAP.
#pragma once

#include "cosets/coset_system.h"
#include "search/system.h"

#include "kernel/handle.h"

namespace kbweld::kernel {

KBWELD_HANDLE(System, "a rewriting system");
KBWELD_HANDLE(CosetSystem, "a coset system");

// Calls job(system) for the handle of a System or of a CosetSystem.
template <class Job>
auto withSystem(Obj handle, const Job& job) {
  return holds<CosetSystem>(handle) ? job(unwrap<CosetSystem>(handle))
                                    : job(unwrap<System>(handle));
}

// The option `method` of a record.
Method toMethod(Obj options);

System& provedSystem(Obj handle);

// Reads a word in the source's generators, and reduces it in the letters in use.
Word readReduced(System& system, Obj spelling, Obj word, Budget& budget);
// Writes a word in the letters in use as a word in the source's generators.
Obj writeInSource(const System& system, Obj spelling, WordView word);

}  // namespace kbweld::kernel
