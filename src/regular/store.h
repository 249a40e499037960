#pragma once

#include <vector>

#include "core/interner.h"
#include "core/word.h"

namespace kbweld {

// The finite set S of rules, with its parts (Epstein and Sanders 5.4). It holds no rule twice.
class Store {
 public:
  enum class List : std::uint8_t { kConsidered, kNow, kNew, kDelete };
  using Id = std::uint32_t;

  [[nodiscard]] Id size() const { return static_cast<Id>(rules_.size()); }
  // These views last until the next insertion.
  [[nodiscard]] WordView left(Id id) const {
    return {letters_.data() + rules_[id].begin, rules_[id].leftLength};
  }
  [[nodiscard]] WordView right(Id id) const {
    return {letters_.data() + rules_[id].begin + rules_[id].leftLength, rules_[id].rightLength};
  }
  [[nodiscard]] List list(Id id) const { return rules_[id].list; }
  [[nodiscard]] bool hasPriority(Id id) const { return rules_[id].priority; }
  void move(Id id, List list) { rules_[id].list = list; }
  void givePriority(Id id) { rules_[id].priority = true; }

  // Some rule with this left side, or kNotFound.
  [[nodiscard]] Id find(WordView left) const;
  // Puts a rule into `list` if it is not in S, or only in Delete.
  Id insert(WordView left, WordView right, List list, Budget& budget);
  // Drops the rules in Delete. The others keep their order, but not their numbers.
  void purge(Budget& budget);

 private:
  struct Rule {
    std::size_t begin;
    std::uint32_t leftLength;
    std::uint32_t rightLength;
    std::uint32_t hash;
    List list;
    bool priority;
  };

  void add(Rule rule, WordView left, WordView right, Budget& budget);

  Table<Rule> rules_;
  Table<Letter> letters_;
  HashIndex byLeftSide_;
};

}  // namespace kbweld
