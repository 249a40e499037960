#pragma once

#include <functional>

#include "core/interner.h"
#include "regular/left_side_finder.h"
#include "regular/prefix_finder.h"

namespace kbweld {

// Replaces a word by an equal one that is not greater. Any of the engines can supply it.
using Reduce = std::function<void(Word& word, Budget& budget)>;

// Aut-reduction by the rules of one rule automaton (Epstein and Sanders 7.14).
class AutReducer {
 public:
  // Told of each rule when it is first taken from the automaton. It may lower the right side.
  using RuleHook = std::function<void(WordView left, Word& right)>;

  AutReducer(Dfa rules, Budget& budget, RuleHook hook = {});
  AutReducer(const AutReducer&) = delete;
  AutReducer& operator=(const AutReducer&) = delete;

  // Returns whether the word changed. If this throws, the word is lost.
  bool reduce(Word& word, Budget& budget);
  bool isReduced(WordView word, Budget& budget);

  [[nodiscard]] const RuleAutomaton& rules() const { return rules_; }
  ReduciblePrefixFinder& prefixFinder() { return p_; }

 private:
  struct Rule {
    std::uint32_t begin;  // In letters_, where the right side follows the left.
    std::uint32_t leftLength;
    std::uint32_t rightLength;
  };

  std::uint32_t findRule(WordView prefix, Budget& budget);
  [[nodiscard]] bool appliesAtEnd(std::uint32_t rule, WordView prefix) const;

  RuleAutomaton rules_;
  ReduciblePrefixFinder p_;
  LeftSideFinder q_;
  RuleHook hook_;
  Table<State> history_;  // The state of P before each letter of the irreducible prefix.
  // The rules used so far, so that the right-hand side routine runs once for each.
  Table<Rule> used_;
  Table<Letter> letters_;
  HashIndex byLeftSide_;
  Word right_;
};

inline Reduce reduceWith(AutReducer& reducer) {
  return [&reducer](Word& word, Budget& budget) { reducer.reduce(word, budget); };
}

}  // namespace kbweld
