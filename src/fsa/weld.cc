#include "fsa/weld.h"

#include "fsa/minimize.h"

namespace kbweld {
namespace {

auto position(std::vector<Welder::Link>& links, Label label) {
  return std::lower_bound(links.begin(), links.end(), label,
                          [](const Welder::Link& link, Label key) { return link.label < key; });
}

std::vector<bool> reached(const Nfa& nfa, bool forwards, Budget& budget) {
  budget.expectBytes(nfa.size * sizeof(std::vector<State>));
  std::vector<std::vector<State>> next;
  next.reserve(nfa.size);
  for (; next.size() < nfa.size; budget.spend(10)) next.emplace_back();
  for (const Nfa::Edge edge : nfa.edges) {
    next[forwards ? edge.source : edge.target].push_back(forwards ? edge.target : edge.source);
    budget.spend(30);
  }
  std::vector<bool> seen(nfa.size);
  for (std::vector<State> stack = forwards ? nfa.initial : nfa.accepting; !stack.empty();) {
    const State state = stack.back();
    stack.pop_back();
    if (!seen[state]) stack.insert(stack.end(), next[state].begin(), next[state].end());
    seen[state] = true;
    budget.spend(10);
  }
  return seen;
}

}  // namespace

void Welder::reserve(std::size_t states) {
  out_.reserve(states);
  in_.reserve(states);
  parent_.reserve(states);
}

State Welder::addState() {
  out_.emplace_back();
  in_.emplace_back();
  parent_.push_back(size());
  return size() - 1;
}

void Welder::addArrow(State source, Label label, State target, bool marked) {
  link(out_[find(source)], {label, target, marked});
  link(in_[find(target)], {label, source, marked});
  settle();
}

void Welder::identify(State a, State b) {
  pending_.emplace_back(a, b);
  settle();
}

State Welder::forward(State source, Label label, bool mark) {
  Links& links = out_[find(source)];
  const auto found = position(links, label);
  if (found == links.end() || found->label != label) return kNoState;
  found->marked = found->marked || mark;
  return find(found->state);
}

State Welder::backward(State target, Label label) {
  Links& links = in_[find(target)];
  const auto found = position(links, label);
  return found == links.end() || found->label != label ? kNoState : find(found->state);
}

void Welder::link(Links& links, Link link) {
  const auto found = position(links, link.label);
  if (found == links.end() || found->label != link.label) {
    links.insert(found, link);
  } else {
    found->marked = found->marked || link.marked;
    pending_.emplace_back(found->state, link.state);
  }
}

void Welder::absorb(Links& kept, Links& absorbed) {
  if (kept.size() < absorbed.size()) kept.swap(absorbed);
  for (const Link moved : std::exchange(absorbed, {})) link(kept, moved);
}

void Welder::settle() {
  while (!pending_.empty()) {
    const State a = find(pending_.back().first);
    const State b = find(pending_.back().second);
    pending_.pop_back();
    if (a == b) continue;
    const auto [kept, absorbed] = std::minmax(a, b);
    parent_[absorbed] = kept;
    merged_.emplace_back(kept, absorbed);
    absorb(out_[kept], out_[absorbed]);
    absorb(in_[kept], in_[absorbed]);
  }
}

Dfa weld(const Nfa& nfa, Budget& budget) {
  const std::vector<bool> accessible = reached(nfa, true, budget);
  const std::vector<bool> coaccessible = reached(nfa, false, budget);
  const auto isLive = [&](State state) { return accessible[state] && coaccessible[state]; };

  // State s of the automaton is s + 2 here, after one initial and one final state.
  Welder welder;
  budget.expectBytes(std::size_t{nfa.size} * 100);
  welder.reserve(std::size_t{nfa.size} + 2);
  for (; welder.size() < std::size_t{nfa.size} + 2; budget.spend(30)) welder.addState();
  for (const State state : nfa.initial) {
    if (isLive(state)) welder.identify(0, state + 2);
  }
  for (const State state : nfa.accepting) {
    if (isLive(state)) welder.identify(1, state + 2);
  }
  for (const Nfa::Edge edge : nfa.edges) {
    budget.spend(100);
    if (!isLive(edge.source) || !isLive(edge.target)) continue;
    if (edge.label == kEpsilon) {
      welder.identify(edge.source + 2, edge.target + 2);
    } else {
      welder.addArrow(edge.source + 2, edge.label, edge.target + 2, false);
    }
  }

  Dfa welded(nfa.alphabet);
  Table<Arrow> arrows;
  for (State state = 0; state < welder.size(); ++state) {
    arrows.clear();
    if (welder.find(state) == state) {
      for (const auto link : welder.arrows(state)) {
        arrows.push({link.label, welder.find(link.state)});
      }
    }
    welded.addState(state == welder.find(1) ? 1 : 0, arrows);
    budget.spend(10 + 5 * arrows.size());
  }
  // A welded automaton is minimal: this only drops the absorbed states and numbers the others.
  return minimize(welded, budget);
}

}  // namespace kbweld
