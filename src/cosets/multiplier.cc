#include "cosets/multiplier.h"

#include <stdexcept>

#include "fsa/minimize.h"

namespace kbweld {
namespace {

// Puts a root before the initial states 0 to `last`, with an arrow labelled i to state i.
Dfa withRoot(const Dfa& dfa, State last, Budget& budget) {
  Dfa rooted(dfa.alphabet());
  Table<Arrow> arrows;
  for (State state = 0; state <= last; ++state) arrows.push({state, state + 1});
  rooted.addState(0, arrows);
  for (State state = 0; state < dfa.size(); ++state) {
    arrows.clear();
    for (const auto [label, target] : dfa.arrows(state)) arrows.push({label, target + 1});
    rooted.addState(dfa.colour(state), arrows);
    budget.spend(5 + 2 * arrows.size());
  }
  return rooted;
}

template <class T>
void makeSet(Table<T>& values) {
  std::ranges::sort(values);
  values.resize(std::unique(values.begin(), values.end()) - values.begin());
}

}  // namespace

CosetMultiplier::CosetMultiplier(const MultiplierProduct& product, const std::vector<State>& starts,
                                 const std::vector<Colour>& mirrored, Budget& budget) {
  const Dfa half =
      minimize(withRoot(product.half(), static_cast<State>(starts.size()), budget), budget);
  // State s of the half is 2s in a subset, and its mirror image is 2s + 1.
  Table<State> subset;
  for (const auto [start, state] : half.arrows(0)) {
    if (start != 0) usedStarts.push_back(starts[start - 1]);
    subset.push(2 * state);
    subset.push(2 * state + 1);
  }
  makeSet(subset);
  SequenceInterner<State> subsets;
  subsets.intern(subset, budget);
  colours.intern({}, budget);

  Dfa whole(half.alphabet());
  Table<std::uint64_t> moves;
  Table<Colour> own;
  Table<Arrow> arrows;
  while (whole.size() < subsets.size()) {
    moves.clear();
    own.clear();
    arrows.clear();
    for (const State member : subsets[whole.size()]) {
      const bool isMirrored = member % 2 == 1;
      const Colour colour = half.colour(member / 2);
      if (colour != 0) own.push(isMirrored ? mirrored[colour] : colour);
      for (const auto [label, target] : half.arrows(member / 2)) {
        moves.push(packPair(isMirrored ? pairLabel(rightOf(label), leftOf(label)) : label,
                            2 * target + member % 2));
      }
    }
    makeSet(moves);
    makeSet(own);
    for (std::size_t i = 0; i < moves.size();) {
      const Label label = highHalf(moves[i]);
      for (subset.clear(); i < moves.size() && highHalf(moves[i]) == label; ++i) {
        subset.push(lowHalf(moves[i]));
      }
      arrows.push({label, subsets.intern(subset, budget).id});
    }
    whole.addState(colours.intern(own, budget).id, arrows);
    budget.spend(60 + 40 * moves.size());
  }
  automaton = minimize(whole, budget);
}

Word CosetMultiplier::image(WordView word, Colour colour, Budget& budget) const {
  KeyInterner seen;  // The number of letters of `word` that were read, and a state.
  SearchTree tree;
  seen.intern(packPair(0, 0), budget);
  for (State at = 0; at < seen.size(); ++at) {
    const std::uint32_t read = highHalf(seen[at]);
    const State state = lowHalf(seen[at]);
    const bool ended = read == word.size();
    if (ended && hasColour(&colours, automaton.colour(state), colour)) return tree.pathTo(at).right;
    for (const auto [label, target] : automaton.arrows(state)) {
      if (leftOf(label) != (ended ? kPad : word[read])) continue;
      if (seen.intern(packPair(ended ? read : read + 1, target), budget).isNew) tree.add(at, label);
    }
    budget.spend(30 + automaton.arrows(state).size());
  }
  throw std::logic_error("a multiplier is not total");
}

}  // namespace kbweld
