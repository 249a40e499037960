// A file of results, one a line, to which several processes may add and any may be killed.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "core/budget.h"

namespace kbweld {

// Each line starts with kJournalOpening. Its key is the part before the first kJournalKeyEnd.
inline constexpr std::string_view kJournalOpening = "{\"name\":";
inline constexpr std::string_view kJournalKeyEnd = ",\"line\":";

class Journal {
 public:
  explicit Journal(std::string path) : path_(std::move(path)) {}

  [[nodiscard]] const std::string& path() const { return path_; }
  // Returns the lines that are new since the last call, after adding `line` unless that is empty
  // or a new one has its key. A last line that a killed process left unfinished is removed. A file
  // with other lines is refused, and left as it is.
  std::vector<std::string> update(const std::string& line, Budget& budget);

 private:
  std::string path_;
  std::size_t known_ = 0;  // Bytes.
};

}  // namespace kbweld
