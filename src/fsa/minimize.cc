#include "fsa/minimize.h"

#include <numeric>

#include "core/interner.h"

namespace kbweld {
namespace {

// The sources of the arrows into each state.
class Sources {
 public:
  Sources(const Dfa& dfa, Budget& budget) : begins_(std::size_t{dfa.size()} + 2, 0) {
    budget.expectBytes(dfa.arrowCount() * sizeof(State) + std::size_t{dfa.size()} * 32);
    sources_.resize(dfa.arrowCount());
    for (State state = 0; state < dfa.size(); ++state) {
      for (const Arrow arrow : dfa.arrows(state)) ++begins_[arrow.target + 2];
      budget.spend(2 + 2 * dfa.arrows(state).size());
    }
    std::partial_sum(begins_.begin(), begins_.end(), begins_.begin());
    for (State state = 0; state < dfa.size(); ++state) {
      for (const Arrow arrow : dfa.arrows(state)) sources_[begins_[arrow.target + 1]++] = state;
      budget.spend(2 + 3 * dfa.arrows(state).size());
    }
  }

  std::span<const State> operator[](State state) const {
    return {sources_.data() + begins_[state], sources_.data() + begins_[state + 1]};
  }

 private:
  Table<std::size_t> begins_;
  Table<State> sources_;
};

std::vector<bool> findLive(const Dfa& dfa, const Sources& sources, Budget& budget) {
  std::vector<bool> live(dfa.size());
  Table<State> queue;
  const auto add = [&](State state) {
    if (!live[state]) queue.push(state);
    live[state] = true;
  };
  for (State state = 0; state < dfa.size(); ++state) {
    if (dfa.isAccepting(state)) add(state);
  }
  for (std::size_t next = 0; next < queue.size();) {
    const auto all = sources[queue[next++]];
    for (const State source : all) add(source);
    budget.spend(5 + 2 * all.size());
  }
  return live;
}

// The automaton on the classes that a breadth-first search meets. A state whose class is kNoState
// is left out.
template <class ClassOf>
Dfa renumber(const Dfa& dfa, std::size_t classes, const ClassOf& classOf, Budget& budget) {
  Dfa result(dfa.alphabet());
  if (dfa.size() == 0 || classOf(0) == kNoState) return result;
  Table<State> number(classes, kNoState);
  Table<State> queue(1, 0);
  Table<Arrow> arrows;
  number[classOf(0)] = 0;
  for (std::size_t i = 0; i < queue.size(); ++i) {
    arrows.clear();
    for (const Arrow arrow : dfa.arrows(queue[i])) {
      if (classOf(arrow.target) == kNoState) continue;
      State& target = number[classOf(arrow.target)];
      if (target == kNoState) {
        target = static_cast<State>(queue.size());
        queue.push(arrow.target);
      }
      arrows.push({arrow.label, target});
    }
    result.addState(dfa.colour(queue[i]), arrows);
    budget.spend(10 + 4 * arrows.size());
  }
  return result;
}

// Refines a partition of the states until the states of a block have the same arrows, up to
// blocks. A round looks only at the states with an arrow into a state that changed its block. The
// largest part of a split block keeps the number, so a state changes its block O(log n) times.
class Refinement {
 public:
  // Every state must be live.
  Refinement(const Dfa& dfa, const Sources& sources, Budget& budget)
      : dfa_(dfa), budget_(budget), sources_(sources), block_(dfa.size(), 0), members_(dfa.size()) {
    std::iota(members_.begin(), members_.end(), 0);
    position_ = members_;
    const auto count = static_cast<State>(members_.size());
    blocks_.push({0, count, count});
    touched_.push(0);
    while (!touched_.empty()) {
      moved_.clear();
      for (const State block : touched_) split(block);
      touched_.clear();
      for (const auto [state, block] : moved_) block_[state] = block;
      for (const auto [state, block] : moved_) {
        for (const State source : sources_[state]) mark(source);
        budget_.spend(5 + 5 * sources_[state].size());
      }
    }
  }

  Dfa quotient() {
    return renumber(
        dfa_, blocks_.size(), [&](State state) { return block_[state]; }, budget_);
  }

