// The handle of an automaton: `aut!.handle` in GAP.
#pragma once

#include <optional>

#include "fsa/automaton.h"
#include "fsa/listing.h"
#include "fsa/ranking.h"

#include "kernel/handle.h"

namespace kbweld::kernel {

// An automaton as it was given, and the other forms of it that have been needed.
class Automaton {
 public:
  explicit Automaton(Dfa dfa) : dfa_(std::move(dfa)) {}
  Automaton(Nfa nfa, Budget& budget);
  Automaton(const Automaton&) = delete;
  Automaton& operator=(const Automaton&) = delete;

  [[nodiscard]] Alphabet alphabet() const { return nfa_ ? nfa_->alphabet : dfa_.alphabet(); }
  [[nodiscard]] State size() const { return nfa_ ? nfa_->size : dfa_.size(); }
  [[nodiscard]] bool isDeterministic() const { return isDeterministic_; }

  // Has the states as they were given. All its lists are sorted and free of repeats.
  const Nfa& nfa(Budget& budget);
  // Has the same language.
  const Dfa& dfa(Budget& budget);
  Lister& lister(Budget& budget);
  Ranking& ranking(Budget& budget);
  // Needs no subset construction.
  bool accepts(const LabelString& string, Budget& budget);

 private:
  std::optional<Nfa> nfa_;
  Dfa dfa_;
  bool hasDfa_ = true;
  bool isDeterministic_ = true;
  std::optional<Lister> lister_;
  std::optional<Ranking> ranking_;
};

KBWELD_HANDLE(Automaton, "an automaton");

Obj wrapAutomaton(Dfa dfa);
Obj wrapAutomaton(Nfa nfa, Budget& budget);

// In GAP a label is a letter number, or a pair of them in which 0 is the padding symbol. The label
// of an epsilon arrow is 0.
Label toLabel(Obj label, Alphabet alphabet);
Obj gapLabel(Label label, Alphabet alphabet);
LabelString toLabelString(Obj list, Alphabet alphabet);
Obj gapLabelString(const LabelString& string, Alphabet alphabet);

}  // namespace kbweld::kernel
