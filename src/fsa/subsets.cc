#include "fsa/subsets.h"

#include <numeric>

namespace kbweld {

SubsetConstruction::SubsetConstruction(const Nfa& nfa, Budget& budget) : result_(nfa.alphabet) {
  budget.expectBytes(nfa.edges.size() * sizeof(Arrow) + std::size_t{nfa.size} * 18);
  extend(isAccepting_, nfa.size, false, budget);
  extend(isMember_, nfa.size, false, budget);
  for (const State state : nfa.accepting) isAccepting_[state] = true;
  const auto rowOf = [](const Nfa::Edge& edge) {
    return 2 * std::size_t{edge.source} + (edge.label == kEpsilon ? 1 : 0);
  };
  extend(begins_, 2 * std::size_t{nfa.size} + 2, std::size_t{0}, budget);
  for (const Nfa::Edge& edge : nfa.edges) {
    ++begins_[rowOf(edge) + 2];
    budget.spend(2);
  }
  std::partial_sum(begins_.begin(), begins_.end(), begins_.begin());
  extend(arrows_, nfa.edges.size(), Arrow{}, budget);
  for (const Nfa::Edge& edge : nfa.edges) {
    arrows_[begins_[rowOf(edge) + 1]++] = {edge.label, edge.target};
    budget.spend(3);
  }
  for (const State state : nfa.initial) include(state);
  if (!members_.empty()) closeSubset(budget);
}

Dfa& SubsetConstruction::run(Budget& budget) {
  clearSubset();
  Table<std::uint64_t> moves;
  Table<Arrow> arrows;
  while (result_.size() < subsets_.size()) {
    bool accepts = false;
    moves.clear();
    for (const State state : subsets_[result_.size()]) {
      accepts = accepts || isAccepting_[state];
      const auto labelled = row(2 * std::size_t{state});
      for (const Arrow arrow : labelled) moves.push(packPair(arrow.label, arrow.target));
      budget.spend(5 + 30 * labelled.size());
    }
    std::sort(moves.begin(), moves.end());
    arrows.clear();
    for (std::size_t i = 0; i < moves.size();) {
      const Label label = highHalf(moves[i]);
      for (; i < moves.size() && highHalf(moves[i]) == label; ++i) include(lowHalf(moves[i]));
      arrows.push({label, closeSubset(budget)});
    }
    result_.addState(accepts ? 1 : 0, arrows);
  }
  return result_;
}

void SubsetConstruction::include(State state) {
  if (isMember_[state]) return;
  members_.push(state);
  isMember_[state] = true;
}

State SubsetConstruction::closeSubset(Budget& budget) {
  for (std::size_t next = 0; next < members_.size();) {
    const auto silent = row(2 * std::size_t{members_[next++]} + 1);
    for (const Arrow arrow : silent) include(arrow.target);
    budget.spend(20 + 2 * silent.size());
  }
  if (!std::is_sorted(members_.begin(), members_.end())) {
    std::sort(members_.begin(), members_.end());
  }
  const State number = subsets_.intern(members_, budget).id;
  clearSubset();
  return number;
}

void SubsetConstruction::clearSubset() {
  for (const State state : members_) isMember_[state] = false;
  members_.clear();
}

}  // namespace kbweld
