#include "core/table.h"

#include <sys/mman.h>

namespace kbweld {

void* resizeBlock(void* block, std::size_t bytes) {
  void* moved = std::realloc(block, bytes);
  if (moved == nullptr) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
  // Large tables are read at random, and on small pages that costs more than the work itself.
  constexpr std::size_t kPage = 4096;
  if (bytes >= (std::size_t{2} << 20)) {
    const std::size_t offset = reinterpret_cast<std::uintptr_t>(moved) % kPage;
    madvise(static_cast<char*>(moved) - offset, bytes + offset, MADV_HUGEPAGE);
  }
#endif
  return moved;
}

}  // namespace kbweld
