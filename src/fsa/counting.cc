#include "fsa/counting.h"

#include <string>

#include "core/error.h"
#include "core/message.h"
#include "fsa/language.h"
#include "fsa/path_counter.h"

namespace kbweld {

void expectCountable(std::size_t length) {
  if (length > kMaxCountedLength) {
    throw InputError(
        message("expected a length of at most ", kMaxCountedLength, ", found ", length));
  }
}

std::optional<Integer> languageSize(const Dfa& dfa, Budget& budget) {
  const Components components(dfa, budget);
  if (components.hasCycle()) return std::nullopt;
  if (components.states.empty()) return Integer();
  budget.expectBytes(dfa.size() * sizeof(Integer));
  std::vector<Integer> accepted(dfa.size());
  for (const State state : components.states) {
    if (dfa.isAccepting(state)) accepted[state] = Integer(1);
    for (const Arrow arrow : dfa.arrows(state)) {
      accepted[state] += accepted[arrow.target];
      budget.spend(20 + accepted[state].limbs().size());
    }
  }
  return accepted[0];
}

std::vector<Integer> sphereSizes(const Dfa& dfa, std::size_t radius, Budget& budget) {
  expectCountable(radius);
  budget.expectBytes((radius + 1) * sizeof(Integer));
  std::vector<Integer> sizes(radius + 1);
  // Lumping costs as much as a few dozen steps.
  constexpr std::size_t kRadiusWorthLumping = 50;
  PathCounter counter(dfa, budget);
  if (radius >= kRadiusWorthLumping) counter.shrink(budget);
  // Counting from the initial state leaves most entries 0 for as long as possible.
  counter.transpose(budget);
  PathCounter::Vector counts = counter.ends();
  PathCounter::Vector scratch;
  for (std::size_t length = 0;; ++length) {
    sizes[length] = counter.total(counts, budget);
    if (length == radius || !counter.step(counts, scratch, budget)) return sizes;
  }
}

}  // namespace kbweld
