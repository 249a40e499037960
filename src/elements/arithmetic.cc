#include "elements/arithmetic.h"

#include <string>

#include "core/error.h"
#include "core/message.h"

namespace kbweld {

void multiply(System& system, Word& word, WordView factor, Budget& budget) {
  const std::size_t length = word.size() + factor.size();
  if (length > kMaxWordLength) {
    throw InputError(message("expected a product of at most ", kMaxWordLength,
                             " letters, found one of ", length));
  }
  budget.expectBytes(length * sizeof(Letter));
  budget.spend(length + 1);
  append(word, factor);
  system.reduce(word, budget);
}

Word power(System& system, WordView word, const Integer& n, Budget& budget) {
  Word result;
  for (std::size_t bit = 64 * n.limbs().size(); bit-- > 0;) {
    multiply(system, result, Word(result), budget);
    if ((n.limbs()[bit / 64] >> (bit % 64) & 1) != 0) multiply(system, result, word, budget);
  }
  return result;
}

}  // namespace kbweld
