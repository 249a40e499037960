// Welding (Epstein and Sanders, section 3).
#pragma once

#include <utility>
#include <vector>

#include "core/budget.h"
#include "fsa/automaton.h"

namespace kbweld {

// A labelled graph that is kept deterministic in both directions by a coincidence procedure.
// States may be named by any of their former numbers.
class Welder {
 public:
  struct Link {
    Label label;
    State state;
    bool marked;  // When two arrows become one, it is marked if either was.
  };

  void reserve(std::size_t states);
  State addState();
  void addArrow(State source, Label label, State target, bool marked);
  // The class of identified states is named by its least member.
  void identify(State a, State b);

  [[nodiscard]] State size() const { return static_cast<State>(parent_.size()); }
  State find(State state) {
    while (parent_[state] != state) state = parent_[state] = parent_[parent_[state]];
    return state;
  }
  // kNoState if there is no such arrow.
  State forward(State source, Label label, bool mark);
  State backward(State target, Label label);
  // Sorted by label.
  std::span<const Link> arrows(State source) { return out_[find(source)]; }

  // The pairs (kept, absorbed) of states that were identified since the last call.
  std::vector<std::pair<State, State>> takeCoincidences() { return std::exchange(merged_, {}); }

 private:
  using Links = std::vector<Link>;

  void link(Links& links, Link link);
  void absorb(Links& kept, Links& absorbed);
  void settle();

  std::vector<State> parent_;
  std::vector<Links> out_;
  std::vector<Links> in_;
  std::vector<std::pair<State, State>> pending_;
  std::vector<std::pair<State, State>> merged_;
};

// Weld(M) for the trim part M of an automaton. It depends only on the language (Theorem 3.5).
Dfa weld(const Nfa& nfa, Budget& budget);

}  // namespace kbweld
