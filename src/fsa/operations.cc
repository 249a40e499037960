#include "fsa/operations.h"

#include <string>
#include <tuple>

#include "core/error.h"
#include "core/interner.h"
#include "core/message.h"
#include "fsa/minimize.h"
#include "fsa/subsets.h"

namespace kbweld {
namespace {

void expectSameAlphabet(Alphabet a, Alphabet b) {
  if (a == b) return;
  const auto describe = [](Alphabet alphabet) {
    return message(alphabet.letters, " letters in ",
                   (alphabet.variables == 1 ? "one variable" : "two variables"));
  };
  throw InputError("expected automata over one alphabet, found " + describe(a) + " and " +
                   describe(b));
}

// Runs two automata side by side; kNoState stands for the failure state of either. A pair accepts
// if `rule` holds, and is left out if the failure of one side already rules that out.
Dfa product(const Dfa& a, const Dfa& b, bool (*rule)(bool, bool), Budget& budget) {
  expectSameAlphabet(a.alphabet(), b.alphabet());
  const auto mayAccept = [&](State p, State q) {
    if (p == kNoState) return q != kNoState && rule(false, true);
    return q != kNoState || rule(true, false);
  };
  const auto arrowsOf = [](const Dfa& dfa, State state) {
    return state == kNoState ? std::span<const Arrow>() : dfa.arrows(state);
  };
  Dfa result(a.alphabet());
  KeyInterner pairs;
  Table<Arrow> arrows;
  if (mayAccept(a.read({}), b.read({}))) pairs.intern(packPair(a.read({}), b.read({})), budget);
  for (State next = 0; next < pairs.size(); ++next) {
    const State p = highHalf(pairs[next]);
    const State q = lowHalf(pairs[next]);
    const auto first = arrowsOf(a, p);
    const auto second = arrowsOf(b, q);
    arrows.clear();
    for (std::size_t i = 0, j = 0; i < first.size() || j < second.size();) {
      const Label left = i < first.size() ? first[i].label : kEpsilon;
      const Label right = j < second.size() ? second[j].label : kEpsilon;
      const State s = left <= right ? first[i++].target : kNoState;
      const State t = right <= left ? second[j++].target : kNoState;
      if (mayAccept(s, t)) {
        arrows.push({std::min(left, right), pairs.intern(packPair(s, t), budget).id});
      }
      budget.spend(20);
    }
    result.addState(rule(a.isAccepting(p), b.isAccepting(q)) ? 1 : 0, arrows);
  }
  return result;
}

}  // namespace

void normalize(Nfa& automaton, Budget& budget) {
  for (std::vector<State>* states : {&automaton.initial, &automaton.accepting}) {
    std::sort(states->begin(), states->end());
    states->erase(std::unique(states->begin(), states->end()), states->end());
  }
  Table<Nfa::Edge>& edges = automaton.edges;
  const auto before = [&](const Nfa::Edge& a, const Nfa::Edge& b) {
    budget.spend(3);
    return std::tie(a.source, a.label, a.target) < std::tie(b.source, b.label, b.target);
  };
  if (!std::is_sorted(edges.begin(), edges.end(), before)) {
    std::sort(edges.begin(), edges.end(), before);
  }
  const auto same = [&](const Nfa::Edge& a, const Nfa::Edge& b) { return !before(a, b); };
  edges.resize(std::unique(edges.begin(), edges.end(), same) - edges.begin());
}

Nfa toNfa(const Dfa& dfa, Budget& budget) {
  Nfa nfa;
  nfa.alphabet = dfa.alphabet();
  nfa.size = dfa.size();
  if (dfa.size() > 0) nfa.initial = {0};
  budget.expectBytes(dfa.arrowCount() * sizeof(Nfa::Edge));
  for (State state = 0; state < dfa.size(); ++state) {
    if (dfa.isAccepting(state)) nfa.accepting.push_back(state);
    for (const Arrow arrow : dfa.arrows(state)) nfa.edges.push({state, arrow.label, arrow.target});
    budget.spend(2 + 2 * dfa.arrows(state).size());
  }
  return nfa;
}

Dfa determinize(const Nfa& nfa, Budget& budget) {
  return std::move(SubsetConstruction(nfa, budget).run(budget));
}

Nfa reverse(Nfa nfa) {
  std::swap(nfa.initial, nfa.accepting);
  for (Nfa::Edge& edge : nfa.edges) std::swap(edge.source, edge.target);
  return nfa;
}

Nfa concatenate(Nfa head, const Nfa& tail, Budget& budget) {
  expectSameAlphabet(head.alphabet, tail.alphabet);
  if (std::size_t{head.size} + tail.size + 1 >= kNoState) throw LimitReached(Limit::kMemory);
  budget.expectBytes(tail.edges.size() * sizeof(Nfa::Edge));
  const State junction = head.size;
  const State shift = junction + 1;
  for (const State state : head.accepting) head.edges.push({state, kEpsilon, junction});
  for (const State state : tail.initial) head.edges.push({junction, kEpsilon, shift + state});
  for (const Nfa::Edge& edge : tail.edges) {
    head.edges.push({shift + edge.source, edge.label, shift + edge.target});
    budget.spend(2);
  }
  head.accepting = tail.accepting;
  for (State& state : head.accepting) state += shift;
  head.size = shift + tail.size;
  return head;
}

Dfa intersect(const Dfa& a, const Dfa& b, Budget& budget) {
  return product(
      a, b, [](bool inA, bool inB) { return inA && inB; }, budget);
}

Dfa unite(const Dfa& a, const Dfa& b, Budget& budget) {
  return product(
      a, b, [](bool inA, bool inB) { return inA || inB; }, budget);
}

Dfa subtract(const Dfa& a, const Dfa& b, Budget& budget) {
  return product(
      a, b, [](bool inA, bool inB) { return inA && !inB; }, budget);
}

Dfa allWords(Alphabet alphabet, Budget& budget) {
  Dfa result(alphabet);
  Table<Arrow> arrows;
  const auto letters = static_cast<Letter>(alphabet.letters);
  if (alphabet.variables == 1 || letters == 0) {
    for (Letter x = 0; x < letters; ++x) arrows.push({x, 0});
    result.addState(1, arrows);
    return result;
  }
  // In state 1 the right word has ended, and in state 2 the left one.
  budget.expectBytes(2 * sizeof(Arrow) * letters * letters);
  Table<Arrow> leftOnly;
  Table<Arrow> rightOnly;
  for (Letter x = 0; x < letters; ++x) {
    for (Letter y = 0; y < letters; ++y) arrows.push({pairLabel(x, y), 0});
    arrows.push({pairLabel(x, kPad), 1});
    leftOnly.push(arrows.back());
    rightOnly.push({pairLabel(kPad, x), 2});
    budget.spend(letters);
  }
  arrows.append(rightOnly);
  result.addState(1, arrows);
  result.addState(1, leftOnly);
  result.addState(1, rightOnly);
  return result;
}

Dfa complement(const Dfa& dfa, Budget& budget) {
  return subtract(allWords(dfa.alphabet(), budget), dfa, budget);
}

bool sameLanguage(const Dfa& a, const Dfa& b, Budget& budget) {
  expectSameAlphabet(a.alphabet(), b.alphabet());
  // Meeting an automaton with itself forgets its colours.
  return minimize(intersect(a, a, budget), budget) == minimize(intersect(b, b, budget), budget);
}

}  // namespace kbweld
