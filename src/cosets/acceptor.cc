// The members of CosetReducer that make the automaton for its irreducible words.
#include <algorithm>

#include "cosets/reducer.h"

namespace kbweld {

// A search backwards from the ends of the rules.
Table<std::uint8_t> CosetReducer::findNeeds(const Dfa& ofGroup, Budget& budget) const {
  const std::size_t width = machine_.automaton.size();
  Table<std::uint8_t> needs;
  extend<std::uint8_t>(needs, ofGroup.size() * width, kHopeless, budget);
  std::vector<Table<Arrow>> sources(ofGroup.size());
  Table<std::uint64_t> lowered;
  for (State state = 0; state < ofGroup.size(); ++state) {
    for (const auto [x, target] : ofGroup.arrows(state)) sources[target].push({x, state});
    lowered.push(packPair(state, 0));
    budget.spend(50 + width / 8);
  }
  for (std::size_t next = 0; next < lowered.size(); ++next) {
    const State state = highHalf(lowered[next]);
    const State target = lowHalf(lowered[next]);
    const std::uint8_t after = target == 0 ? std::uint8_t{kEarlier} : needs[state * width + target];
    for (const auto [x, before] : sources[state]) {
      const auto arrows = in_.at(target, static_cast<Letter>(x));
      budget.spend(6 + 6 * arrows.size());
      for (const auto [y, source] : arrows) {
        Standing need = kLater;
        if (y == kPad) {
          if (target == 0) need = kEnded;
          if (target != 0 && after != kEnded) continue;
        } else if (after > kLater) {
          need = y < x || (y == x && after == kSame) ? kSame : kEarlier;
        }
        if (source == 0 || needs[before * width + source] <= need) continue;
        needs[before * width + source] = need;
        lowered.push(packPair(before, source));
      }
    }
  }
  return needs;
}

// Most entries of a set could only end in a rule of the group. Without them the sets are few.
Dfa CosetReducer::acceptor(const Dfa& ofGroup, Budget& budget) {
  if (needs_.empty()) needs_ = budget.runWhole([&] { return findNeeds(ofGroup, budget); });
  Table<Arrow> arrows;
  while (acceptor_.size() < states_.size()) {
    arrows.clear();
    for (const auto [x, target] : ofGroup.arrows(states_[acceptor_.size()].back())) {
      const auto state = states_[acceptor_.size()];
      if (follow(state.first(state.size() - 1), static_cast<Letter>(x), budget)) continue;
      const std::uint8_t* const needs = &needs_[std::size_t{target} * machine_.automaton.size()];
      const auto isHopeless = [&](std::uint32_t entry) { return entry % 4 < needs[entry / 4]; };
      next_.resize(std::remove_if(next_.begin(), next_.end(), isHopeless) - next_.begin());
      next_.push(target);
      arrows.push({x, states_.intern(next_, budget).id});
    }
    acceptor_.addState(1, arrows);
    budget.spend(20 + 20 * arrows.size());
  }
  return budget.runWhole([&] { return minimizer_.run(acceptor_, budget); });
}

}  // namespace kbweld
