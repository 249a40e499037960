// Files that GAP names.
#pragma once

#include <string>

#include "core/error.h"

#include "kernel/convert.h"

namespace kbweld::kernel {

// Returns job(path), and puts the path before the message of any InputError.
template <class Job>
auto withPath(Obj gapPath, const Job& job) {
  const std::string path = toString(gapPath);
  try {
    return job(path);
  } catch (const InputError& error) {
    throw InputError(path + ": " + error.what());
  }
}

}  // namespace kbweld::kernel
