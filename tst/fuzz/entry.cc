// libFuzzer's entry. The environment variable KBWELD_FUZZ names the target.
#include <cstdlib>

#include "targets.h"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const kName = std::getenv("KBWELD_FUZZ");  // NOLINT(concurrency-mt-unsafe)
  static const kbweld::fuzz::Target kTarget =
      kbweld::fuzz::targets().at(kName == nullptr ? "" : kName);
  kbweld::Budget budget({.threads = 1});
  if (!kTarget({reinterpret_cast<const char*>(data), size}, budget)) std::abort();
  return 0;
}
