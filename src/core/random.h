#pragma once

#include <cstdint>

#include "core/interner.h"

namespace kbweld {

// Pseudo-random numbers that are the same on every machine.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(mixBits(mixBits(seed + 1))) {}

  std::size_t below(std::size_t bound) { return mixBits(mixBits(++state_)) % bound; }

 private:
  std::uint64_t state_;
};

}  // namespace kbweld
