// Finding the overlaps of a rule through the index automaton.
#pragma once

#include <cstdint>
#include <limits>

#include "core/budget.h"
#include "core/table.h"
#include "finite/rule_set.h"

namespace kbweld {

// The word ABC, where AB is the left side of `first` and BC that of `second`.
struct Overlap {
  RuleId first;
  RuleId second;
  std::uint32_t tail;  // The length of C.

  [[nodiscard]] WordView partA(const RuleSet& rules) const {
    const WordView left = rules.left(first);
    return left.first(left.size() + tail - rules.left(second).size());
  }
  [[nodiscard]] WordView partC(const RuleSet& rules) const { return rules.left(second).last(tail); }
};

// Lists the overlaps ABC of one left side AB that contain no third left side. The others are
// redundant: a third left side splits the critical pair into two that belong to shorter words
// (Kapur, Musser and Narendran). So the walk reads AB without its first letter, then every C up to
// the first match, and turns back when the state no longer reaches into AB.
//
// The words C come in lexicographic order. The walk remembers only the last, so the rules may
// change between two calls of `collect`.
class OverlapWalk {
 public:
  static constexpr std::size_t kAnyLength = std::numeric_limits<std::uint32_t>::max();

  // Starts on the overlaps of at most `maxLength` letters, except those that `known` covers.
  void start(std::size_t maxLength, RuleSet::Progress known);
  // Appends overlaps of `rule` to `found`. Returns true at the end of the walk, and false when
  // `found` has `count` entries or `work` has grown by about a tenth of a millisecond.
  bool collect(const RuleSet& rules, RuleId rule, Table<Overlap>& found, std::size_t count,
               Work& work);
  // Whether longer overlaps may have been passed over.
  [[nodiscard]] bool wasCut() const { return wasCut_; }

 private:
  std::size_t maxLength_ = 0;
  RuleSet::Progress known_;
  RuleId firstNew_ = 0;  // The first rule that known_ does not cover.
  bool wasCut_ = false;
  Table<Letter> path_;  // The next C to try.
  Table<State> states_;
};

}  // namespace kbweld
