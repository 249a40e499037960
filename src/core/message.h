#pragma once

#include <string>
#include <type_traits>

namespace kbweld {

// Joins strings and numbers into a message.
template <class... Parts>
std::string message(const Parts&... parts) {
  std::string result;
  const auto add = [&](const auto& part) {
    using Part = std::remove_cvref_t<decltype(part)>;
    if constexpr (std::is_arithmetic_v<Part> && !std::is_same_v<Part, char>) {
      result += std::to_string(part);
    } else {
      result += part;
    }
  };
  (add(parts), ...);
  return result;
}

}  // namespace kbweld
