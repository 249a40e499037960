// Term rewriting systems. Terms pass as strings.
#include <array>
#include <memory>
#include <string>

#include "core/error.h"
#include "terms/term_system.h"

#include "kernel/boundary.h"
#include "kernel/convert.h"
#include "kernel/handle.h"

namespace kbweld::kernel {

using terms::TermSystem;
using terms::Verdict;

KBWELD_HANDLE(TermSystem, "a term rewriting system");

namespace {

const Serializer<TermSystem> kSerializer(
    [](const TermSystem& system) {
      Budget budget;
      return system.save(budget);
    },
    [](const std::string& saved) {
      Budget budget;
      return TermSystem::load(saved, budget);
    });

Obj gapVerdict(Verdict verdict) {
  return verdict == Verdict::kUnknown ? Fail : toGap(verdict == Verdict::kTrue);
}

template <class Enum, std::size_t kCount>
Obj gapName(Enum value, const std::array<const char*, kCount>& names) {
  return toGap(names[static_cast<std::size_t>(value)]);
}

void requirePair(Obj list) {
  if (listLength(list) != 2) throwExpected("a list of length 2", list);
}

Obj newSystem(Obj variables, Obj rules, Obj weights) {
  const auto toRule = [](Obj rule) {
    requirePair(rule);
    return terms::RuleText{toString(listEntry(rule, 0)), toString(listEntry(rule, 1))};
  };
  const auto toWeight = [](Obj entry) {
    requirePair(entry);
    return terms::SymbolWeights::value_type{toString(listEntry(entry, 0)),
                                            toInteger(listEntry(entry, 1), 1, terms::kMaxWeight)};
  };
  Budget budget = makeBudget();
  return wrap(std::make_shared<TermSystem>(toVector(variables, toString), toVector(rules, toRule),
                                           toVector(weights, toWeight), budget));
}

Obj copySystem(Obj handle) { return wrap(unwrap<TermSystem>(handle)); }

// What is known without any work.
Obj state(Obj handle) {
  const TermSystem& system = unwrap<TermSystem>(handle);
  return gapRecord({
      {"variables", toGap(system.variables())},
      {"ruleCount", toGap(system.ruleCount())},
      {"ordering", gapName(system.ordering(), std::array{"length", "depth", "combined"})},
      {"confluent", gapVerdict(system.confluence())},
      {"criterion", gapName(system.criterion(), std::array{"Huet", "Goebel"})},
      {"failed", toGap(system.hasFailed())},
  });
}

Obj rules(Obj handle) {
  const TermSystem& system = unwrap<TermSystem>(handle);
  Budget budget = makeBudget();
  std::vector<terms::RuleText> texts(system.ruleCount());
  for (std::size_t i = 0; i < texts.size(); ++i) texts[i] = system.rule(i, budget);
  return gapList(texts, [](const terms::RuleText& rule) {
    return gapList({toGap(rule.first), toGap(rule.second)});
  });
}

// fail at a limit.
Obj kinds(Obj handle, Obj options) {
  TermSystem& system = unwrap<TermSystem>(handle);
  Budget budget = makeBudget(options);
  std::vector<terms::RuleKind> found;
  if (limitThatStops([&] { found = system.kinds(budget); })) return Fail;
  return gapList(found, [](terms::RuleKind kind) {
    return gapName(kind, std::array{"cyclic", "reduction", "neither", "unknown"});
  });
}

// These two return the limit that stopped them, or fail. The result is in the state.
Obj checkConfluence(Obj handle, Obj options) {
  TermSystem& system = unwrap<TermSystem>(handle);
  Budget budget = makeBudget(options);
  const auto limit = limitThatStops([&] { system.checkConfluence(budget); });
  return limit ? toGap(*limit) : Fail;
}

Obj complete(Obj handle, Obj options) {
  TermSystem& system = unwrap<TermSystem>(handle);
  Budget budget = makeBudget(options);
  const auto limit = limitThatStops([&] { system.complete(budget); });
  return limit ? toGap(*limit) : Fail;
}

Obj witness(Obj handle) {
  Budget budget = makeBudget();
  return gapList(unwrap<TermSystem>(handle).witness(budget),
                 [](const std::string& term) { return toGap(term); });
}

Obj areEqual(Obj handle, Obj s, Obj t, Obj procedure, Obj options) {
  TermSystem& system = unwrap<TermSystem>(handle);
  const std::string first = toString(s);
  const std::string second = toString(t);
  const auto by = static_cast<terms::Procedure>(toInteger(procedure, 0, 2));
  Budget budget = makeBudget(options);
  Verdict verdict = Verdict::kUnknown;
  limitThatStops([&] { verdict = system.areEqual(first, second, by, budget); });
  return gapVerdict(verdict);
}

Obj canonicalForm(Obj handle, Obj term) {
  Budget budget = makeBudget();
  return toGap(unwrap<TermSystem>(handle).canonicalForm(toString(term), budget));
}

Obj isCanonical(Obj handle, Obj term) {
  Budget budget = makeBudget();
  return toGap(unwrap<TermSystem>(handle).isCanonical(toString(term), budget));
}

KBWELD_EXPORT(NewTermSystem, newSystem);
KBWELD_EXPORT(CopyTermSystem, copySystem);
KBWELD_EXPORT(TermState, state);
KBWELD_EXPORT(TermRules, rules);
KBWELD_EXPORT(TermRuleKinds, kinds);
KBWELD_EXPORT(TermCheckConfluence, checkConfluence);
KBWELD_EXPORT(TermComplete, complete);
KBWELD_EXPORT(TermWitness, witness);
KBWELD_EXPORT(TermsAreEqual, areEqual);
KBWELD_EXPORT(TermCanonicalForm, canonicalForm);
KBWELD_EXPORT(TermIsCanonical, isCanonical);

}  // namespace
}  // namespace kbweld::kernel
