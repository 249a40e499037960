// Writing words.
#pragma once

#include <string>
#include <vector>

#include "core/budget.h"
#include "core/word.h"

namespace kbweld {

// Appends the word as in a*b^2*A, or IdWord. A line that grows long is broken after a '*'.
void appendWordText(std::string& text, WordView word, const std::vector<std::string>& names,
                    Budget& budget);

// The same on one line.
std::string wordText(WordView word, const std::vector<std::string>& names, Budget& budget);

}  // namespace kbweld
