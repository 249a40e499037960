#include "proof/axioms.h"

#include <bit>
#include <stdexcept>

namespace kbweld {
namespace {

constexpr unsigned kLookAhead = 3;
constexpr unsigned kStateBits = 21;  // Three states share a key.
constexpr std::uint64_t kStateMask = (1U << kStateBits) - 1;

std::uint64_t factors(const AxiomCheck::Triple& triple) {
  return packPair(triple.first, triple.second);
}

}  // namespace

AxiomCheck::AxiomCheck(const Dfa& multiplier, Colour identity, std::vector<Triple> triples,
                       Budget& budget, const ColourSets* sets)
    : multiplier_(multiplier), sets_(sets), identity_(identity), triples_(std::move(triples)) {
  for (State state = 0; state < multiplier.size(); ++state) {
    colourCount_ = std::max(colourCount_, multiplier.colour(state) + 1);
  }
  const std::size_t width = multiplier.alphabet().letters + 1;
  if (end(colourCount_) > kStateMask) throw LimitReached(Limit::kMemory);
  budget.expectBytes(width * width * sizeof(State) + 2 * multiplier.arrowCount() * sizeof(Step));
  extend(third_, width * width, end(0), budget);
  std::ranges::sort(triples_, {}, factors);
  first_ = makeSide(true, budget);
  second_ = makeSide(false, budget);
  states_.intern(0, budget);
}

AxiomCheck::Side AxiomCheck::makeSide(bool isFirst, Budget& budget) const {
  Side side;
  Table<Step>& steps = side.steps;
  const State size = end(colourCount_);
  side.begins.push(0);
  for (State state = 0; state < size; ++state) {
    const bool hasEnded = state >= end(0);
    for (const auto [label, target] :
         hasEnded ? std::span<const Arrow>() : multiplier_.arrows(state)) {
      const Letter x = leftOf(label);
      const Letter y = rightOf(label);
      steps.push({isFirst ? y : x, isFirst ? x : y, target, 0, 0});
    }
    const Colour colour = hasEnded ? state - end(0) : multiplier_.colour(state);
    if (colour != 0) steps.push({kPad, kPad, end(colour), 0, 0});
    std::sort(steps.begin() + side.begins.back(), steps.end(), [](const Step& a, const Step& b) {
      return pairLabel(a.middle, a.outer) < pairLabel(b.middle, b.outer);
    });
    budget.spend(20 + 25 * (steps.size() - side.begins.back()));
    side.begins.push(steps.size());
  }
  const auto stepsOf = [&](State state) {
    budget.spend(5 + 2 * (side.begins[state + 1] - side.begins[state]));
    return std::span<const Step>(steps.begin() + side.begins[state],
                                 steps.begin() + side.begins[state + 1]);
  };

  Table<std::uint64_t> colours(size, 0);
  for (const Triple& triple : triples_) {
    const Colour own = isFirst ? triple.first : triple.second;
    if (own < colourCount_) colours[end(own)] |= std::uint64_t{1} << (triple.first % 64);
  }
  for (bool changed = true; std::exchange(changed, false);) {
    for (State state = size; state-- > 0;) {
      const std::uint64_t before = colours[state];
      for (const Step& step : stepsOf(state)) colours[state] |= colours[step.target];
      changed = changed || colours[state] != before;
    }
  }

  Table<std::uint64_t> future(size, 1);
  Table<std::uint64_t> longer(size, 0);
  for (unsigned round = 1; round <= kLookAhead; ++round) {
    for (State state = 0; state < size; ++state) {
      longer[state] = 0;
      for (const Step& step : stepsOf(state)) {
        const auto turn = static_cast<int>(mixBits(mixBits(packPair(round, step.middle))) >> 58);
        if (colours[step.target] != 0) longer[state] |= std::rotl(future[step.target], turn);
      }
    }
    future.swap(longer);
  }
  for (Step& step : steps) {
    step.future = future[step.target];
    step.colours = colours[step.target];
  }
  return side;
}

std::size_t AxiomCheck::cell(Letter x, Letter z) const {
  const std::size_t width = multiplier_.alphabet().letters + 1;
  return static_cast<Letter>(x + 1) * width + static_cast<Letter>(z + 1);
}

void AxiomCheck::setThird(State third, bool isOn) {
  const bool hasEnded = third >= end(0);
  third_[cell(kPad, kPad)] = hasEnded ? third : end(multiplier_.colour(third));
  if (hasEnded) return;
  for (const auto [label, target] : multiplier_.arrows(third)) {
    third_[cell(leftOf(label), rightOf(label))] = isOn ? target : end(0);
  }
}

void AxiomCheck::judge(State state, Colour first, Colour second, Colour product) {
  const std::uint64_t key = packPair(first, second);
  for (auto triple = std::ranges::lower_bound(triples_, key, {}, factors);
       triple != triples_.end() && factors(*triple) == key; ++triple) {
    if (hasColour(sets_, product, triple->product)) continue;
    failing_.push(state);
    if (failures_.size() < mostFailures_) {
      failures_.push_back({tree_.pathTo(state), triple->product});
    }
  }
}

void AxiomCheck::visit(State state, Budget& budget) {
  const std::uint64_t key = states_[state];
  const auto first = static_cast<State>(key >> (2 * kStateBits));
  const auto second = static_cast<State>(key >> kStateBits & kStateMask);
  const auto third = static_cast<State>(key & kStateMask);
  const Step* a = first_.steps.data() + first_.begins[first];
  const Step* b = second_.steps.data() + second_.begins[second];
  const Step* const aEnd = first_.steps.data() + first_.begins[first + 1];
  const Step* const bEnd = second_.steps.data() + second_.begins[second + 1];
  budget.spend(60 + 4 * ((aEnd - a) + (bEnd - b)));
  const bool isDiagonal = third < end(0) && hasColour(sets_, multiplier_.colour(third), identity_);
  keys_.clear();
  labels_.clear();
  setThird(third, true);
  for (; a != aEnd; ++a) {
    while (b != bEnd && b->middle < a->middle) ++b;
    for (const Step* c = b; c != bEnd && c->middle == a->middle; ++c) {
      if ((a->future & c->future) == 0 || (a->colours & c->colours) == 0) continue;
      if (isDiagonal && a->outer > c->outer) continue;
      const State target = third_[cell(a->outer, c->outer)];
      if (a->target >= end(0) && c->target >= end(0)) {
        judge(state, a->target - end(0), c->target - end(0), target - end(0));
        continue;
      }
      keys_.push((((std::uint64_t{a->target} << kStateBits) | c->target) << kStateBits) | target);
      labels_.push(pairLabel(a->outer, c->outer));
      states_.prefetch(keys_.back());
    }
  }
  setThird(third, false);
  for (std::size_t i = 0; i < keys_.size(); ++i) {
    tree_.makeRoom();
    const auto [target, isNew] = states_.intern(keys_[i], budget);
    if (isNew) tree_.add(state, labels_[i]);
    if (third == end(0)) deadArrows_.push(packPair(state, target));
  }
  budget.count(20 * keys_.size());
}

const std::vector<AxiomCheck::Failure>& AxiomCheck::run(std::size_t most, Budget& budget) {
  mostFailures_ = most;
  for (; next_ < states_.size() && failures_.size() < most; ++next_) visit(next_, budget);
  return failures_;
}

Table<std::uint64_t> AxiomCheck::culprits(Budget& budget) {
  for (; next_ < states_.size(); ++next_) visit(next_, budget);
  std::vector<bool> leadsToFailure(states_.size());
  for (const State state : failing_) leadsToFailure[state] = true;
  budget.runWhole([&] {
    for (bool changed = true; std::exchange(changed, false);) {
      for (std::size_t i = deadArrows_.size(); i-- > 0;) {
        if (leadsToFailure[highHalf(deadArrows_[i])] || !leadsToFailure[lowHalf(deadArrows_[i])]) {
          continue;
        }
        leadsToFailure[highHalf(deadArrows_[i])] = changed = true;
      }
      budget.spend(deadArrows_.size());
    }
  });
  Table<std::uint64_t> pairs;
  for (State state = 0; state < states_.size(); ++state) {
    const auto first = static_cast<State>(states_[state] >> (2 * kStateBits));
    const auto second = static_cast<State>(states_[state] >> kStateBits & kStateMask);
    if (leadsToFailure[state] && first < end(0) && second < end(0)) {
      pairs.push(packPair(first, second));
    }
  }
  return pairs;
}

}  // namespace kbweld
