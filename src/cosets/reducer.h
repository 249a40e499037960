#pragma once

#include <optional>
#include <vector>

#include "cosets/members.h"
#include "fsa/minimize.h"
#include "regular/rule_automaton.h"

namespace kbweld {

// The equation left = member right in the group, so that H left = H right.
struct CosetRule {
  Word left;
  Word right;
  Factor member = 0;
};

// Reduces words as representatives of cosets. Its rules are those of the group, and the pairs (u,v)
// with v < u that a difference machine leads from a member of the subgroup to the identity. Such a
// rule applies only at the start of a word.
//
// The shortest prefix to which one applies is found by a subset construction whose states are built
// on first use. A state holds, for each difference that u can reach, the best standing of a word v.
class CosetReducer {
 public:
  // Each start must be a member other than the identity. The members must outlive this object.
  CosetReducer(const Members& members, DifferenceAutomaton machine, std::vector<State> starts,
               Budget& budget);

  // Appends to `trail` the members by which the old word is their product times the new one. If
  // this throws, the word is lost.
  void reduce(Word& word, Product& trail, Budget& budget);
  // Whether a rule of cosets applies to a prefix.
  bool hasReduciblePrefix(WordView word, Budget& budget) { return scan(word, budget) != 0; }
  // The minimal automaton for the irreducible words. A call that is stopped keeps its work.
  Dfa acceptor(const Dfa& ofGroup, Budget& budget);

  [[nodiscard]] const DifferenceAutomaton& machine() const { return machine_; }
  [[nodiscard]] const std::vector<State>& starts() const { return starts_; }
  // The rules that have been applied, oldest first. Very many are forgotten.
  [[nodiscard]] const std::vector<CosetRule>& used() const { return used_; }

 private:
  // How v compares with u in the dictionary, unless it has ended one letter ago. Each standing
  // allows all that the earlier ones do. An entry of a set is 4 difference + standing.
  enum Standing : std::uint8_t { kEnded, kLater, kSame, kEarlier, kHopeless };
  static constexpr State kFinal = kNoState - 1;

  static bool endsRule(Standing standing) { return standing == kEnded || standing == kEarlier; }
  static std::optional<Standing> advance(Standing standing, Letter x, Letter y);
  State step(State from, Letter x, Budget& budget) {
    const State to = table_[from * letters_ + x];
    return to != kNoState ? to : build(from, x, budget);
  }
  bool follow(std::span<const std::uint32_t> set, Letter x, Budget& budget);
  [[nodiscard]] Table<std::uint8_t> findNeeds(const Dfa& ofGroup, Budget& budget) const;
  State build(State from, Letter x, Budget& budget);
  State intern(Budget& budget);
  std::size_t scan(WordView word, Budget& budget);
  const CosetRule& ruleFor(WordView left, Budget& budget);
  [[nodiscard]] CosetRule traceBack(WordView left, Budget& budget) const;

  const Members& members_;
  DifferenceAutomaton machine_;
  std::vector<State> starts_;
  std::size_t letters_;
  ArrowIndex out_;
  ArrowIndex in_;

  SequenceInterner<std::uint32_t> sets_;
  Table<State> table_;
  Table<State> history_;  // The set before each letter of the last scan.
  Table<std::uint32_t> next_;
  Table<std::uint8_t> best_;
  Table<std::uint64_t> isReached_;

  std::vector<CosetRule> used_;
  HashIndex byLeftSide_;
  std::size_t usedLetters_ = 0;

  // For each state of the group's acceptor and each difference, the least standing from which a
  // rule can be completed within a normal form of the group, or kHopeless.
  Table<std::uint8_t> needs_;
  // The states of the acceptor: a set without its hopeless entries, then a state of the group's.
  SequenceInterner<std::uint32_t> states_;
  Dfa acceptor_;
  Minimizer minimizer_;
};

}  // namespace kbweld
