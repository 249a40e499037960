// The proof of infinite order. Let h be a power of the element, and suppose that the words
//
//     P(m) = u_0 v_1^m u_1 ... v_r^m u_r        (r > 0, no v_i empty)
//
// are normal forms for all m, since each v_i is a cycle of the acceptor, and that h P(m) = P(m+1)
// in the group for all m. Then h^m P(0) = P(m), and these are all different.
//
// The second condition is a finite check. Carry h through P from the left: if h Q(m) = Q(m+1) c
// holds for a prefix Q, then it holds for Q u with u^-1 c u in place of c, and, provided that c
// commutes with v, for Q v^m with v^-1 c. At the end c must be trivial.
//
// P(0) and P(1) are taken to be the normal forms of two powers of the element. One cycle serves in
// a hyperbolic group; a translation in a flat takes one for each direction.
#include "elements/order.h"

#include <utility>

#include "core/error.h"
#include "core/message.h"
#include "elements/arithmetic.h"

namespace kbweld {
namespace {

class PumpingProof {
 public:
  PumpingProof(System& system, Budget& budget)
      : system_(system), budget_(budget), acceptor_(system.acceptor(budget)) {}

  // Whether `longer` is `shorter` with cycles inserted, in the way described above.
  bool holds(WordView shorter, WordView longer) {
    if (longer.size() <= shorter.size()) return false;

    Word carried = product(longer, presentation().inverseOf(shorter));
    State state = 0;
    while (longer.size() > shorter.size()) {
      const auto common = static_cast<std::size_t>(
          std::mismatch(shorter.begin(), shorter.end(), longer.begin()).first - shorter.begin());
      const WordView u = longer.first(common);
      for (const Letter x : u) state = step(state, x);
      carried = product(presentation().inverseOf(u), concatenate(carried, u));
      shorter = shorter.subspan(common);
      longer = longer.subspan(common);

      const WordView v =
          commutingCycle(state, longer.first(longer.size() - shorter.size()), carried);
      if (v.empty()) return false;
      carried = product(presentation().inverseOf(v), carried);
      longer = longer.subspan(v.size());
    }
    return carried.empty() && sameWord(shorter, longer);
  }

 private:
  [[nodiscard]] const Presentation& presentation() const {
    return system_.lettering().presentation;
  }

  [[nodiscard]] State step(State from, Letter x) const {
    const State to = acceptor_.step(from, x);
    if (to == kNoState) throwWrongProof();
    return to;
  }

  Word product(WordView left, WordView right) {
    Word word = toWord(left);
    multiply(system_, word, right, budget_);
    return word;
  }

  // The shortest prefix of `word` that is a cycle at `start` and commutes with `element`, or the
  // empty word.
  WordView commutingCycle(State start, WordView word, WordView element) {
    State state = start;
    for (std::size_t length = 1; length <= word.size(); ++length) {
      state = step(state, word[length - 1]);
      const WordView v = word.first(length);
      if (state == start && product(v, element) == product(element, v)) return v;
    }
    return {};
  }

  System& system_;
  Budget& budget_;
  const Dfa& acceptor_;
};

}  // namespace

std::uint64_t orderOf(System& system, WordView word, Budget& budget) {
  if (!system.lettering().presentation.isGroup()) {
    throw InputError("expected an element of a group, found one of a monoid");
  }
  PumpingProof proof(system, budget);
  // As in Brent's search for a cycle, each power is compared with the last power of two before it.
  Word earlier;
  Word current;
  for (std::uint64_t exponent = 1;; ++exponent) {
    multiply(system, current, word, budget);
    if (current.empty()) return exponent;
    if (proof.holds(earlier, current)) return kInfiniteOrder;
    if ((exponent & (exponent - 1)) == 0) earlier = current;
    budget.progress([&] { return message("the order is above ", exponent); });
  }
}

}  // namespace kbweld
