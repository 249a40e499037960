# An automaton is an immutable component object with a kernel `handle`, its `letters`, and its
# `stateLabels` or fail.

#! @Chapter Automata
#! @Section Making an automaton

#! @Description
#! The category of automata in one or two variables, deterministic or not. They are immutable. Two
#! are equal if they have the same letters, states and arrows; see <Ref Func="HaveSameLanguage"/>
#! for the weaker test.
#! @Arguments obj
DeclareCategory("IsWordAutomaton", IsObject);

#! @Description
#! The automaton that the record <A>description</A> gives, with these components.
#! * `letters`: a list without repeats, usually of strings or of words; at most 20000.
#! * `variables`: 1, the default, or 2.
#! * `states`: their number, at most $10^9$.
#! * `initial`: a list of states. The default is `[1]`, if there is a state.
#! * `accepting`: a list of states.
#! * `arrows`: a list of triples `[source, label, target]`.
#! * `stateLabels`: optional, an object for each state.
#! @Arguments description
#! @Returns an automaton
DeclareGlobalFunction("WordAutomaton");
#! @BeginExampleSession
#! gap> even := WordAutomaton(rec(letters := ["a", "b"], states := 2,
#! >      accepting := [1], arrows := [[1,1,2], [2,1,1], [1,2,1], [2,2,2]]));
#! <automaton with 2 states over the letters a, b>
#! gap> AutomatonAccepts(even, "abba");
#! true
#! gap> AutomatonAccepts(even, [1, 2]);
#! false
#! gap> AutomatonTransitionTable(even);
#! [ [ 2, 1 ], [ 1, 2 ] ]
#! @EndExampleSession

#! @BeginGroup WordAutomatonOfWords
#! @Description
#! An automaton that accepts just the listed words, or in two variables just the listed pairs of
#! words. It has a separate path for each.
#! @Arguments letters, words
#! @Returns an automaton
DeclareGlobalFunction("WordAutomatonOfWords");
#! @Arguments letters, pairs
DeclareGlobalFunction("WordAutomatonOfPairs");
#! @EndGroup

#! @Section Looking at an automaton

#! @BeginGroup AutomatonParts
#! @GroupTitle The parts of an automaton
#! @Description
#! The parts that <Ref Func="WordAutomaton"/> takes. The states and arrows come as sorted lists.
#! The state labels are `fail` if there are none. No failure state is ever stored or counted.
#! @Arguments aut
DeclareGlobalFunction("LettersOfWordAutomaton");
#! @Arguments aut
DeclareGlobalFunction("NrAutomatonVariables");
#! @Arguments aut
DeclareGlobalFunction("NrAutomatonStates");
#! @Arguments aut
DeclareGlobalFunction("AutomatonInitialStates");
#! @Arguments aut
DeclareGlobalFunction("AutomatonAcceptingStates");
#! @Arguments aut
DeclareGlobalFunction("AutomatonArrows");
#! @Arguments aut
DeclareGlobalFunction("AutomatonStateLabels");
#! @EndGroup

#! @Description
#! Whether <A>aut</A> has at most one initial state, no arrow labelled 0, and no two arrows with
#! the same source and label.
#! @Arguments aut
#! @Returns `true` or `false`
DeclareGlobalFunction("IsDeterministicWordAutomaton");

#! @Description
#! For a deterministic automaton: a row for each state and a column for each label, holding the
#! target of the arrow, or 0. In two variables over $n$ letters, the pair $(x,y)$ has column
#! $(x-1)(n+1)+y$, where padding counts as $n+1$. A table of more than $10^8$ entries is refused.
#! @Arguments aut
#! @Returns a list of lists
DeclareGlobalFunction("AutomatonTransitionTable");

#! @Description
#! Whether <A>aut</A> accepts the word <A>u</A>, or the padded pair of <A>u</A> and <A>v</A>. In two
#! variables, <A>u</A> alone is a list of labels.
#! @Arguments aut, u[, v]
#! @Returns `true` or `false`
DeclareGlobalFunction("AutomatonAccepts");

