#include "proof/multiplier_search.h"

#include "core/message.h"
#include "regular/wdiff.h"

namespace kbweld {
namespace {

constexpr std::size_t kMostEqualPairs = 2000;
constexpr std::size_t kMostFailures = 3000;
constexpr std::size_t kSampleExcess = 10;
constexpr std::size_t kSampleChange = 8;
constexpr Work kLeastQuietWork = 200'000;
constexpr Work kQuietShare = 20;

// The greatest distance of a state from the start, for states in breadth-first order.
std::size_t depthOf(const Dfa& dfa) {
  Table<std::size_t> depth(1, 0);
  for (State state = 0; state < dfa.size() && state < depth.size(); ++state) {
    for (const Arrow arrow : dfa.arrows(state)) {
      if (arrow.target == depth.size()) depth.push(depth[state] + 1);
    }
  }
  return depth.back();
}

}  // namespace

MultiplierSearch::MultiplierSearch(const Dfa& acceptor, Reduce reduce, const Triangulation& symbols,
                                   std::vector<Word> differences, MultiplierHints& hints, Goal goal,
                                   Budget& budget)
    : acceptor_(acceptor),
      table_(acceptor, budget),
      reduce_(std::move(reduce)),
      symbols_(symbols),
      free_{{symbols.inverse.begin(), symbols.inverse.begin() + symbols.identity}, {}},
      seeds_(std::move(differences)),
      hints_(hints),
      goal_(goal),
      sampleLength_(depthOf(acceptor) + kSampleExcess),
      differences_(free_.inverse, reduce_, budget) {}

bool MultiplierSearch::run(Budget& budget) {
  while (true) {
    for (Equation& equation : differences_.takeEquations()) {
      equations_.push_back(std::move(equation));
    }
    if (!equations_.empty()) return false;
    switch (stage_) {
      case Stage::kColours:
        budget.runWhole([&] { begin(budget); });
        break;
      case Stage::kSamples:
        budget.spend(1);
        budget.runWhole([&] { sample(budget); });
        break;
      case Stage::kMachine:
        budget.runWhole([&] { buildMachine(budget); });
        break;
      case Stage::kProduct:
        buildProduct(budget);
        break;
      case Stage::kTotality:
        checkTotality(budget);
        break;
      case Stage::kDone:
        return true;
    }
  }
}

void MultiplierSearch::begin(Budget& budget) {
  colouring_ = Colouring(symbols_, differences_, budget);
  for (const Word& word : seeds_) differences_.add(word, budget);
  keepSamples(hints_.products, [&](const Sample& product) {
    // A hint for a longer symbol is kept for the search that has that symbol.
    const bool applies =
        product.factor.size() <= 1 || symbols_.words.size() > symbols_.identity + 1;
    return !applies || addProduct(product.word, product.factor, budget);
  });
  stage_ = Stage::kSamples;
}

// Adds the differences of u and u factor. Returns whether there were new ones.
bool MultiplierSearch::addProduct(Word u, Word factor, Budget& budget) {
  const State before = differences_.size();
  reduce_(u, budget);
  Word v = concatenate(u, factor);
  reduce_(v, budget);
  // The product of automata follows only one of the pairs (u,v) and (v,u).
  const auto [uRest, vRest] = std::ranges::mismatch(u, v);
  if (vRest != v.end() && (uRest == u.end() || *uRest > *vRest)) {
    u.swap(v);
    factor = free_.inverseOf(factor);
  }
  const State last = differences_.add(std::move(factor), budget);
  const WordView quotient = differences_[last];
  if (v.size() > u.size() + quotient.size()) {
    equations_.push_back({v, concatenate(u, quotient)});
  } else if (u.size() > v.size() + quotient.size()) {
    equations_.push_back({u, concatenate(v, free_.inverseOf(quotient))});
  } else {
    differences_.addPath(u, v, last, budget);
  }
  return differences_.size() > before;
}

// A random accepted word. It is often a variation on one that needed new differences, since the
// rare differences lie near each other.
Word MultiplierSearch::sampleWord(Budget& budget) {
  Word word;
  std::size_t length = 1 + random_.below(sampleLength_);
  const auto& known = hints_.products;
  if (!known.empty() && random_.below(4) != 0) {
    const WordView base =
        known[known.size() - 1 - random_.below(1 + random_.below(known.size()))].word;
    const auto few = [&] { return random_.below(1 + random_.below(kSampleChange)); };
    for (std::size_t i = few(); i > 0; --i) {
      word.push_back(static_cast<Letter>(random_.below(free_.letterCount())));
    }
    const std::size_t first = std::min(few(), base.size());
    append(word, base.subspan(first, base.size() - first - std::min(few(), base.size() - first)));
    reduce_(word, budget);
    length = word.size() + few();
  }
  extendAtRandom(acceptor_, word, length, random_);
  return word;
}

// Multiplies random words, which finds differences at far less cost than a round does. It ends when
// it has found none for a part of that cost.
void MultiplierSearch::sample(Budget& budget) {
  if (free_.letterCount() == 0 || quietWork_ >= kLeastQuietWork + hints_.roundWork / kQuietShare) {
    quietWork_ = 0;
    hints_.roundWork = 0;
    stage_ = Stage::kMachine;
    return;
  }
  const Work before = budget.spent();
  const Word word = sampleWord(budget);
  bool isUseful = false;
  for (Colour colour = 1; colour <= colouring_.count(); ++colour) {
    if (!addProduct(word, colouring_.factors[colour], budget)) continue;
    hints_.products.push_back({word, colouring_.factors[colour]});
    isUseful = true;
  }
  quietWork_ = isUseful ? 0 : quietWork_ + budget.spent() - before;
}

void MultiplierSearch::buildMachine(Budget& budget) {
  product_.reset();
  machine_ = differences_.machine(budget);

  product_.emplace(table_, machine_, colouring_, budget);
  stage_ = Stage::kProduct;
}

void MultiplierSearch::buildProduct(Budget& budget) {
  const WorkMeter meter(hints_.roundWork, budget);
  product_->explore(kMostEqualPairs, budget);
  std::vector<Equation> equal = product_->equalPairs();
  if (equal.empty()) {
    totality_.reset();
    multiplier_ = budget.runWhole([&] { return product_->multiplier(budget); });
    if (goal_ == Goal::kTotal) totality_.emplace(table_, multiplier_, colouring_.count(), budget);
    nextFailure_ = 0;
    ++rounds_;
  }
  budget.stage([&] {
    return message("multiplier: ", differences_.size(), " differences, ", product_->size(),
                   " states, ",
                   equal.empty() ? message(multiplier_.size(), " when minimal")
                                 : message(equal.size(), " equal pairs"));
  });
  equations_ = std::move(equal);
  product_.reset();
  stage_ = goal_ == Goal::kTotal ? Stage::kTotality : Stage::kDone;
}

void MultiplierSearch::checkTotality(Budget& budget) {
  const WorkMeter meter(hints_.roundWork, budget);
  totality_->explore(kMostFailures, budget);
  const std::vector<MissingProduct>& failures = totality_->failures();
  for (; nextFailure_ < failures.size(); ++nextFailure_) {
    const auto& [word, colour] = failures[nextFailure_];
    if (addProduct(word, colouring_.factors[colour], budget)) {
      hints_.products.push_back({word, colouring_.factors[colour]});
    }
  }
  budget.stage([&] {
    return message("totality: ", totality_->size(), " sets, ", failures.size(), " failures");
  });
  isFunctional_ = totality_->isFunctional();
  stage_ = failures.empty() ? Stage::kDone : Stage::kSamples;
  totality_.reset();
}

// Each state of a trim multiplier has one difference, and the states are in breadth-first order.
Table<State> MultiplierSearch::findDifferences(DifferenceSet& differences, Budget& budget) const {
  Table<State> differenceOf(1, 0);
  Word word;
  for (State state = 0; state < multiplier_.size(); ++state) {
    for (const auto [label, target] : multiplier_.arrows(state)) {
      if (target < differenceOf.size()) continue;
      moveDifference(free_.inverse, differences[differenceOf[state]], label, word);
      differenceOf.push(differences.add(word, budget));
    }
    budget.spend(100 + multiplier_.arrows(state).size());
  }
  return differenceOf;
}

void MultiplierSearch::addPair(const Equation& pair, Colour colour, Budget& budget) {
  stage_ = Stage::kMachine;
  Word product = concatenate(pair.left, colouring_.factors[colour]);
  reduce_(product, budget);
  if (product != pair.right) {
    equations_.push_back({std::move(product), pair.right});
  } else {
    addProduct(pair.left, colouring_.factors[colour], budget);
  }
}

void MultiplierSearch::addProducts(std::span<const std::uint64_t> pairs, Budget& budget) {
  stage_ = Stage::kMachine;
  const Table<State> differenceOf = findDifferences(differences_, budget);
  KeyInterner seen;
  for (const std::uint64_t pair : pairs) {
    const State first = differenceOf[highHalf(pair)];
    const State second = differenceOf[lowHalf(pair)];
    budget.spend(20);
    if (seen.intern(packPair(first, second), budget).isNew) {
      differences_.add(concatenate(differences_[first], differences_[second]), budget);
    }
  }
}

}  // namespace kbweld
