// An open file, for the two writers that need more than streams give.
#pragma once

#include <string>
#include <string_view>

#include "core/budget.h"

namespace kbweld {

// Throws InputError("cannot <action> the file: <the reason in errno>").
[[noreturn]] void failTo(const char* action);

void checkPath(const std::string& path);

class Descriptor {
 public:
  Descriptor(const std::string& path, int flags);
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor();

  [[nodiscard]] bool isOpen() const { return number_ >= 0; }
  [[nodiscard]] int number() const { return number_; }

  // From the present position to the end, which must be within kMaxFileBytes.
  [[nodiscard]] std::string readAll(Budget& budget) const;
  void writeAll(std::string_view bytes, Budget& budget) const;
  // Returns when what was written is on the disk.
  void sync() const;

 private:
  int number_ = -1;
};

}  // namespace kbweld
