#include "fsa/automaton.h"

#include <string>

#include "core/error.h"
#include "core/message.h"

namespace kbweld {
namespace {

bool belongsTo(Label label, Alphabet alphabet) {
  if (alphabet.variables == 1) return label < alphabet.letters;
  const auto fits = [&](Letter x) { return x == kPad || x < alphabet.letters; };
  return label != kEpsilon && fits(leftOf(label)) && fits(rightOf(label));
}

}  // namespace

State Dfa::read(WordView word) const {
  State state = size() == 0 ? kNoState : 0;
  for (std::size_t i = 0; i < word.size() && state != kNoState; ++i) state = step(state, word[i]);
  return state;
}

State Dfa::read(WordView left, WordView right) const {
  State state = size() == 0 ? kNoState : 0;
  for (std::size_t i = 0; i < std::max(left.size(), right.size()) && state != kNoState; ++i) {
    state = step(state, paddedLabel(left, right, i));
  }
  return state;
}

void Dfa::validate() const {
  if (alphabet_.letters > kMaxLetters || alphabet_.variables < 1 || alphabet_.variables > 2) {
    throw InputError(message("expected an automaton in one or two variables over at most ",
                             kMaxLetters, " letters"));
  }
  for (State state = 0; state < size(); ++state) {
    const auto all = arrows(state);
    for (std::size_t i = 0; i < all.size(); ++i) {
      if (all[i].target >= size() || !belongsTo(all[i].label, alphabet_) ||
          (i > 0 && all[i - 1].label >= all[i].label)) {
        throw InputError(message("state ", state + 1,
                                 " has an arrow that is repeated, out of order or out of range"));
      }
    }
  }
}

}  // namespace kbweld
