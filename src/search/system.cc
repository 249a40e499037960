#include "search/system.h"

#include <utility>

#include "core/error.h"
#include "finite/completion.h"
#include "fsa/minimize.h"

namespace kbweld {
namespace {

[[noreturn]] void needsWelding() { throw InputError("welding is not available"); }

Lettering sourceLettering(const Problem& problem) {
  problem.source.validate();
  if (problem.letters) throw InputError("other letters than the source's are not available");
  problem.ordering.validate(problem.source.letterCount());
  Lettering lettering{problem.source, problem.ordering, {}, {}};
  for (Letter x = 0; x < problem.source.letterCount(); ++x) lettering.toSource.push_back({x});
  lettering.fromSource = lettering.toSource;
  return lettering;
}

Word substitute(WordView word, const std::vector<Word>& images) {
  Word result;
  for (const Letter x : word) append(result, images[x]);
  return result;
}

}  // namespace

class System::Parts {
 public:
  explicit Parts(Problem given)
      : problem(std::move(given)),
        lettering(sourceLettering(problem)),
        finite(lettering.presentation, lettering.ordering) {}

  // The present rules of a system that is not proved: all its equations, oriented.
  RuleList& presentRules(Budget& budget) {
    if (!present) {
      present.emplace(lettering.presentation.letterCount(), lettering.ordering,
                      finite.equations(budget), budget);
    }
    return *present;
  }

  Problem problem;
  Lettering lettering;
  FiniteCompletion finite;
  Work work = 0;
  std::optional<RuleList> present;
  std::optional<Dfa> acceptor;
};

System::System(Problem problem, Budget& /*budget*/)
    : parts_(std::make_unique<Parts>(std::move(problem))) {}

System::System(Snapshot snapshot, Budget& budget) : System(std::move(snapshot.problem), budget) {
  if (snapshot.attempts.empty() || snapshot.attempts[0].lettering != lettering()) {
    throw InputError("expected an attempt on the letters of the problem");
  }
  const Knowledge& known = snapshot.attempts[0];
  if (known.status == Status::kAutomatic) needsWelding();
  Presentation{lettering().presentation.inverse, known.equations}.validate();
  if (known.status == Status::kFinite) {
    parts_->finite.adoptConfluent(known.equations, budget);
  } else {
    for (const auto& [left, right] : known.equations) parts_->finite.addEquation(left, right);
  }
}

System::~System() = default;

const Problem& System::problem() const { return parts_->problem; }

const Lettering& System::lettering() const { return parts_->lettering; }

Status System::status() const {
  return parts_->finite.isConfluent() ? Status::kFinite : Status::kOpen;
}

std::vector<AttemptSummary> System::attempts() const {
  return {{lettering().toSource, lettering().ordering, status(), parts_->finite.ruleCount(), 0,
           parts_->work}};
}

Snapshot System::snapshot(Budget& budget) const {
  Knowledge known;
  known.lettering = lettering();
  known.status = status();
  known.equations = parts_->finite.equations(budget);
  sortRules(known.equations, budget);
  return {problem(), {std::move(known)}};
}

void System::run(Method method, Budget& budget) {
  if (method == Method::kWeld) needsWelding();
  parts_->present.reset();
  const Work start = budget.spent();
  try {
    parts_->finite.run(budget);
  } catch (...) {
    parts_->work += budget.spent() - start;
    throw;
  }
  parts_->work += budget.spent() - start;
}

bool System::verify(Budget& budget) {
  if (!isProved(status())) throw InputError("expected a proved system, found an open one");
  System again(problem(), budget);
  again.run(Method::kFinite, budget);
  return again.rules(budget) == rules(budget);
}

void System::addRelation(Equation relation, Budget& /*budget*/) {
  problem().source.validate(relation.left);
  problem().source.validate(relation.right);
  Equation copy = relation;
  auto& given = parts_->problem.source.relations;
  auto& inUse = parts_->lettering.presentation.relations;
  for (auto* relations : {&given, &inUse}) {
    if (relations->size() == relations->capacity()) relations->reserve(2 * relations->size() + 1);
  }
  parts_->finite.addEquation(relation.left, relation.right);
  given.push_back(std::move(copy));
  inUse.push_back(std::move(relation));
  parts_->present.reset();
  parts_->acceptor.reset();
}

Word System::fromSource(WordView word) const {
  problem().source.validate(word);
  return substitute(word, lettering().fromSource);
}

Word System::toSource(WordView word) const {
  lettering().presentation.validate(word);
  return substitute(word, lettering().toSource);
}

void System::reduce(Word& word, Budget& budget) {
  lettering().presentation.validate(word);
  if (isProved(status())) {
    parts_->finite.reduce(word, budget);
  } else {
    parts_->presentRules(budget).reduce(word, budget);
  }
}

bool System::isReduced(WordView word, Budget& budget) {
  lettering().presentation.validate(word);
  return isProved(status()) ? parts_->finite.isReduced(word)
                            : parts_->presentRules(budget).isReduced(word);
}

std::optional<std::vector<Equation>> System::rules(Budget& budget) {
  if (!isProved(status())) return parts_->presentRules(budget).rules();
  std::vector<Equation> result = parts_->finite.equations(budget);
  sortRules(result, budget);
  return result;
}

std::optional<Witness> System::checkConfluence(Budget& budget) {
  return parts_->presentRules(budget).findWitness(budget);
}

const Dfa& System::acceptor(Budget& budget) {
  if (!isProved(status())) throw InputError("expected a proved system, found an open one");
  if (!parts_->acceptor) parts_->acceptor = minimize(parts_->finite.acceptor(budget), budget);
  return *parts_->acceptor;
}

DifferenceAutomaton System::ruleAutomaton(Budget& /*budget*/) { needsWelding(); }

Dfa System::minimalRules(Budget& /*budget*/) { needsWelding(); }

DifferenceAutomaton System::differenceMachine(Budget& /*budget*/) { needsWelding(); }

Dfa System::multiplier(WordView /*word*/, Budget& /*budget*/) { needsWelding(); }

}  // namespace kbweld
