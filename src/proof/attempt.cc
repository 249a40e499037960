#include "proof/attempt.h"

#include "core/message.h"

namespace kbweld {
namespace {

constexpr std::size_t kMostAxiomFailures = 2000;

}  // namespace

ProofAttempt::ProofAttempt(const Presentation& presentation, DifferenceAutomaton rules,
                           MultiplierHints& hints, Budget& budget)
    : letters_(presentation.inverse),
      symbols_(presentation.inverse),
      ruleDifferences_(std::move(rules.labels)),
      hints_(hints),
      reducer_(std::make_shared<AutReducer>(std::move(rules.automaton), budget)) {
  symbols_.addRelators(presentation.relators(), budget);
}

std::vector<AxiomCheck::Triple> ProofAttempt::triples() const {
  std::vector<AxiomCheck::Triple> result;
  const std::vector<Colour>& mirrored = search_->mirrored();
  for (const auto& [first, second, product] : symbols_.triangles) {
    const Colour a = search_->colourOf(first);
    const Colour b = search_->colourOf(second);
    const Colour c = search_->colourOf(product);
    result.push_back({a, b, c});
    result.push_back({mirrored[b], mirrored[a], mirrored[c]});
  }
  // If a multiplier is not a function then one of these fails, and shows two equal words.
  for (Colour colour = 1; colour < mirrored.size() && !search_->isFunctional(); ++colour) {
    result.push_back({colour, mirrored[colour], search_->colourOf(symbols_.identity)});
  }
  return result;
}

void ProofAttempt::startSearch(const Triangulation& symbols, std::vector<Word> differences,
                               Budget& budget) {
  search_ = std::make_unique<MultiplierSearch>(acceptor_, reduceWith(*reducer_), symbols,
                                               std::move(differences), hints_, budget);
}

bool ProofAttempt::run(Budget& budget) {
  if (!search_) {
    reducer_->prefixFinder().finish(budget);
    budget.runWhole([&] {
      acceptor_ = wordAcceptor(reducer_->prefixFinder(), reducer_->rules().letterCount(), budget);
      startSearch(letters_, ruleDifferences_, budget);
    });
    budget.stage([&] {
      return message("acceptor: ", reducer_->prefixFinder().size(), " states, ", acceptor_.size(),
                     " when minimal");
    });
  }
  // The letters go first. They show most faults of the acceptor, and at less cost.
  if (!hasLetters_ && search_->run(budget)) {
    if (symbols_.words.size() > letters_.words.size()) {
      budget.runWhole([&] { startSearch(symbols_, search_->machine().labels, budget); });
    }
    hasLetters_ = true;
  }
  if (!search_->run(budget)) {
    equations_ = search_->equations();
    return false;
  }
  const Dfa& multiplier = search_->multiplier();
  if (!axioms_) {
    budget.runWhole([&] {
      axioms_.emplace(multiplier, search_->colourOf(symbols_.identity), triples(), budget);
    });
  }
  const auto& failures = axioms_->run(kMostAxiomFailures, budget);
  while (equations_.size() < failures.size()) {
    const auto& [pair, colour] = failures[equations_.size()];
    equations_.push_back({pair.right, imageUnder(multiplier, colour, pair.left, budget)});
  }
  budget.stage([&] {
    return message("axioms: ", axioms_->size(), " states, ", failures.size(), " failures");
  });
  return failures.empty();
}

}  // namespace kbweld
