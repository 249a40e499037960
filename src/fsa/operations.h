// The operations on regular languages. A language is a set of strings of labels.
//
// Every Dfa that is returned has only reachable states, with the colours 0 and 1. Only minimize
// makes it minimal. An operation on two automata throws InputError unless their alphabets agree.
#pragma once

#include "core/budget.h"
#include "fsa/automaton.h"

namespace kbweld {

Nfa toNfa(const Dfa& dfa, Budget& budget);
// Sorts the states, and the edges by source, label and target, and drops repetitions.
void normalize(Nfa& automaton, Budget& budget);
// The subset construction.
Dfa determinize(const Nfa& nfa, Budget& budget);
// Accepts the strings read backwards. In two variables any padding then comes first.
Nfa reverse(Nfa nfa);
Nfa concatenate(Nfa head, const Nfa& tail, Budget& budget);

Dfa intersect(const Dfa& a, const Dfa& b, Budget& budget);
Dfa unite(const Dfa& a, const Dfa& b, Budget& budget);
Dfa subtract(const Dfa& a, const Dfa& b, Budget& budget);
// Accepts all words, or in two variables all padded pairs of words.
Dfa allWords(Alphabet alphabet, Budget& budget);
// Relative to allWords.
Dfa complement(const Dfa& dfa, Budget& budget);
bool sameLanguage(const Dfa& a, const Dfa& b, Budget& budget);

}  // namespace kbweld
