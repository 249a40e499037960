#include "proof/geodesics.h"

#include <optional>
#include <stdexcept>
#include <string>

#include "core/interner.h"
#include "core/message.h"
#include "fsa/ball.h"
#include "fsa/minimize.h"
#include "fsa/operations.h"
#include "fsa/subsets.h"
#include "proof/search_tree.h"

namespace kbweld {
namespace {

// Builds Pairs, as the product of the difference machine and the acceptor on the second word.
class PairProduct {
 public:
  explicit PairProduct(Dfa machine) : machine_(std::move(machine)), product_(machine_.alphabet()) {}

  Dfa run(const Dfa& acceptor, Budget& budget) {
    states_.intern(packPair(0, 0), budget);
    Table<State> after;
    Table<Arrow> arrows;
    while (product_.size() < states_.size()) {
      const State difference = highHalf(states_[product_.size()]);
      const State state = lowHalf(states_[product_.size()]);
      budget.spend(30 + acceptor.alphabet().letters + 15 * machine_.arrows(difference).size());
      after.assign(acceptor.alphabet().letters, kNoState);
      for (const Arrow arrow : acceptor.arrows(state)) after[arrow.label] = arrow.target;
      arrows.clear();
      for (const auto [label, target] : machine_.arrows(difference)) {
        const Letter y = rightOf(label);
        if (leftOf(label) == kPad || y == kPad || after[y] == kNoState) continue;
        // A normal form comes first in the dictionary among the geodesics for its element.
        if (difference == 0 && leftOf(label) < y) continue;
        arrows.push({label, states_.intern(packPair(target, after[y]), budget).id});
      }
      product_.addState(difference == 0 ? 1 : 0, arrows);
    }
    return std::move(minimizer_.run(product_, budget));
  }

 private:
  Dfa machine_;
  KeyInterner states_;
  Dfa product_;
  Minimizer minimizer_;
};

Nfa firstWords(const Dfa& pairs, Budget& budget) {
  Nfa words = toNfa(pairs, budget);
  words.alphabet.variables = 1;
  for (Nfa::Edge& edge : words.edges) edge.label = leftOf(edge.label);
  return words;
}

// Tests whether Geo is closed, by running it on both words of Pairs.
class ClosureTest {
 public:
  // The pair (u,v) and a letter x such that v x is in Geo and u x is not.
  struct Gap {
    Equation pair;
    Letter letter;
  };

  ClosureTest(const Dfa& pairs, const Dfa& geo, Budget& budget) : pairs_(pairs), geo_(geo) {
    states_.intern(packPair(0, geoStates_.intern(packPair(0, 0), budget).id), budget);
  }

  [[nodiscard]] bool hasEnded() const { return next_ == states_.size(); }

  // Looks at one more state. Calls `report` for its gaps, perhaps again after a limit.
  template <class Report>
  void advance(const Report& report, Budget& budget) {
    const State state = highHalf(states_[next_]);
    const std::uint64_t both = geoStates_[lowHalf(states_[next_])];
    const State ofU = highHalf(both);
    const State ofV = lowHalf(both);
    budget.spend(30 + 60 * pairs_.arrows(state).size());
    if (pairs_.isAccepting(state) && ofU != ofV) {
      for (const auto [x, target] : geo_.arrows(ofV)) {
        if (geo_.isAccepting(target) && !geo_.isAccepting(geo_.step(ofU, x))) {
          report(Gap{tree_.pathTo(next_), static_cast<Letter>(x)});
        }
      }
    }
    // Pairs is trim and Geo holds both words of each pair, so Geo can follow every arrow.
    for (const auto [label, target] : pairs_.arrows(state)) {
      const auto next = packPair(geo_.step(ofU, leftOf(label)), geo_.step(ofV, rightOf(label)));
      tree_.makeRoom();
      if (states_.intern(packPair(target, geoStates_.intern(next, budget).id), budget).isNew) {
        tree_.add(next_, label);
      }
    }
    ++next_;
  }

