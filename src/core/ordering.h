// The reduction orderings on words, with the meanings that KBMAG gives their names.
#pragma once

#include <cstdint>
#include <vector>

#include "core/word.h"

namespace kbweld {

struct Ordering {
  enum class Kind : std::uint8_t { kShortlex, kWtlex, kRecursive, kRtRecursive, kWreathprod };

  Kind kind = Kind::kShortlex;
  std::vector<std::uint32_t> weights;  // For kWtlex: one for each letter, all positive.
  std::vector<std::uint32_t> levels;   // For kWreathprod: one for each letter.

  // Throws InputError unless the weights or levels suit the kind and the number of letters.
  void validate(std::size_t letterCount) const;
  [[nodiscard]] bool less(WordView a, WordView b) const;

  bool operator==(const Ordering&) const = default;
};

}  // namespace kbweld
