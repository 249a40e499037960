#include "fsa/automaton.h"

#include <set>
#include <tuple>

#include "core/error.h"
#include "core/message.h"
#include "fsa/operations.h"

#include "kernel/automaton.h"
#include "kernel/convert.h"

namespace kbweld::kernel {
namespace {

bool startsEarlier(const Nfa::Edge& a, const Nfa::Edge& b) {
  return std::tie(a.source, a.label) < std::tie(b.source, b.label);
}

// Five numbers, then the initial states, the accepting states and the edges.
std::string save(Automaton& automaton) {
  Budget budget;
  const Nfa& nfa = automaton.nfa(budget);
  std::vector<std::uint32_t> numbers = {nfa.alphabet.letters, nfa.alphabet.variables, nfa.size,
                                        static_cast<State>(nfa.initial.size()),
                                        static_cast<State>(nfa.accepting.size())};
  numbers.insert(numbers.end(), nfa.initial.begin(), nfa.initial.end());
  numbers.insert(numbers.end(), nfa.accepting.begin(), nfa.accepting.end());
  for (const auto& [source, label, target] : nfa.edges) {
    numbers.insert(numbers.end(), {source, label, target});
  }
  return {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof numbers[0]};
}

std::shared_ptr<Automaton> load(const std::string& bytes) {
  std::size_t at = 0;
  const auto next = [&] {
    std::uint32_t number = 0;
    at += bytes.copy(reinterpret_cast<char*>(&number), sizeof number, at);
    return number;
  };
  Nfa nfa;
  nfa.alphabet = {next(), next()};
  nfa.size = next();
  nfa.initial.resize(next());
  nfa.accepting.resize(next());
  std::generate(nfa.initial.begin(), nfa.initial.end(), next);
  std::generate(nfa.accepting.begin(), nfa.accepting.end(), next);
  while (at < bytes.size()) nfa.edges.push({next(), next(), next()});
  Budget budget;
  return std::make_shared<Automaton>(std::move(nfa), budget);
}

const Serializer<Automaton> kSerializer(save, load);

}  // namespace

Automaton::Automaton(Nfa nfa, Budget& budget) : hasDfa_(false) {
  normalize(nfa, budget);
  const Table<Nfa::Edge>& edges = nfa.edges;
  isDeterministic_ = nfa.initial.size() <= 1;
  for (std::size_t i = 0; i < edges.size() && isDeterministic_; ++i) {
    isDeterministic_ =
        edges[i].label != kEpsilon && (i == 0 || startsEarlier(edges[i - 1], edges[i]));
  }
  nfa_ = std::move(nfa);
}

const Nfa& Automaton::nfa(Budget& budget) {
  return nfa_ ? *nfa_ : nfa_.emplace(toNfa(dfa_, budget));
}

const Dfa& Automaton::dfa(Budget& budget) {
  if (!hasDfa_) dfa_ = determinize(nfa(budget), budget);
  hasDfa_ = true;
  return dfa_;
}

Lister& Automaton::lister(Budget& budget) {
  return lister_ ? *lister_ : lister_.emplace(dfa(budget), budget);
}

Ranking& Automaton::ranking(Budget& budget) {
  return ranking_ ? *ranking_ : ranking_.emplace(dfa(budget), budget);
}

bool Automaton::accepts(const LabelString& string, Budget& budget) {
  if (isDeterministic_) return dfa(budget).isAccepting(readLabels(dfa_, string, budget));
  const Nfa& graph = nfa(budget);
  std::set<State> current;
  std::vector<State> pending = graph.initial;
  const auto follow = [&](State state, Label label) {
    const auto [first, last] = std::equal_range(graph.edges.begin(), graph.edges.end(),
                                                Nfa::Edge{state, label, 0}, startsEarlier);
    for (const Nfa::Edge& edge : std::span(first, last)) pending.push_back(edge.target);
  };
  const auto settle = [&] {
    for (current.clear(); !pending.empty(); budget.spend(100)) {
      const State state = pending.back();
      pending.pop_back();
      if (current.insert(state).second) follow(state, kEpsilon);
    }
  };
  settle();
  for (const Label label : string) {
    for (const State state : current) follow(state, label);
    settle();
  }
  return std::any_of(graph.accepting.begin(), graph.accepting.end(),
                     [&](State state) { return current.contains(state); });
}

Obj wrapAutomaton(Dfa dfa) { return wrap(std::make_shared<Automaton>(std::move(dfa))); }

Obj wrapAutomaton(Nfa nfa, Budget& budget) {
  return wrap(std::make_shared<Automaton>(std::move(nfa), budget));
}

Label toLabel(Obj label, Alphabet alphabet) {
  const auto letter = [&](Obj number) {
    if (!IS_NONNEG_INTOBJ(number) || INT_INTOBJ(number) > alphabet.letters) {
      throwExpected(message("the number of one of the ", alphabet.letters, " letters"), number);
    }
    return number == INTOBJ_INT(0) ? kPad : static_cast<Letter>(INT_INTOBJ(number) - 1);
  };
  if (label == INTOBJ_INT(0)) return kEpsilon;
  if (alphabet.variables == 1) return letter(label);
  if (IS_INTOBJ(label) || listLength(label) != 2) throwExpected("a pair of letter numbers", label);
  return pairLabel(letter(listEntry(label, 0)), letter(listEntry(label, 1)));
}

Obj gapLabel(Label label, Alphabet alphabet) {
  const auto number = [](Letter x) { return toGap(x == kPad ? 0 : x + 1); };
  if (label == kEpsilon || alphabet.variables == 1) return number(rightOf(label));
  return gapList({number(leftOf(label)), number(rightOf(label))});
}

LabelString toLabelString(Obj list, Alphabet alphabet) {
  return toVector(list, [&](Obj entry) {
    const Label label = toLabel(entry, alphabet);
    if (label == kEpsilon) throw InputError("expected a letter at each place of a word, found 0");
    return label;
  });
}

Obj gapLabelString(const LabelString& string, Alphabet alphabet) {
  return gapList(string, [&](Label label) { return gapLabel(label, alphabet); });
}

}  // namespace kbweld::kernel
