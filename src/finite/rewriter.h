// Rewriting a word from the left with an index automaton.
#pragma once

#include "core/budget.h"
#include "core/table.h"
#include "core/word.h"
#include "finite/rule_set.h"

namespace kbweld {

// Holds one word: an irreducible prefix, a gap, and the letters still to be read. The state after
// each letter of the prefix is kept, so a rewrite costs only the length of its right side.
class Rewriter {
 public:
  // Takes up a word, which must not lie in this rewriter.
  void load(WordView word);
  // Rewrites until the word is irreducible (true) or about `effort` has been added to `work`.
  bool advance(const RuleSet& rules, Work effort, Work& work);
  // The word as far as it has been rewritten. It lasts until the next load or advance.
  WordView word();

  // Replaces the word by an irreducible descendant, or leaves it alone if a limit is reached.
  void reduce(const RuleSet& rules, Word& word, Budget& budget);

 private:
  void widenGap(std::size_t extra);

  Table<Letter> letters_;
  Table<State> states_;
  std::size_t done_ = 0;  // The prefix is letters_[0, done_), and leads to states_[done_].
  std::size_t next_ = 0;  // The rest is letters_[next_, end_).
  std::size_t end_ = 0;
};

}  // namespace kbweld
