// Rewriting with a list of rules just as it is, and the test of its confluence.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/budget.h"
#include "core/ordering.h"
#include "finite/rewriter.h"
#include "finite/rule_set.h"

namespace kbweld {

// A word with two different irreducible descendants.
struct Witness {
  Word word;
  Word left;
  Word right;
};

// The rules need not be reduced. Those whose left side contains no other are enough to rewrite any
// word to an irreducible one, and only they are indexed.
class RuleList {
 public:
  // Orients the equations, and leaves out the trivial and the repeated ones.
  RuleList(std::size_t letterCount, const Ordering& ordering, std::vector<Equation> equations,
           Budget& budget);

  // In the shortlex order of their left sides.
  [[nodiscard]] const std::vector<Equation>& rules() const { return rules_; }
  void reduce(Word& word, Budget& budget) { rewriter_.reduce(indexed_, word, budget); }
  [[nodiscard]] bool isReduced(WordView word) const { return indexed_.index().isIrreducible(word); }
  // Nothing if the rules are confluent. With `further`, only a pair that it also leaves apart
  // counts.
  using Further = std::function<void(Word& word, Budget& budget)>;
  std::optional<Witness> findWitness(Budget& budget, const Further& further = {});

 private:
  std::optional<Witness> compare(Witness fork, const Further& further, Budget& budget);

  std::vector<Equation> rules_;
  RuleSet indexed_;
  std::vector<std::size_t> others_;  // The places in rules_ of those that are not indexed.
  Rewriter rewriter_;
};

// Sorts by left side and then by right side, in shortlex order.
void sortRules(std::vector<Equation>& rules, Budget& budget);
// For sorted rules. If this throws, they are lost.
void dropRepeats(std::vector<Equation>& rules, Budget& budget);

}  // namespace kbweld
