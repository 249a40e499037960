// Products and powers of normal forms. Words are in the letters in use.
#pragma once

#include <vector>

#include "core/budget.h"
#include "search/system.h"

namespace kbweld {

// Replaces `word` by the reduced form of word factor. Throws InputError above kMaxWordLength.
void multiply(System& system, Word& word, WordView factor, Budget& budget);

// The reduced form of word^n, where `bits` are the binary digits of n, the highest first.
Word power(System& system, WordView word, const std::vector<bool>& bits, Budget& budget);

}  // namespace kbweld
