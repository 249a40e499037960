// Rules with an index for look-up, and the steps that they make.
#pragma once

#include <functional>
#include <vector>

#include "terms/workspace.h"

namespace kbweld::terms {

// The index is a discrimination tree: a trie of the first symbols of the left sides in prefix
// notation, with one wildcard for all variables.
class RuleSet {
 public:
  // The left side must not be a variable. If this throws, the set has the rules that it had.
  void add(Rule rule, Workspace& workspace);
  [[nodiscard]] bool empty() const { return entries_.empty(); }

 private:
  friend class Rewriter;

  struct Entry {
    Rule rule;
    std::uint32_t next;  // The rule before it at the same node.
  };

  [[nodiscard]] std::uint32_t child(std::uint32_t node, Symbol symbol) const {
    const std::uint32_t edge = edges_.find(packPair(node, symbol));
    return edge == kNotFound ? kNotFound : edge + 1;
  }

  KeyInterner edges_;  // Edge e leads to node e + 1, and node 0 is the root.
  Table<std::uint32_t> lastAtNode_;
  Table<Entry> entries_;
};

// Applies a set of rules. It remembers terms, so it must not outlive a scope of the store in which
// it was used, and the rules must not change meanwhile.
class Rewriter {
 public:
  Rewriter(const RuleSet& rules, Workspace& workspace)
      : rules_(rules), workspace_(workspace), walk_(workspace.store, workspace.budget) {}

  // Calls `visit` with the result of each single step, until it returns false; then so does this.
  // `visit` must not use this rewriter.
  bool forEachStep(Term term, const std::function<bool(Term)>& visit);
  // The result of one step, or kNoTerm.
  Term firstStep(Term term);
  // Rewrites, innermost first, until no rule applies. The rules must terminate.
  Term normalize(Term term) { return normalize(term, false); }
  // The same, but takes only steps that decrease in the term order, and none at a term of
  // kHugeSize. The rules need not terminate. Use only one of the two on a rewriter.
  Term minimize(Term term) { return normalize(term, true); }

 private:
  // The subterms that the index has yet to read form a linked list.
  struct Unread {
    Term term;
    std::uint32_t rest;
  };
  struct Branch {
    std::uint32_t node;
    std::uint32_t unread;
  };

  void findCandidates(Term term);
  Term stepAtRoot(Term term, bool onlyDown);
  Term normalize(Term term, bool onlyDown);

  const RuleSet& rules_;
  Workspace& workspace_;
  Walk walk_;
  Table<Rule> candidates_;
  Table<Unread> unread_;
  Table<Branch> branches_;
  KeyInterner irreducible_;
  TermMap normalForms_;
};

// The reduction set of a term, found breadth first.
class ReductionSet {
 public:
  ReductionSet(Term start, Budget& budget) : budget_(budget) { terms_.intern(start, budget); }

  [[nodiscard]] std::uint32_t size() const { return terms_.size(); }
  Term operator[](std::uint32_t i) const { return static_cast<Term>(terms_[i]); }
  [[nodiscard]] bool contains(Term term) const { return terms_.find(term) != kNotFound; }
  [[nodiscard]] std::uint32_t indexOf(Term term) const { return terms_.find(term); }
  [[nodiscard]] bool isComplete() const { return expanded_ == size(); }

  // Adds the successors of one more term, and shows `visit` those that are new. If it returns
  // false, then so does this, and the set must not be expanded further.
  bool expand(Rewriter& rewriter, const std::function<bool(Term)>& visit);

 private:
  Budget& budget_;
  KeyInterner terms_;
  std::uint32_t expanded_ = 0;
};

}  // namespace kbweld::terms
