// Rewriting many short words side by side.
#pragma once

#include <cstdint>
#include <vector>

#include "core/budget.h"
#include "core/table.h"
#include "core/word.h"
#include "finite/rule_set.h"

namespace kbweld {

// With many rules nearly every step of the index automaton misses the cache, and each step of one
// word must wait for the last. Here every word takes one step in turn, so the misses overlap.
class BatchRewriter {
 public:
  // A longer word should go to a Rewriter.
  static constexpr std::size_t kMaxLength = 2000;

  void clear();
  // Adds the word (head)(tail). The words are numbered from 0.
  void add(WordView head, WordView tail = {});
  // Rewrites all words, but gives up on one that grows or takes long. Returns the work done.
  Work run(const RuleSet& rules);
  // After run: a descendant of the word, and whether that is known to be irreducible.
  [[nodiscard]] WordView word(std::size_t i) const {
    return {letters_.data() + lanes_[i].begin, letters_.data() + lanes_[i].done};
  }
  [[nodiscard]] bool isFinished(std::size_t i) const { return lanes_[i].isFinished; }

 private:
  // As in Rewriter: letters_[begin, done) is irreducible, and letters_[next, end) is unread.
  struct Lane {
    std::uint32_t begin;
    std::uint32_t done;
    std::uint32_t next;
    std::uint32_t end;
    State state;
    bool isFinished;
  };

  bool rewrite(Lane& lane, const RuleSet& rules);
  void close(Lane& lane);

  Table<Letter> letters_;
  Table<State> states_;  // The state before each letter of an irreducible part.
  std::size_t used_ = 0;
  std::size_t longest_ = 0;
  Table<Lane> lanes_;
  std::vector<Lane*> running_;
  std::vector<Lane*> halted_;
};

}  // namespace kbweld
