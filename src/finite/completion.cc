#include "finite/completion.h"

#include <string>

#include "core/error.h"

namespace kbweld {
namespace {

constexpr std::size_t kOverlapsPerBlock = 128;
constexpr std::size_t kMostOverlapsAtOnce = 4096;
constexpr std::size_t kMostLettersAtOnce = 500'000;

std::size_t rankOf(WordView left, WordView right) { return std::max(left.size(), right.size()); }

}  // namespace

FiniteCompletion::FiniteCompletion(const Presentation& presentation, Ordering ordering)
    : inverse_(presentation.inverse),
      ordering_(std::move(ordering)),
      rules_(presentation.letterCount()),
      simplifiers_(1) {
  for (const Equation& relation : presentation.relations) {
    addEquation(relation.left, relation.right);
  }
  for (auto x = static_cast<Letter>(inverse_.size()); x-- > 0;) {
    const Letter product[] = {x, inverse_[x]};
    if (inverse_[x] != kNoLetter) waiting_.push({product, {}, 0});
  }
}

void FiniteCompletion::addEquation(WordView left, WordView right) {
  waiting_.push({left, right, 1});
  if (stage_ >= Stage::kFinish) {
    pass_ = {.start = mark()};
    stage_ = Stage::kAdmit;
  }
}

void FiniteCompletion::adoptConfluent(const std::vector<Equation>& rules, Budget& budget) {
  RuleSet adopted(inverse_.size());
  const auto refuse = [](const std::string& found) {
    throw InputError("expected a reduced confluent system, found " + found);
  };
  for (const auto& [left, right] : rules) {
    budget.spend(5 * (left.size() + right.size()));
    if (!ordering_.less(right, left)) refuse("a rule that does not decrease");
    if (!adopted.index().isIrreducible(left)) refuse("a left side that contains another");
    adopted.add(left, right, budget);
  }
  if (!adopted.retired().empty()) refuse("a left side that contains another");
  for (const Equation& rule : rules) {
    budget.spend(5 * rule.right.size());
    if (!adopted.index().isIrreducible(rule.right)) refuse("a reducible right side");
  }
  for (auto& [left, right] : equations(budget)) {
    rewriter_.reduce(adopted, left, budget);
    rewriter_.reduce(adopted, right, budget);
    if (left != right) refuse("a relation whose sides have different reduced forms");
  }
  rules_ = std::move(adopted);
  waiting_ = {};
  stage_ = Stage::kConfluent;
}

std::vector<Equation> FiniteCompletion::equations(Budget& budget) const {
  std::vector<Equation> result;
  const auto copy = [&](WordView left, WordView right) {
    budget.spend(100 + left.size() + right.size());
    result.push_back({toWord(left), toWord(right)});
  };
  forEachRule(copy);
  for (const RuleId rule : rules_.retired()) copy(rules_.left(rule), rules_.right(rule));
  waiting_.forEach(copy);
  return result;
}

void FiniteCompletion::run(Budget& budget) {
  while (stage_ != Stage::kConfluent) {
    if (stage_ == Stage::kAdmit) admit(budget);
    if (stage_ == Stage::kCollect) collect(budget);
    if (stage_ == Stage::kResolve) resolve(budget);
    if (stage_ == Stage::kFinish) finish(budget);
    budget.progress([&] {
      return "finite completion: " + std::to_string(ruleCount()) + " rules, " +
             std::to_string(waitingCount()) + " equations waiting, overlaps up to length " +
             std::to_string(overlapBound_);
    });
  }
}

// Rewriting can take exponential time, so an equation gets a bounded effort and then waits.
Work FiniteCompletion::effortFor(std::size_t letters) const {
  return 20'000 + std::min<Work>(300 * letters, 10 * kMillisecond) + 8 * letters;
}

// Turns the waiting equations within the bound into rules, shortest first.
void FiniteCompletion::admit(Budget& budget) {
  for (;;) {
    for (Table<RuleId>& retired = rules_.retired(); !retired.empty();) {
      const WordView left = rules_.left(retired.back());
      const WordView right = rules_.right(retired.back());
      waiting_.push({left, right, std::min(rankOf(left, right), ruleBound_)});
      retired.pop();
      budget.spend(50);
    }
    if (waiting_.empty() || waiting_.top().rank > ruleBound_) break;
    admitNext(budget);
    budget.spend(30);
  }
  rules_.compact(budget);
  if (pass_.isOver) {
    endPass(budget);
  } else {
    stage_ = Stage::kCollect;
  }
}

void FiniteCompletion::admitNext(Budget& budget) {
  const auto [left, right, rank] = waiting_.top();
  Simplifier& simplifier = simplifiers_[0];
  simplifier.load(left, {}, right, {});
  Work work = 0;
  const auto outcome = simplifier.simplify(context(), effortFor(left.size() + right.size()), work);
  budget.count(work);
  if (outcome != Simplifier::Outcome::kTrivial) {
    std::size_t newRank = rankOf(simplifier.left(), simplifier.right());
    if (newRank > kMaxWordLength) throw LimitReached(Limit::kMemory);
    if (outcome == Simplifier::Outcome::kRule &&
        newRank <= std::max(ruleBound_, rank <= 1 ? rankOf(left, right) : 0)) {
      budget.expectRules(ruleCount() + 1);
      rules_.add(simplifier.left(), simplifier.right(), budget);
      peak_ = std::max(peak_, ruleCount());
    } else {
      newRank = std::max(newRank, rank + 1);
      waiting_.push({simplifier.left(), simplifier.right(), newRank});
    }
  }
  waiting_.pop(rank);
}

// Returns whether the right side is now irreducible. It is left alone if it would grow too long.
bool FiniteCompletion::reduceRight(RuleId rule, std::size_t maxLength, Budget& budget) {
  const WordView right = rules_.right(rule);
  Work work = 10 + 3 * right.size();
  bool isDone = isReduced(right);
  if (!isDone) {
    rewriter_.load(right);
    isDone = rewriter_.advance(rules_, effortFor(right.size()), work);
    const WordView reduced = rewriter_.word();
    if (reduced.size() > kMaxWordLength) throw LimitReached(Limit::kMemory);
    if (reduced.size() <= std::max(maxLength, right.size())) {
      rules_.setRight(rule, reduced);
    } else {
      isDone = false;
    }
  }
  budget.count(work);
  return isDone;
}

// Gathers the next overlaps of the pass. Few are taken while there are few rules, since then each
// new rule matters to the next critical pair.
void FiniteCompletion::collect(Budget& budget) {
  const std::size_t count = std::clamp<std::size_t>(
      std::min(ruleCount() / 4, kMostLettersAtOnce / overlapBound_), 8, kMostOverlapsAtOnce);
  RuleId rule = rules_.firstSince(pass_.current);
  while (overlaps_.size() < count) {
    while (rule < rules_.endId() && !rules_.isActive(rule)) ++rule;
    if (rule == rules_.endId()) {
      pass_.isOver = overlaps_.empty();
      break;
    }
    if (!pass_.isWalking || rules_.serial(rule) != pass_.current) {
      reduceRight(rule, ruleBound_, budget);
      walk_.start(overlapBound_, rules_.progress(rule));
      pass_.current = rules_.serial(rule);
      pass_.walkStart = mark();
      pass_.isWalking = true;
    }
    Work work = 0;
    if (walk_.collect(rules_, rule, overlaps_, count, work)) {
      rules_.progress(rule++) = {pass_.walkStart, overlapBound_};
      pass_.wasCut = pass_.wasCut || walk_.wasCut();
      pass_.isWalking = false;
      ++pass_.current;
    }
    pass_.walkWork += work;
    budget.spend(work);
  }
  work_ += overlaps_.size();
  stage_ = Stage::kResolve;
}

void FiniteCompletion::resolve(Budget& budget) {
  const std::size_t count = (overlaps_.size() + kOverlapsPerBlock - 1) / kOverlapsPerBlock;
  if (blocks_.size() < count) blocks_.resize(count);
  if (count < 4) {
    for (std::size_t block = 0; block < count; ++block) {
      resolveBlock(block, simplifiers_[0], budget);
    }
  } else if (!std::all_of(blocks_.data(), blocks_.data() + count,
                          [](const Block& block) { return block.isDone; })) {
    simplifiers_.resize(
        std::max(simplifiers_.size(), std::min<std::size_t>(count, budget.threads())));
    budget.inParallel(count, [&](std::size_t block, unsigned worker, Budget& own) {
      resolveBlock(block, simplifiers_[worker], own);
    });
  }
  for (Block& block : blocks_) {
    for (; !block.equations.empty(); block.equations.pop()) waiting_.push(block.equations.top());
  }
  for (Block& block : blocks_) block.isDone = false;
  overlaps_.clear();
  stage_ = Stage::kAdmit;
}

// Reads the rules and changes only its own block, so blocks can be resolved side by side.
void FiniteCompletion::resolveBlock(std::size_t block, Simplifier& simplifier, Budget& budget) {
  Block& result = blocks_[block];
  if (result.isDone) return;
  result.equations.clear();
  Work work = 0;
  const std::size_t end = std::min(overlaps_.size(), (block + 1) * kOverlapsPerBlock);
  for (std::size_t i = block * kOverlapsPerBlock; i < end; ++i) {
    const Overlap& overlap = overlaps_[i];
    simplifier.load(rules_.right(overlap.first), overlap.partC(rules_), overlap.partA(rules_),
                    rules_.right(overlap.second));
    const Work effort = effortFor(2 * (rules_.left(overlap.first).size() + overlap.tail));
    if (simplifier.simplify(context(), effort, work) == Simplifier::Outcome::kTrivial) continue;
    result.equations.push(
        {simplifier.left(), simplifier.right(),
         std::max<std::size_t>(2, rankOf(simplifier.left(), simplifier.right()))});
    work += 60;
  }
  result.isDone = true;
  budget.count(work);
}

void FiniteCompletion::endPass(Budget& budget) {
  budget.stage([&] {
    return "finite completion: overlaps up to length " + std::to_string(overlapBound_) + " give " +
           std::to_string(ruleCount()) + " rules, " + std::to_string(waitingCount()) + " waiting";
  });
  const bool isQuiet = pass_.start == mark();
  stage_ = Stage::kAdmit;
  if (isQuiet && !pass_.wasCut && waiting_.empty()) stage_ = Stage::kFinish;
  step_ = (work_ - pass_.startWork) * 200 < pass_.walkWork ? step_ + (step_ + 1) / 2 : 1;
  if (pass_.wasCut) overlapBound_ = std::min(overlapBound_ + step_, OverlapWalk::kAnyLength);
  step_ = std::min(step_, overlapBound_);
  ruleBound_ = std::max(ruleBound_, overlapBound_);
  if (!pass_.wasCut && !waiting_.empty()) ruleBound_ = std::max(ruleBound_, waiting_.top().rank);
  pass_ = {.start = mark(), .startWork = work_};
}

// All critical pairs resolve. It remains to reduce the right sides.
void FiniteCompletion::finish(Budget& budget) {
  for (RuleId rule = rules_.firstSince(pass_.current); rule < rules_.endId();) {
    if (!rules_.isActive(rule) || reduceRight(rule, kMaxWordLength, budget)) {
      pass_.current = rules_.serial(rule++) + 1;
    }
    budget.spend(1);
  }
  stage_ = Stage::kConfluent;
}

}  // namespace kbweld
