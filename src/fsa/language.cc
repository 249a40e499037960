#include "fsa/language.h"

namespace kbweld {

// Tarjan's algorithm, with a stack of its own. A component is finished after all that it leads to,
// so by then it is known whether it leads to acceptance.
Components::Components(const Dfa& dfa, Budget& budget) {
  if (dfa.size() == 0) return;
  budget.expectBytes(std::size_t{dfa.size()} * 28);
  of.resize(dfa.size(), kNoState);
  struct Frame {
    State state;
    State place;  // In `open`, counted from 1.
    std::uint32_t arrow;
  };
  // 0 before the visit, then the least place in `open` known to be reached, and at last kNoState.
  Table<State> low(dfa.size(), 0);
  Table<State> open;
  Table<Frame> path;

  const auto enter = [&](State state) {
    open.push(state);
    low[state] = static_cast<State>(open.size());
    path.push({state, low[state], 0});
  };
  const auto finish = [&](std::span<const State> members) {
    bool useful = false;
    bool cyclic = members.size() > 1;
    for (const State state : members) {
      low[state] = kNoState;
      useful = useful || dfa.isAccepting(state);
      for (const Arrow arrow : dfa.arrows(state)) {
        useful = useful || isUseful(arrow.target);
        cyclic = cyclic || arrow.target == state;
      }
      budget.spend(5 + 2 * dfa.arrows(state).size());
    }
    if (!useful) return;
    for (const State state : members) of[state] = static_cast<State>(isCyclic.size());
    states.append(members);
    isCyclic.push(cyclic);
  };

  for (enter(0); !path.empty(); budget.spend(5)) {
    Frame& frame = path.back();
    if (const auto arrows = dfa.arrows(frame.state); frame.arrow < arrows.size()) {
      const State target = arrows[frame.arrow].target;
      if (low[target] == 0) {
        enter(target);
      } else {
        low[frame.state] = std::min(low[frame.state], low[target]);
        ++frame.arrow;
      }
      continue;
    }
    if (low[frame.state] == frame.place) {
      finish({open.begin() + frame.place - 1, open.end()});
      open.resize(frame.place - 1);
    }
    path.pop();
  }
}

Table<std::size_t> longestFrom(const Dfa& dfa, const Components& components, Budget& budget) {
  Table<std::size_t> longest(dfa.size(), 0);
  for (const State state : components.states) {
    if (components.isCyclic[components.of[state]]) longest[state] = kUnbounded;
    for (const Arrow arrow : dfa.arrows(state)) {
      if (!components.isUseful(arrow.target)) continue;
      longest[state] =
          std::max(longest[state], std::min(longest[arrow.target], kUnbounded - 1) + 1);
    }
    budget.spend(5 + 2 * dfa.arrows(state).size());
  }
  return longest;
}

bool isFinite(const Dfa& dfa, Budget& budget) { return !Components(dfa, budget).hasCycle(); }

}  // namespace kbweld
