#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "cosets/reducer.h"
#include "proof/acceptor.h"
#include "proof/differences.h"

namespace kbweld {

// The equation left = product right in the group.
struct CosetEquation {
  Word left;
  Word right;
  Product product;
};

// Adds the differences u(i)^-1 start v(i) of two words, and returns the first.
State addPathFrom(DifferenceSet& differences, const Presentation& free, WordView start, WordView u,
                  WordView v, Budget& budget);

// Knuth-Bendix completion on the cosets of a subgroup of a group whose shortlex normal forms are
// known. It only collects word differences: nothing relies on it but that its rules are true.
// Every function leaves the object valid if it throws.
class CosetCompletion {
 public:
  // The members and the group's minimal acceptor must outlive this object. The reducer always has
  // the differences `lasting`: away from the subgroup, rules of cosets run through those of the
  // group.
  CosetCompletion(Members& members, const Dfa& groupAcceptor, std::vector<Word> lasting,
                  Budget& budget);

  void add(CosetEquation equation) { waiting_.push_back(std::move(equation)); }
  // Adds differences, and members among them as starts, and makes them the reducer's.
  void adopt(const std::vector<Word>& differences, const std::vector<Word>& starts, Budget& budget);
  // Turns the waiting equations into rules of the reducer.
  void absorb(Budget& budget);
  // Resolves overlaps for about this much work, and absorbs what they give.
  void pass(Work work, Budget& budget);

  [[nodiscard]] CosetReducer& reducer() const { return *reducer_; }
  // Changes whenever the reducer is replaced.
  [[nodiscard]] std::size_t version() const { return version_; }
  [[nodiscard]] bool isExhausted() const { return isExhausted_ && waiting_.empty(); }
  [[nodiscard]] std::size_t ruleCount() const { return entries_.size(); }
  [[nodiscard]] std::vector<CosetRule> rules(Budget& budget) const;

 private:
  struct Entry {
    CosetRule rule;
    bool isActive = true;
    bool isTidy = false;       // For the present reducer.
    std::size_t overlaps = 0;  // How many have been resolved.
  };
  // Irreducible words t for which u t has a left side of the group that starts in u and ends with
  // t. They depend on u only through its state in the group's acceptor. A breadth-first search
  // takes one t to each pair of states (u t, t), and ends where the two agree.
  struct Overlaps {
    std::vector<Word> tails;
    KeyInterner pairs;
    std::vector<Word> paths;
    std::size_t next = 0;
  };

  Overlaps& overlapsOf(WordView left, std::size_t length, Budget& budget);
  void resolve(CosetEquation equation, Budget& budget);
  void store(const CosetRule& rule, Budget& budget);
  void storeUsed(Budget& budget);
  void tidy(std::size_t id, Budget& budget);
  bool mark(const CosetRule& rule, Table<bool>& isNeeded, Budget& budget) const;
  void sew(Budget& budget);
  void install(std::vector<State> starts, Budget& budget);

  Members& members_;
  const Dfa& groupAcceptor_;
  AcceptorTable group_;
  std::vector<Word> lasting_;
  std::vector<Overlaps> overlaps_;
  std::vector<CosetEquation> waiting_;
  std::vector<Entry> entries_;
  HashIndex byLeftSide_;
  bool isSewn_ = true;  // Whether the reducer has the differences of all the rules.
  std::size_t novelties_ = 0;

  DifferenceSet differences_;
  std::unique_ptr<CosetReducer> reducer_;
  std::size_t storedUses_ = 0;
  std::size_t version_ = 0;
  std::size_t bound_ = 2;  // On the length of an overlap.
  bool isExhausted_ = false;
};

}  // namespace kbweld
