// Products and powers of normal forms. Words are in the letters in use.
#pragma once

#include <vector>

#include "core/budget.h"
#include "fsa/integer.h"
#include "search/system.h"

namespace kbweld {

// Replaces `word` by the reduced form of word factor. Throws InputError above kMaxWordLength.
void multiply(System& system, Word& word, WordView factor, Budget& budget);

// The reduced form of word^n, for n >= 0.
Word power(System& system, WordView word, const Integer& n, Budget& budget);

}  // namespace kbweld