#! @Description
#! A drawing of <A>aut</A> in the DOT language. Write it with `FileString("aut.dot", ...)` and
#! render it with Graphviz: `dot -Tpdf aut.dot > aut.pdf`. Accepting states have a double border.
#! States show their labels, or else their numbers.
#! @Arguments aut
#! @Returns a string
DeclareGlobalFunction("DotOfWordAutomaton");

#! @Section Operations
#! Each of these takes a record of limits, `seconds` and `megabytes`, as an optional last argument.
#! Reaching a limit is an error. Two automata must have the same letters in the same order.

#! @BeginGroup MinimalWordAutomaton
#! @Description
#! A deterministic automaton with the same language: the result of the subset construction, or the
#! one with the fewest states. Minimal automata are numbered canonically, so that they are equal
#! just when their languages are.
#! @Arguments aut[, opts]
#! @Returns an automaton
DeclareGlobalFunction("DeterminizedWordAutomaton");
#! @Arguments aut[, opts]
DeclareGlobalFunction("MinimalWordAutomaton");
#! @EndGroup

#! @BeginGroup BooleanWordAutomata
#! @GroupTitle Products, union and difference
#! @Description
#! The minimal automaton for the words accepted by both (the product automaton), by either, and by
#! the first alone; and for the product of the languages: a word of the first followed by a word of
#! the second.
#! @Arguments aut1, aut2[, opts]
#! @Returns an automaton
DeclareGlobalFunction("IntersectionWordAutomaton");
#! @Arguments aut1, aut2[, opts]
DeclareGlobalFunction("UnionWordAutomaton");
#! @Arguments aut1, aut2[, opts]
DeclareGlobalFunction("DifferenceWordAutomaton");
#! @Arguments aut1, aut2[, opts]
DeclareGlobalFunction("ConcatenationWordAutomaton");
#! @EndGroup

#! @BeginGroup ComplementWordAutomaton
#! @Description
#! The minimal automaton for the words, or padded pairs, that <A>aut</A> does not accept; and for
#! those that it does. The second drops the strings of labels in which a letter follows padding.
#! @Arguments aut[, opts]
#! @Returns an automaton
DeclareGlobalFunction("ComplementWordAutomaton");
#! @Arguments aut[, opts]
DeclareGlobalFunction("PaddedWordAutomaton");
#! @EndGroup

#! @Description
#! <A>aut</A> with its arrows turned round, and its initial and accepting states exchanged. It
#! accepts the reversed strings of labels, so in two variables any padding comes first.
#! @Arguments aut[, opts]
#! @Returns an automaton
DeclareGlobalFunction("ReversedWordAutomaton");

#! @Description
#! Whether the two accept the same strings of labels.
#! @Arguments aut1, aut2[, opts]
#! @Returns `true` or `false`
DeclareGlobalFunction("HaveSameLanguage");
#! @BeginExampleSession
#! gap> odd := ComplementWordAutomaton(even);;
#! gap> Size(IntersectionWordAutomaton(even, odd));
#! 0
#! gap> HaveSameLanguage(ConcatenationWordAutomaton(even, odd), odd);
#! true
#! @EndExampleSession

#! @Description
#! Drops the states that lie on no accepting path, and then identifies states until the automaton
#! and its reversal are both deterministic. The result accepts all that <A>aut</A> does. If
#! <A>aut</A> accepts only pairs of words that are equal in some group, so does the result. Here two
#! of the rules $x y^n X \to y^n$ give them all:
#! @Arguments aut[, opts]
#! @Returns an automaton
DeclareGlobalFunction("WeldedWordAutomaton");
#! @BeginExampleSession
#! gap> two := WordAutomatonOfPairs("xyXY", [["xyX", "y"], ["xyyX", "yy"]]);;
#! gap> welded := WeldedWordAutomaton(two);
#! <two-variable automaton with 4 states over the letters x, y, X, Y>
#! gap> AutomatonAccepts(welded, "xyyyyyyyX", "yyyyyyy");
#! true
#! @EndExampleSession

# KBWELD_Automaton(handle, letters, stateLabels or fail)
DeclareGlobalFunction("KBWELD_Automaton");
# The kernel's handle, or an error if the argument is no automaton.
DeclareGlobalFunction("KBWELD_AutomatonHandle");
