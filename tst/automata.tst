#@local a, b, n, dfa, rev, it, copy, pairs, words, random, accepts, x, y, ok, w, t, i, rate, welded
gap> START_TEST("automata.tst");

# The third letter from the end is a: 4 states, or 8 when deterministic.
gap> a := WordAutomaton(rec(letters := "ab", states := 4, accepting := [4],
>   arrows := [[1,1,2], [1,1,1], [1,2,1], [2,1,3], [2,2,3], [3,1,4], [3,2,4], [3,2,4]]));
<nondeterministic automaton with 4 states over the letters a, b>
gap> [AutomatonInitialStates(a), AutomatonAcceptingStates(a), Length(AutomatonArrows(a))];
[ [ 1 ], [ 4 ], 7 ]
gap> dfa := MinimalWordAutomaton(a);
<automaton with 8 states over the letters a, b>
gap> [HaveSameLanguage(a, dfa), a = dfa, dfa = MinimalWordAutomaton(DeterminizedWordAutomaton(a))];
[ true, false, true ]
gap> rev := ReversedWordAutomaton(a);;
gap> [IsDeterministicWordAutomaton(rev), AutomatonInitialStates(rev), HaveSameLanguage(a, rev)];
[ true, [ 4 ], false ]
gap> AutomatonTransitionTable(rev);
[ [ 1, 1 ], [ 1, 0 ], [ 2, 2 ], [ 3, 3 ] ]
gap> EvalString(String(rev)) = rev;
true
gap> [Size(a), IsFinite(a), SphereSizes(a, 5), GrowthRateInterval(a)];
[ infinity, false, [ 0, 0, 0, 4, 8, 16 ], [ 2, 2 ] ]
gap> t := Indeterminate(Rationals, 1);;
gap> GrowthSeries(a) = 4 * t^3 / (1 - 2 * t);
true
gap> [Value(GrowthSeries(a), 1/4), GrowthSeries(a) * (1 - 2 * t) = 4 * t^3];
[ 1/8, true ]
gap> SphereSizes(a, 300)[301] = 2^299;
true

# Acceptance needs no subset construction, and that can be bounded.
gap> b := WordAutomaton(rec(letters := "ab", states := 61, accepting := [61], arrows :=
>   Concatenation([[1,1,1], [1,2,1], [1,1,2]], ListX([2 .. 60], [1, 2], {s, x} -> [s, x, s+1]))));;
gap> List([1, 2], x -> AutomatonAccepts(b, ListWithIdenticalEntries(70, x)));
[ true, false ]
gap> DeterminizedWordAutomaton(b, rec(megabytes := 5));
Error, the memory limit was reached
gap> MinimalWordAutomaton(b, rec(seconds := 0));
Error, the time limit was reached

# The operations against membership, on random automata with epsilon arrows.
gap> Reset(GlobalMersenneTwister, 1);;
gap> random := {} -> WordAutomaton(rec(letters := ["a", "b"], states := 4,
>   initial := [1, Random(1, 4)], accepting := [Random(1, 4)],
>   arrows := List([1 .. 7], i -> [Random(1, 4), Random(0, 2), Random(1, 4)])));;
gap> words := Concatenation(List([0 .. 4], n -> Tuples([1, 2], n)));;
gap> accepts := aut -> Filtered(words, w -> AutomatonAccepts(aut, w));;
gap> for i in [1 .. 30] do
>   x := random();
>   y := random();
>   ok := [accepts(x) = AutomatonWordsOfLength(x, [0 .. 4]),
>     Set(accepts(UnionWordAutomaton(x, y))) = Union(accepts(x), accepts(y)),
>     Set(accepts(IntersectionWordAutomaton(x, y))) = Intersection(accepts(x), accepts(y)),
>     Set(accepts(DifferenceWordAutomaton(x, y))) = Difference(accepts(x), accepts(y)),
>     Set(accepts(ComplementWordAutomaton(x))) = Difference(words, accepts(x)),
>     Set(accepts(ReversedWordAutomaton(x))) = Set(accepts(x), Reversed),
>     Set(accepts(ConcatenationWordAutomaton(x, y)))
>       = Intersection(words, SetX(accepts(x), accepts(y), Concatenation)),
>     IsSubset(accepts(WeldedWordAutomaton(x)), accepts(x))];
>   if false in ok then Print(x, y, ok, "\n"); fi;
> od;

# Finite and empty languages.
gap> b := WordAutomatonOfWords("ab", ["", "ab", "b", "ab"]);;
gap> [Size(b), GrowthSeries(b) = 1 + t + t^2, GrowthRateInterval(b)];
[ 3, true, [ 0, 0 ] ]
gap> b := WordAutomatonOfWords([], []);
<automaton with 0 states over 0 letters>
gap> [Size(b), IsZero(GrowthSeries(b)), SphereSizes(b, 1), AutomatonAccepts(b, [])];
[ 0, true, [ 0, 0 ], false ]
gap> [AutomatonWordsOfLength(b, 0), AutomatonWordsOfLength(ComplementWordAutomaton(b), [0 .. 9])];
[ [  ], [ [  ] ] ]

