// Lists in the files that we write.
#pragma once

#include <cstddef>
#include <string>

namespace kbweld {

// Appends [entry(0),entry(1),...], on several lines if it is long.
template <class Entry>
void appendList(std::string& text, std::size_t count, const Entry& entry) {
  constexpr std::size_t kLineLength = 64;
  text += '[';
  std::size_t lineStart = text.size();
  for (std::size_t i = 0; i < count; ++i) {
    if (i > 0) text += ',';
    if (text.size() - lineStart > kLineLength) {
      text += "\n        ";
      lineStart = text.size();
    }
    text += entry(i);
  }
  text += ']';
}

}  // namespace kbweld