 private:
  const Dfa& pairs_;
  const Dfa& geo_;
  KeyInterner geoStates_;
  KeyInterner states_;
  SearchTree tree_;
  State next_ = 0;
};

}  // namespace

// The work on one set of differences. A stage is dropped when its result is known.
class GeodesicSearch::Round {
 public:
  explicit Round(Dfa machine) : differences(machine.size()), product(std::move(machine)) {}

  void build(const Dfa& acceptor, Budget& budget) {
    if (product) {
      pairs = product->run(acceptor, budget);
      product.reset();
    }
    if (geo.size() == 0) {
      if (!subsets) budget.runWhole([&] { subsets.emplace(firstWords(pairs, budget), budget); });
      geo = std::move(minimizer.run(subsets->run(budget), budget));
      subsets.reset();
    }
    if (!test) test.emplace(pairs, geo, budget);
  }

  const State differences;
  std::optional<PairProduct> product;
  Dfa pairs;
  std::optional<SubsetConstruction> subsets;
  Minimizer minimizer;
  Dfa geo;
  std::optional<ClosureTest> test;
  std::size_t gaps = 0;
};

GeodesicSearch::GeodesicSearch(std::vector<Letter> inverse, Dfa acceptor,
                               const std::vector<Word>& differences, const Reduce& reduce,
                               Budget& budget)
    : acceptor_(std::move(acceptor)),
      reduce_(reduce),
      differences_(std::move(inverse), reduce, budget) {
  for (const Word& difference : differences) differences_.add(difference, budget);
}

GeodesicSearch::~GeodesicSearch() = default;

const Dfa& GeodesicSearch::run(Budget& budget) {
  // Most gaps show no new difference, and a round is cheaper than mending too many of them.
  constexpr std::size_t kGapsForEachDifference = 20;
  const auto mend = [&](const ClosureTest::Gap& gap) {
    Word normalForm = gap.pair.right;
    normalForm.push_back(gap.letter);
    reduce_(normalForm, budget);
    differences_.addPath(gap.pair.left, normalForm, differences_.add({gap.letter}, budget), budget);
    ++round_->gaps;
  };
  for (;; round_.reset()) {
    if (!round_) {
      round_ = std::make_unique<Round>(
          budget.runWhole([&] { return differences_.machine(budget).automaton; }));
    }
    Round& round = *round_;
    round.build(acceptor_, budget);
    const auto line = [&] {
      return message("geodesics: ", round.differences, " differences, ", round.pairs.size(),
                     " states for pairs, ", round.geo.size(), " for words");
    };
    budget.stage(line);
    budget.progress(line);
    while (!round.test->hasEnded() && round.gaps < kGapsForEachDifference * round.differences) {
      round.test->advance(mend, budget);
    }
    if (round.gaps == 0) return round.geo;
    if (differences_.size() == round.differences) {
      throw std::logic_error("a missing geodesic has no new word difference");
    }
  }
}

Dfa geodesicsOfFiniteGroup(std::size_t letterCount, const Reduce& reduce, Budget& budget) {
  const auto toNormalForm = [&](Word& word) { reduce(word, budget); };
  const Ball group(lettersAsWords(letterCount), SIZE_MAX, SIZE_MAX, toNormalForm, budget);
  Dfa geodesics({static_cast<std::uint32_t>(letterCount), 1});
  Table<Arrow> arrows;
  for (const std::size_t sphere : group.spheres) {
    for (const std::size_t end = geodesics.size() + sphere; geodesics.size() < end;) {
      arrows.clear();
      for (Label x = 0; x < letterCount; ++x) {
        const State target = group.products[geodesics.size() * letterCount + x];
        if (target >= end) arrows.push({x, target});
      }
      geodesics.addState(1, arrows);
      budget.spend(10 + letterCount);
    }
  }
  return minimize(geodesics, budget);
}

}  // namespace kbweld
