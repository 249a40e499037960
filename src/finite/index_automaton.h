// The index automaton of a set of left sides, none of which contains another.
#pragma once

#include <cstdint>

#include "core/budget.h"
#include "core/table.h"
#include "core/word.h"
#include "fsa/automaton.h"

namespace kbweld {

using RuleId = std::uint32_t;
inline constexpr RuleId kNoRule = 0xFFFFFFFF;

// The states are the proper prefixes of the left sides, and 0 is the empty word. An irreducible
// word leads to its longest suffix that is a state. An arrow that completes a left side leads to no
// state: it is a match, and names the rule.
//
// The automaton is never rebuilt. Each state is linked to its longest proper suffix, and these
// links form a tree. When px becomes or ceases to be a state, only the arrows labelled x from the
// subtree of p can change (Meyer's incremental form of the Aho-Corasick automaton).
class IndexAutomaton {
 public:
  using Target = std::uint32_t;
  static constexpr Target kMatch = 0x80000000;
  static bool isMatch(Target target) { return target >= kMatch; }
  static RuleId ruleOf(Target target) { return target - kMatch; }

  explicit IndexAutomaton(std::size_t letterCount);

  [[nodiscard]] Letter letterCount() const { return letterCount_; }
  [[nodiscard]] std::size_t stateCount() const { return nodes_.size() - unused_.size(); }
  // Row s of this table holds the targets of the arrows from state s, and then its length.
  [[nodiscard]] std::size_t width() const { return std::size_t{letterCount_} + 1; }
  [[nodiscard]] const Target* table() const { return targets_.data(); }
  [[nodiscard]] Target step(State from, Letter x) const { return targets_[from * width() + x]; }
  [[nodiscard]] std::uint32_t length(State state) const {
    return targets_[state * width() + letterCount_];
  }
  // Where a left side of at least two letters, which ends in `last`, leads without its first.
  [[nodiscard]] State afterFirstLetter(RuleId rule, Letter last) const {
    return step(nodes_[prefixOfRule_[rule]].suffix, last);
  }
  void prefetch(Target target) const {
    __builtin_prefetch(table() + (isMatch(target) ? 0 : target) * width());
  }
  [[nodiscard]] bool isIrreducible(WordView word) const;

  // Makes a state of an irreducible word. If a limit stops this, the automaton has some needless
  // states, which the next call finds in place.
  State addPrefix(WordView word, Budget& budget);
  // Makes the irreducible word (prefix)x the left side of `rule`. The rules whose left sides
  // contain it are removed and appended to `removed`, which must have room for all rules. Returns
  // the work done. If it throws, nothing has changed.
  Work addMatch(State prefix, Letter x, RuleId rule, Table<RuleId>& removed);
  // Gives each rule r the number numbers[r] <= r, which is kNoRule if r was removed.
  void renumber(const Table<RuleId>& numbers);

  // Accepts the irreducible words. It is not minimal.
  [[nodiscard]] Dfa acceptor(Budget& budget) const;

 private:
  struct Node {
    State suffix = 0;
    // The states with the same suffix form a list. State 0 is in none, so 0 ends a list.
    State firstExtension = 0;
    State next = 0;
    State previous = 0;
    State parent = 0;            // The word without its last letter; kNoState if not in use.
    Letter last = 0;             // That letter.
    std::uint16_t children = 0;  // How many states and left sides have this parent.
  };

  Target& arrow(State from, Letter x) { return targets_[from * width() + x]; }
  [[nodiscard]] bool isChild(Target target, State parent) const;
  template <class Visit>
  Work visitSubtree(State root, const Visit& visit);
  void link(State state, State suffix);
  void unlink(State state);
  void addUnusedState();
  State addState(State parent, Letter x, Work& work);
  Work removeFound(Table<RuleId>& removed);
  Work prune(State state);

  Letter letterCount_;
  Table<Target> targets_;
  Table<Node> nodes_;
  Table<State> prefixOfRule_;
  // These three always have room for every state.
  Table<State> unused_;
  Table<State> found_;
  Table<State> bereft_;
};

}  // namespace kbweld