 private:
  // A range of members_, whose first `marked` states are to be looked at again.
  struct Block {
    State begin;
    State end;
    State marked;
  };
  struct Move {
    State state;
    State block;
  };
  struct Signed {
    std::uint64_t hash;
    State state;
  };

  void mark(State state) {
    Block& block = blocks_[block_[state]];
    const State at = block.begin + block.marked;
    if (position_[state] < at || block.end - block.begin == 1) return;
    if (block.marked++ == 0) touched_.push(block_[state]);
    place(members_[at], position_[state]);
    place(state, at);
  }

  void place(State state, State at) {
    members_[at] = state;
    position_[state] = at;
  }

  std::uint64_t signature(State state) {
    std::uint64_t hash = mixBits(dfa_.colour(state));
    for (const Arrow arrow : dfa_.arrows(state)) {
      hash += mixBits(mixBits(packPair(arrow.label + 1, block_[arrow.target])));
    }
    budget_.spend(70 + 6 * dfa_.arrows(state).size());
    return hash;
  }

  [[nodiscard]] bool alike(State a, State b) const {
    return dfa_.colour(a) == dfa_.colour(b) &&
           std::ranges::equal(dfa_.arrows(a), dfa_.arrows(b), [&](Arrow first, Arrow second) {
             return first.label == second.label && block_[first.target] == block_[second.target];
           });
  }

  // A marked state has an arrow into a new block and an unmarked one has none, so the unmarked
  // states form a part of their own.
  void split(State number) {
    const Block block = blocks_[number];
    signed_.clear();
    for (State at = block.begin; at < block.begin + block.marked; ++at) {
      signed_.push({signature(members_[at]), members_[at]});
    }
    std::sort(signed_.begin(), signed_.end(), [](Signed a, Signed b) { return a.hash < b.hash; });
    parts_.clear();
    for (State first = 0; first < block.marked;) {
      State last = first + 1;
      for (State i = last; i < block.marked && signed_[i].hash == signed_[first].hash; ++i) {
        if (alike(signed_[first].state, signed_[i].state)) std::swap(signed_[last++], signed_[i]);
      }
      parts_.push({block.begin + first, block.begin + last, 0});
      for (; first < last; ++first) place(signed_[first].state, block.begin + first);
    }
    if (parts_.back().end < block.end) parts_.push({parts_.back().end, block.end, 0});
    const Block* largest = std::max_element(parts_.begin(), parts_.end(), [](Block a, Block b) {
      return a.end - a.begin < b.end - b.begin;
    });
    blocks_[number] = *largest;
    for (const Block& part : parts_) {
      if (&part == largest) continue;
      for (State at = part.begin; at < part.end; ++at) {
        moved_.push({members_[at], static_cast<State>(blocks_.size())});
      }
      blocks_.push(part);
    }
  }

  const Dfa& dfa_;
  Budget& budget_;
  const Sources& sources_;
  Table<State> block_;
  Table<State> members_;
  Table<State> position_;
  Table<Block> blocks_;
  Table<State> touched_;
  Table<Move> moved_;
  Table<Signed> signed_;
  Table<Block> parts_;
};

}  // namespace

Dfa minimize(const Dfa& dfa, Budget& budget) {
  Dfa trim;
  {
    const Sources sources(dfa, budget);
    const std::vector<bool> live = findLive(dfa, sources, budget);
    if (dfa.size() == 0 || !live[0]) return Dfa(dfa.alphabet());
    if (std::ranges::find(live, false) == live.end()) {
      return Refinement(dfa, sources, budget).quotient();
    }
    trim = renumber(
        dfa, dfa.size(), [&](State state) { return live[state] ? state : kNoState; }, budget);
  }
  const Sources sources(trim, budget);
  return Refinement(trim, sources, budget).quotient();
}

std::vector<bool> liveStates(const Dfa& dfa, Budget& budget) {
  return findLive(dfa, Sources(dfa, budget), budget);
}

Dfa accessiblePart(const Dfa& dfa, Budget& budget) {
  return renumber(
      dfa, dfa.size(), [](State state) { return state; }, budget);
}

}  // namespace kbweld