# Iterators are lazy, and their copies are independent.
gap> it := IteratorOfAutomatonWords(a, 200);;
gap> Sum(NextIterator(it));
200
gap> copy := ShallowCopy(it);;
gap> List([1 .. 30], i -> NextIterator(it)) = List([1 .. 30], i -> NextIterator(copy));
true
gap> Length(Set(AutomatonWordsOfLength(a, 12)));
2048
gap> NextIterator(IteratorOfAutomatonWords(a, 2));
Error, the iterator is exhausted

# The golden ratio, to 200 digits.
gap> b := WordAutomaton(rec(letters := "ab", states := 2, accepting := [1, 2],
>   arrows := [[1,1,1], [1,2,2], [2,1,1]]));;
gap> rate := GrowthRateInterval(b, rec(digits := 200));;
gap> [List(rate, r -> SignInt(NumeratorRat(r^2 - r - 1))), rate[2] - rate[1] <= 10^-200];
[ [ -1, 1 ], true ]

# Two variables.
gap> pairs := WordAutomatonOfPairs("ab", [["ab", "b"], ["", "a"]]);
<nondeterministic two-variable automaton with 5 states over the letters a, b>
gap> AutomatonWordsOfLength(pairs, [0 .. 5]);
[ [ [ 0, 1 ] ], [ [ 1, 2 ], [ 2, 0 ] ] ]
gap> AutomatonTransitionTable(MinimalWordAutomaton(pairs));
[ [ 0, 2, 0, 0, 0, 0, 3, 0 ], [ 0, 0, 0, 0, 0, 3, 0, 0 ], [ 0, 0, 0, 0, 0, 0, 0, 0 ] ]
gap> SphereSizes(ComplementWordAutomaton(pairs), 2) = [1, 3^2 - 1 - 1, 7^2 - 3^2 - 1];
true
gap> rev := ReversedWordAutomaton(pairs);;
gap> [AutomatonAccepts(rev, [[2, 0], [1, 2]]), Size(rev), Size(PaddedWordAutomaton(rev))];
[ true, 2, 1 ]

# Welding two of the rules x y^n X -> y^n gives them all, and no other pair.
gap> welded := WeldedWordAutomaton(WordAutomatonOfPairs("xyXY", [["xyX", "y"], ["xyyX", "yy"]]));;
gap> w := ListWithIdenticalEntries(1000, 'y');;
gap> [AutomatonAccepts(welded, Concatenation("x", w, "X"), w), SphereSizes(welded, 6)];
[ true, [ 0, 0, 0, 1, 1, 1, 1 ] ]

# Drawing.
gap> Print(DotOfWordAutomaton(WordAutomaton(rec(letters := ["\"", "\\"], states := 2,
>   accepting := [2], arrows := [[1,1,2], [1,2,2]], stateLabels := ["<&>", [1]]))));
digraph {
  rankdir=LR;
  1 [label="<&amp;>"];
  2 [label="[ 1 ]", peripheries=2];
  start1 [shape=point];
  start1 -> 1;
  1 -> 2 [label="\"\n\\"];
}

# Bad input.
gap> WordAutomaton(rec(letters := "ab", states := 1, accepting := []));
Error, expected a record with the component 'arrows'
gap> WordAutomaton(rec(letters := "ab", states := 1, accepting := [2], arrows := []));
Error, expected the number of one of the 1 states, found 2
gap> WordAutomaton(rec(letters := "ab", states := 1, accepting := [], arrows := [[1, 3, 1]]));
Error, expected the number of one of the 2 letters, found 3
gap> WordAutomaton(rec(letters := "ab", states := 1, accepting := [], arrows := [[1, 1]]));
Error, expected an arrow [source, label, target], found a list of length 2
gap> WordAutomatonOfWords("aa", []);
Error, expected letters with different names, found "aa"
gap> AutomatonAccepts(a, "abc");
Error, expected a letter of the automaton, found 'c'
gap> AutomatonAccepts(pairs, "ab");
Error, expected two words, found 1
gap> AutomatonTransitionTable(pairs);
Error, expected a deterministic automaton (see DeterminizedWordAutomaton), found <nondeterministic two-variable automaton with 5 states ov...
gap> UnionWordAutomaton(a, WordAutomatonOfWords("ba", []));
Error, expected automata over the same letters, found ab and ba
gap> UnionWordAutomaton(a, pairs);
Error, expected automata over one alphabet, found 2 letters in one variable and 2 letters in two variables
gap> NrAutomatonStates(3);
Error, expected an automaton, found 3
gap> SphereSizes(a, 10^12);
Error, expected a length from 0 to 10000000, found 1000000000000
gap> SphereSizes(a, 10^5, rec(megabytes := 10));
Error, the memory limit was reached
gap> AutomatonWordsOfLength(a, [0 .. 10^6]);
Error, there are more than 10^8 such words; use an iterator
gap> AutomatonWordsOfLength(a, [1, 3]);
Error, expected a length or a range [min .. max] of lengths, found [ 1, 3 ]
gap> STOP_TEST("automata.tst");
