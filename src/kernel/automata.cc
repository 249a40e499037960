// Making automata, looking at them, and the operations that give new ones.
#include "core/error.h"
#include "core/message.h"
#include "fsa/dot.h"
#include "fsa/minimize.h"
#include "fsa/operations.h"
#include "fsa/weld.h"

#include "kernel/automaton.h"
#include "kernel/boundary.h"
#include "kernel/convert.h"

namespace kbweld::kernel {
namespace {

constexpr std::int64_t kMaxGivenStates = 1'000'000'000;

Obj newAutomaton(Obj letters, Obj variables, Obj states, Obj initial, Obj accepting, Obj arrows) {
  Budget budget = makeBudget();
  Nfa nfa;
  nfa.alphabet = {static_cast<std::uint32_t>(toInteger(letters, 0, kMaxLetters)),
                  static_cast<std::uint32_t>(toInteger(variables, 1, 2))};
  nfa.size = static_cast<State>(toInteger(states, 0, kMaxGivenStates));
  const auto toState = [&](Obj number) {
    if (!IS_POS_INTOBJ(number) || INT_INTOBJ(number) > nfa.size) {
      throwExpected(message("the number of one of the ", nfa.size, " states"), number);
    }
    return static_cast<State>(INT_INTOBJ(number) - 1);
  };
  nfa.initial = toVector(initial, toState);
  nfa.accepting = toVector(accepting, toState);
  for (std::size_t i = 0; i < listLength(arrows); ++i) {
    const Obj arrow = listEntry(arrows, i);
    if (listLength(arrow) != 3) {
      throw InputError(message("expected an arrow [source, label, target], found a list of length ",
                               listLength(arrow)));
    }
    nfa.edges.push({toState(listEntry(arrow, 0)), toLabel(listEntry(arrow, 1), nfa.alphabet),
                    toState(listEntry(arrow, 2))});
    budget.spend(30);
  }
  return wrapAutomaton(std::move(nfa), budget);
}
KBWELD_EXPORT(NewAutomaton, newAutomaton);

Obj shape(Obj handle) {
  const auto& automaton = unwrap<Automaton>(handle);
  return gapRecord({{"states", toGap(automaton.size())},
                    {"variables", toGap(automaton.alphabet().variables)},
                    {"isDeterministic", toGap(automaton.isDeterministic())}});
}
KBWELD_EXPORT(AutomatonShape, shape);

Obj gapState(State state) { return toGap(std::size_t{state} + 1); }

Obj ends(Obj handle) {
  Budget budget = makeBudget();
  const Nfa& nfa = unwrap<Automaton>(handle).nfa(budget);
  return gapRecord({{"initial", gapList(nfa.initial, gapState)},
                    {"accepting", gapList(nfa.accepting, gapState)}});
}
KBWELD_EXPORT(AutomatonEnds, ends);

Obj arrows(Obj handle) {
  Budget budget = makeBudget();
  const Nfa& nfa = unwrap<Automaton>(handle).nfa(budget);
  return gapList(nfa.edges, [&](const Nfa::Edge& edge) {
    budget.spend(100);
    return gapList(
        {gapState(edge.source), gapLabel(edge.label, nfa.alphabet), gapState(edge.target)});
  });
}
KBWELD_EXPORT(AutomatonArrows, arrows);

Obj accepts(Obj handle, Obj labels) {
  Budget budget = makeBudget();
  auto& automaton = unwrap<Automaton>(handle);
  return toGap(automaton.accepts(toLabelString(labels, automaton.alphabet()), budget));
}
KBWELD_EXPORT(AutomatonAccepts, accepts);

Obj dot(Obj handle, Obj letterNames, Obj stateNames) {
  Budget budget = makeBudget();
  return toGap(toDot(unwrap<Automaton>(handle).nfa(budget), toVector(letterNames, toString),
                     toVector(stateNames, toString), budget));
}
KBWELD_EXPORT(AutomatonDot, dot);

Obj transform(Obj operation, Obj handle, Obj options) {
  Budget budget = makeBudget(options);
  auto& automaton = unwrap<Automaton>(handle);
  const std::string name = toString(operation);
  if (name == "reverse") return wrapAutomaton(reverse(automaton.nfa(budget)), budget);
  if (name == "weld") return wrapAutomaton(weld(automaton.nfa(budget), budget));
  if (name == "determinize") return wrapAutomaton(determinize(automaton.nfa(budget), budget));
  const Dfa& dfa = automaton.dfa(budget);
  if (name == "minimize") return wrapAutomaton(minimize(dfa, budget));
  if (name == "complement") return wrapAutomaton(minimize(complement(dfa, budget), budget));
  if (name != "pad") throwExpected("the name of an operation", operation);
  return wrapAutomaton(minimize(intersect(dfa, allWords(dfa.alphabet(), budget), budget), budget));
}
KBWELD_EXPORT(TransformAutomaton, transform);

Obj combine(Obj operation, Obj first, Obj second, Obj options) {
  Budget budget = makeBudget(options);
  auto& a = unwrap<Automaton>(first);
  auto& b = unwrap<Automaton>(second);
  const std::string name = toString(operation);
  const auto minimal = [&](const Dfa& dfa) { return wrapAutomaton(minimize(dfa, budget)); };
  if (name == "intersect") return minimal(intersect(a.dfa(budget), b.dfa(budget), budget));
  if (name == "unite") return minimal(unite(a.dfa(budget), b.dfa(budget), budget));
  if (name == "subtract") return minimal(subtract(a.dfa(budget), b.dfa(budget), budget));
  if (name != "concatenate") throwExpected("the name of an operation", operation);
  return minimal(determinize(concatenate(a.nfa(budget), b.nfa(budget), budget), budget));
}
KBWELD_EXPORT(CombineAutomata, combine);

Obj haveSameLanguage(Obj first, Obj second, Obj options) {
  Budget budget = makeBudget(options);
  return toGap(sameLanguage(unwrap<Automaton>(first).dfa(budget),
                            unwrap<Automaton>(second).dfa(budget), budget));
}
KBWELD_EXPORT(HaveSameLanguage, haveSameLanguage);

}  // namespace
}  // namespace kbweld::kernel
