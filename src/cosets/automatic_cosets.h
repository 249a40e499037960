#pragma once

#include <memory>
#include <vector>

#include "cosets/attempt.h"

namespace kbweld {

// What is saved of the search for an automatic coset system.
struct CosetFindings {
  std::vector<Product> members;  // The definitions of those after the generators and the identity.
  std::vector<Equation> rules;   // The two sides of each differ by a member.
  // The reducer's machine.
  std::vector<Word> differences;
  std::vector<Word> starts;

  bool operator==(const CosetFindings&) const = default;
};

// Looks for an automatic coset system in a group whose shortlex normal forms are proved. As for
// groups, attempts at a proof only spend work that completion has earned for them.
class AutomaticCosets {
 public:
  // The generators and the group's acceptor must outlive this object. `differences` are those that
  // the group's multipliers are known to need.
  AutomaticCosets(const Presentation& group, Reduce reduce, const Dfa& groupAcceptor,
                  std::vector<Word> differences, const std::vector<Word>& generators,
                  Budget& budget);
  AutomaticCosets(const AutomaticCosets&) = delete;
  AutomaticCosets& operator=(const AutomaticCosets&) = delete;

  // Only before the first step. Throws InputError unless every rule and start is shown to be true.
  void restore(const CosetFindings& findings, Budget& budget);
  [[nodiscard]] CosetFindings findings(Budget& budget) const;

  // Does one pass of completion, or goes on with a proof for as long as it has credit. Resumable.
  void step(Budget& budget);
  // The attempt that succeeded, or null.
  [[nodiscard]] const CosetProofAttempt* proof() const {
    return isProved_ ? attempt_.get() : nullptr;
  }
  [[nodiscard]] CosetReducer& reducer() const { return completion_.reducer(); }
  Members& members() { return members_; }

  // Needs the proof. Relators for the subgroup in its generators.
  std::set<Word> relators(Budget& budget);

 private:
  [[nodiscard]] Work credit() const;
  void complete(Budget& budget);
  void prove(Budget& budget);

  Members members_;
  CosetProofAttempt::Setting setting_;
  CosetCompletion completion_;
  std::unique_ptr<CosetProofAttempt> attempt_;
  std::size_t version_ = 0;  // Of the completion when it was last looked at.
  Work completionWork_ = 0;
  Work lastChange_ = 0;
  Work proofWork_ = 0;
  bool isProved_ = false;
};

}  // namespace kbweld
