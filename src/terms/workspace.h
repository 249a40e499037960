// Matching, unification and critical overlaps.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "terms/store.h"

namespace kbweld::terms {

// A term to which two rules apply, with the two results.
struct Overlap {
  Term peak;
  Term byOuter;
  Term byInner;
};

// The store and the budget of one call, with one substitution and scratch buffers.
class Workspace {
 public:
  Workspace(TermStore& store, Budget& budget) : store(store), budget(budget) {}

  // Each of these replaces the substitution. In `match`, the variables of `term` are constants.
  bool match(Term pattern, Term term);
  bool unify(Term a, Term b);
  // The image under the substitution of the last match, or under the most general unifier.
  Term substitute(Term term);

  // Renames the variables to 0, 1, 2, ... in order of appearance.
  void renameVariables(std::span<Term> terms);
  // Whether no variable occurs twice.
  bool isLinear(Term term);
  // A variable of the right side that the left side lacks, or kNoTerm.
  Term newVariable(Rule rule);

  // Appends the most general terms in which the left side of `inner` lies at a position of the left
  // side of `outer` that is not a variable. The rules are first renamed apart.
  void findOverlaps(Rule outer, Rule inner, bool atRootToo, std::vector<Overlap>& overlaps);

  TermStore& store;
  Budget& budget;

 private:
  struct Frame {
    Term term;
    std::uint32_t entered;
  };

  void clear(bool isUnifier);
  void bind(Term variable, Term value);
  [[nodiscard]] Term valueOf(Term variable) const;
  Term resolve(Term term);
  bool occurs(Term variable, Term term);
  std::vector<Term> variablesOf(std::span<const Term> terms);

  // A unifier is kept in triangular form: a value may hold variables that have values.
  bool isUnifier_ = false;
  Table<Term> values_;
  Table<std::uint32_t> bound_;
  Table<Rule> pairs_;
  Table<Frame> frames_;
  Table<Term> results_;
};

}  // namespace kbweld::terms
