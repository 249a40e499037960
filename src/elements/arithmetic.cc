#include "elements/arithmetic.h"

#include <string>

#include "core/error.h"

namespace kbweld {

void multiply(System& system, Word& word, WordView factor, Budget& budget) {
  const std::size_t length = word.size() + factor.size();
  if (length > kMaxWordLength) {
    throw InputError("expected a product of at most " + std::to_string(kMaxWordLength) +
                     " letters, found one of " + std::to_string(length));
  }
  budget.expectBytes(length * sizeof(Letter));
  budget.spend(length + 1);
  append(word, factor);
  system.reduce(word, budget);
}

Word power(System& system, WordView word, const std::vector<bool>& bits, Budget& budget) {
  Word result;
  for (const bool bit : bits) {
    multiply(system, result, Word(result), budget);
    if (bit) multiply(system, result, word, budget);
  }
  return result;
}

}  // namespace kbweld
