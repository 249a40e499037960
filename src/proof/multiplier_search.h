#pragma once

#include <optional>
#include <vector>

#include "core/random.h"
#include "proof/differences.h"
#include "proof/multiplier.h"
#include "proof/samples.h"
#include "proof/totality.h"
#include "proof/triangles.h"

namespace kbweld {

// What has been learnt about the multipliers. It outlives a search, and saves the next one work.
struct MultiplierHints {
  std::vector<Word> differences;
  // Products that needed new differences. Unlike those, they stay apt when the rules improve.
  std::vector<Sample> products;
  Work roundWork = 0;  // What it took to build and check the last multiplier.
};

// Adds word differences until the general multiplier of some symbols is total.
class MultiplierSearch {
 public:
  // Without kTotal the search ends with its first multiplier, and the caller tells it what is
  // missing.
  enum class Goal : std::uint8_t { kTotal, kAny };

  // `reduce` must lead every word to an accepted one. The acceptor, the symbols and the hints must
  // outlive this object.
  MultiplierSearch(const Dfa& acceptor, Reduce reduce, const Triangulation& symbols,
                   std::vector<Word> differences, MultiplierHints& hints, Goal goal,
                   Budget& budget);
  MultiplierSearch(const MultiplierSearch&) = delete;
  MultiplierSearch& operator=(const MultiplierSearch&) = delete;

  // Returns true when the multiplier is total, and false if different accepted words turn out to be
  // equal. It need not end if they do not fellow-travel. Resumable.
  bool run(Budget& budget);

  // After false: equations that reduction does not show.
  [[nodiscard]] const std::vector<Equation>& equations() const { return equations_; }
  // How often a multiplier has been built, which needs an acceptor without obvious faults.
  [[nodiscard]] std::size_t rounds() const { return rounds_; }

  // After true. The multiplier is minimal, and exchanging its words mirrors its colours.
  [[nodiscard]] const Dfa& multiplier() const { return multiplier_; }
  [[nodiscard]] const Colouring& colouring() const { return colouring_; }
  [[nodiscard]] bool isFunctional() const { return isFunctional_; }
  [[nodiscard]] const DifferenceAutomaton& machine() const { return machine_; }

  // The word difference of each state of the multiplier, as a member of `differences`.
  Table<State> findDifferences(DifferenceSet& differences, Budget& budget) const;

  // Each of these makes the next run build another multiplier, or return false.
  // Adds what it takes to give a pair the colour that it should have.
  void addPair(const Equation& pair, Colour colour, Budget& budget);
  // Adds the products of the differences of some pairs of states.
  void addProducts(std::span<const std::uint64_t> pairs, Budget& budget);

 private:
  enum class Stage : std::uint8_t { kColours, kSamples, kMachine, kProduct, kTotality, kDone };

  void begin(Budget& budget);
  Word sampleWord(Budget& budget);
  void sample(Budget& budget);
  void buildMachine(Budget& budget);
  void buildProduct(Budget& budget);
  void checkTotality(Budget& budget);
  bool addProduct(Word u, Word factor, Budget& budget);

  const Dfa& acceptor_;
  AcceptorTable table_;
  Reduce reduce_;
  const Triangulation& symbols_;
  Presentation free_;
  std::vector<Word> seeds_;
  MultiplierHints& hints_;
  Goal goal_;
  std::size_t sampleLength_;

  Stage stage_ = Stage::kColours;
  std::size_t rounds_ = 0;
  std::vector<Equation> equations_;
  DifferenceSet differences_;
  Colouring colouring_;
  Random random_{0};
  Work quietWork_ = 0;
  DifferenceAutomaton machine_;
  std::optional<MultiplierProduct> product_;
  Dfa multiplier_;
  std::optional<TotalityCheck> totality_;
  std::size_t nextFailure_ = 0;
  bool isFunctional_ = false;
};

}  // namespace kbweld
