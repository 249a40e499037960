// The scout of a finite completion: a second completion of the same presentation, in shortlex
// order. Its rules are consequences of the relations, so the shortest of them are passed on. It
// guards against two dangers.
//
// In a wreath product ordering, short relations hide behind long words, and the rules multiply for
// want of them. Shortlex order finds them soon.
//
// If short overlaps come first and short relations have exponentially many consequences, a long
// relation never gets its turn, though it may make everything collapse. The scout then takes the
// rules in order of age.
#include <map>

#include "finite/completion.h"

namespace kbweld {

void FiniteCompletion::makeScout() {
  if (priority_ == Priority::kOldFirst) return;
  const bool isWreath = ordering_.kind > Ordering::Kind::kWtlex;
  scout_ =
      std::make_unique<FiniteCompletion>(Presentation{inverse_, {}}, Ordering{},
                                         isWreath ? Priority::kShortFirst : Priority::kOldFirst);
}

void FiniteCompletion::runScout(Budget& budget) {
  const bool isAlwaysNeeded = scout_->priority_ == Priority::kShortFirst;
  if (isAlwaysNeeded || isNeglecting_) {
    const Work share = work_ / (isAlwaysNeeded ? 2 : 4);
    try {
      while (!scout_->isConfluent() && scout_->work_ < share) scout_->advance(budget);
    } catch (const LimitReached& reached) {
      // The limit on rules is meant for the rules that the user gets.
      if (reached.limit() != Limit::kRules) throw;
    }
    learnFromScout();
    if (scout_->isConfluent()) scout_.reset();
  }
  nextScouting_ = work_ + work_ / 2;
  stage_ = Stage::kAdmit;
}

void FiniteCompletion::learnFromScout() {
  if (scout_->isConfluent() && ordering_ == scout_->ordering_) {
    scout_->forEachRule([&](WordView left, WordView right) {
      waiting_.push({left, right, kGivenRank});
    });
    return;
  }
  // All its rules of the least lengths, and more of them the more it has.
  std::map<std::size_t, std::size_t> countByLength;
  scout_->forEachRule([&](WordView left, WordView) { ++countByLength[left.size()]; });
  const std::size_t wanted = 200 + scout_->ruleCount() / 32;
  std::size_t count = 0;
  std::size_t maxLength = 0;
  for (auto at = countByLength.begin(); at != countByLength.end() && count < wanted; ++at) {
    maxLength = at->first;
    count += at->second;
  }
  scout_->forEachRule([&](WordView left, WordView right) {
    if (left.size() <= maxLength) waiting_.push({left, right, rankOf(left, right)});
  });
}

}  // namespace kbweld
