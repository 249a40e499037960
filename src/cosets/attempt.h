#pragma once

#include <optional>
#include <vector>

#include "cosets/completion.h"
#include "cosets/multiplier.h"
#include "proof/axioms.h"
#include "proof/samples.h"
#include "proof/totality.h"

namespace kbweld {

// An attempt to prove that the words which one CosetReducer leaves irreducible lie in different
// cosets: that the multipliers are an action of the group on these words in which the subgroup
// fixes the empty word. The manual's chapter on cosets has the argument.
class CosetProofAttempt {
 public:
  // What stays the same from one attempt to the next.
  struct Setting {
    Members& members;
    const std::vector<Word>& generators;
    const Dfa& groupAcceptor;
    Triangulation symbols;
    std::vector<Sample> products;  // Those that needed new differences.
  };

  // The setting and the reducer must outlive the use of this object.
  CosetProofAttempt(Setting& setting, CosetReducer& reducer, Budget& budget);
  CosetProofAttempt(const CosetProofAttempt&) = delete;
  CosetProofAttempt& operator=(const CosetProofAttempt&) = delete;

  // Returns true if the proof is complete, and false if it found equations that the reducer misses.
  // It need not end if the cosets are not automatic. Resumable.
  bool run(Budget& budget);

  // After false.
  [[nodiscard]] const std::vector<CosetEquation>& equations() const { return equations_; }
  [[nodiscard]] bool isPromising() const { return multiplier_.has_value(); }
  // After true.
  [[nodiscard]] const Dfa& acceptor() const { return acceptor_; }
  // The members u g v^-1 other than 1 of the multipliers' pairs, up to inversion.
  [[nodiscard]] Product schreierGenerators(Budget& budget) const;
  // Applies the multipliers of the letters to the empty word, and appends the member of each step.
  Word act(WordView word, Product& trail, Budget& budget) const;

 private:
  enum class Stage : std::uint8_t {
    kAcceptor,
    kSamples,
    kMachine,
    kProduct,
    kTotality,
    kAxioms,
    kGenerators,
    kProved
  };

  void begin(Budget& budget);
  void addStart(State start, Budget& budget);
  bool addProduct(Word u, const Word& factor, Budget& budget);
  void sample(Budget& budget);
  void buildMachine(Budget& budget);
  void buildProduct(Budget& budget);
  void checkTotality(Budget& budget);
  [[nodiscard]] std::vector<AxiomCheck::Triple> triples(Budget& budget) const;
  void checkAxioms(Budget& budget);
  [[nodiscard]] CosetEquation explain(const AxiomCheck::Failure& failure, Budget& budget) const;
  void checkGenerators(Budget& budget);

  Setting& setting_;
  Members& members_;
  CosetReducer& reducer_;
  Stage stage_ = Stage::kAcceptor;
  std::vector<CosetEquation> equations_;

  Dfa acceptor_;
  std::optional<AcceptorTable> table_;
  DifferenceSet differences_;
  std::vector<State> starts_;  // Sorted, with one of each inverse pair.
  Colouring colouring_;
  std::size_t samples_ = 0;
  std::size_t lastUsefulSample_ = 0;
  DifferenceAutomaton machine_;
  std::optional<MultiplierProduct> product_;
  std::optional<CosetMultiplier> multiplier_;
  std::optional<TotalityCheck> totality_;
  bool isFunctional_ = false;
  std::optional<AxiomCheck> axioms_;
};

}  // namespace kbweld
