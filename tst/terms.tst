#@local xyz, six, trs, result, copy, abelian, deep, F, M, a, b, c, G, action, words, images, forms
#@local source, i, u, v, projections, S
gap> START_TEST("terms.tst");
gap> xyz := ["x", "y", "z"];;

# Goebel's six rules.
gap> six := [["f(x,x)", "c1"], ["F(x,x)", "c2"], ["f(g(x),G(x))", "F(g(x),g(x))"],
>   ["F(g(x),G(x))", "f(g(x),g(x))"], ["g(x)", "G(x)"], ["G(x)", "g(x)"]];;
gap> trs := TermRewritingSystem(["x"], six);
<term rewriting system, 6 rules: not proved confluent>
gap> CyclicRules(trs) = six{[3 .. 6]} and ReductionRules(trs) = six{[1, 2]};
true
gap> result := CheckConfluence(trs);; [result.confluent, result.left, result.right];
[ false, "c1", "c2" ]
gap> List(["c1", "c2"], t -> AreEqualTerms(trs, result.word, t));
[ true, true ]
gap> [IsConfluent(trs), AreEqualTerms(trs, "c1", "c2"), CompletionStatus(trs)];
[ false, fail, "open" ]
gap> copy := ShallowCopy(trs);;
gap> [RunCompletion(trs), AreEqualTerms(trs, "c1", "c2"), AreEqualTerms(trs, "c1", "c3")];
[ true, true, false ]
gap> trs; copy;
<term rewriting system, 7 rules: proved confluent>
<term rewriting system, 6 rules: not confluent>

# Abelian groups: every rule that completion adds holds in the integers.
gap> abelian := [["f(x,y)", "f(y,x)"], ["f(f(x,y),z)", "f(x,f(y,z))"], ["f(x,0)", "x"],
>   ["f(x,I(x))", "0"]];;
gap> trs := TermRewritingSystem(xyz, abelian);;
gap> GlobalFinitenessOrdering(trs); KindsOfRules(trs);
"length"
[ "cyclic", "cyclic", "reduction", "reduction" ]
gap> [RunCompletion(trs, rec(seconds := 0)), RunCompletion(trs, rec(maxRules := 60))];
[ false, false ]
gap> [CompletionStatus(trs), AreEqualTerms(trs, "I(0)", "0"), AreEqualTerms(trs, "a", "b")];
[ "open", true, fail ]
gap> u := VariablesOfTermRewritingSystem(trs);;
gap> ForAll(Rules(trs), rule -> CallFuncList(EvalString(Concatenation("{f, I, ",
>   JoinStringsWithSeparator(u), "} -> ", rule[1], " = ", rule[2])),
>   Concatenation([\+, AdditiveInverse], List([1 .. Length(u)], i -> 100^i))));
true

# Commutativity with a unit.
gap> trs := TermRewritingSystem(xyz, [["p(x,y)", "p(y,x)"], ["p(x,o)", "x"]]);;
gap> CheckConfluence(trs, rec(seconds := 0));
rec( confluent := fail, reason := "the time limit was reached" )
gap> AreEqualTerms(trs, "p(a,b)", "p(b,a)", rec(seconds := 0));
fail
gap> List([1, 2], n -> List(["p(b,p(o,a))", "p(a,a)"],
>   t -> AreEqualTerms(trs, "p(a,b)", t, rec(procedure := n))));
[ [ true, false ], [ true, false ] ]
gap> [IsConfluent(trs), IsReducedForm(trs, "p(a, b)"), IsReducedForm(trs, "p(b,a)")];
[ true, true, false ]
gap> deep := t -> Concatenation(Concatenation(ListWithIdenticalEntries(10^5, "s(")), t,
>   ListWithIdenticalEntries(10^5, ')'));;
gap> ReducedForm(trs, deep("p(p(o,b),a)")) = deep("p(a,b)");
true

# A rule that is neither, and an equation that gives no rule.
gap> trs := TermRewritingSystem(xyz, [["f(x,g(y,z))", "f(g(y,z),x)"]]);;
gap> ReductionRules(trs);
#I  rule 1 is neither a cyclic rule nor a reduction rule
[  ]
gap> CheckConfluence(trs).reason;
"rule 1 is neither a cyclic rule nor a reduction rule"
gap> trs := TermRewritingSystem(xyz, [["f(x,y)", "g(x)"], ["f(x,y)", "h(y)"]]);;
gap> RunCompletion(trs);
#I  the completion has failed; CheckConfluence shows why
false
gap> CompletionStatus(trs); CheckConfluence(trs);
"failed"
rec( confluent := false, left := "g(x)", right := "h(y)", word := "f(x,y)" )

# The positive braid monoid on four strands, against Artin's faithful action on a free group.
gap> F := FreeMonoid("a", "b", "c");; a := F.1;; b := F.2;; c := F.3;;
gap> M := F / [[a*b*a, b*a*b], [b*c*b, c*b*c], [a*c, c*a]];;
gap> trs := TermRewritingSystem(M);;
gap> [Length(CyclicRules(trs)), ReductionRules(trs), IsIdenticalObj(SourceOfRewritingSystem(trs), M)];
[ 6, [  ], true ]
gap> G := FreeGroup(4);;
gap> action := function(word)
>   local x, i;
>   x := ShallowCopy(GeneratorsOfGroup(G));
>   for i in LetterRepAssocWord(word) do
>     x{[i, i + 1]} := [x[i] * x[i + 1] / x[i], x[i]];
>   od;
>   return x;
> end;;
gap> words := List(Concatenation(List([0 .. 7], n -> Tuples([1 .. 3], n))),
>   letters -> AssocWordByLetterRep(FamilyObj(a), letters));;
gap> images := List(words, action);; forms := List(words, w -> ReducedForm(trs, w));;
gap> List(forms, action) = images and Length(Set(forms)) = Length(Set(images));
true
gap> ForAll([1 .. Length(words)], i -> forms[i] <= words[i]);
true
gap> u := PositionsProperty(words, w -> Length(w) = 4);;
gap> ForAll(u, i -> ForAll(u, j ->
>   AreEqualTerms(trs, words[i], words[j]) = (images[i] = images[j])));
true
gap> source := RandomSource(IsMersenneTwister, 4);; result := [];;
gap> for i in [1 .. 200] do
>   u := List([1 .. 3], k -> Product([1 .. 4], j -> Random(source, [a, b, c])));
>   v := [Product(u), u[1] * Product([1 .. 4], j -> Random(source, [a, b, c])) * u[3]];
>   AddSet(result, [AreEqualTerms(trs, v[1], v[2], rec(procedure := 1 + i mod 2)),
>     action(v[1]) = action(v[2])]);
> od;
gap> result;
[ [ true, true ], [ false, false ] ]
gap> v := ReducedForm(trs, M.2 * M.1 * M.2);; [v in M, UnderlyingElement(v)];
[ true, a*b*a ]

# A trace monoid: words are equal if their projections to all pairs of dependent letters are.
gap> trs := TermRewritingSystem(F / [[a*b, b*a], [b*c, c*b]]);;
gap> projections := w -> List([[1, 3], [2]], set -> Filtered(LetterRepAssocWord(w), i -> i in set));;
gap> forms := List(words, w -> ReducedForm(trs, w));;
gap> List(forms, projections) = List(words, projections);
true
gap> Length(Set(forms)) = Length(Set(words, projections));
true

# Completion of a monoid: the symmetric group of degree 4.
gap> trs := TermRewritingSystem(F / [[a^2, One(F)], [One(F), b^2], [c^2, One(F)], [a*c, c*a],
>   [(a*b)^3, One(F)], [(b*c)^3, One(F)], [a, a]]);;
gap> result := CheckConfluence(trs);; [result.confluent, result.word in F];
[ false, true ]
gap> RunCompletion(trs); Length(Set(words, w -> ReducedForm(trs, w)));
true
24

# Weights, semigroups, and more than nine generators.
gap> CyclicRules(TermRewritingSystem(F / [[a^2, b]], rec(weights := [1, 2, 5])));
[ [ a^2, b ], [ b, a^2 ] ]
gap> S := FreeSemigroup(12);; trs := TermRewritingSystem(S / [[S.10 * S.2, S.2 * S.10]]);;
gap> ReducedForm(trs, S.10 * S.2 * S.12);
s2*s10*s12

# Bad input.
gap> TermRewritingSystem(xyz, [["f(x)", "x"], ["f(x,y)", "x"]]);
Error, rule 2, f(x,y) -> x: expected one arity for the symbol f, found 1 and 2
gap> TermRewritingSystem(xyz, [["x", "a"]]);
Error, rule 1, x -> a: expected a left side that starts with a symbol, found a\
 variable
gap> TermRewritingSystem(xyz, [["f(x)", "y"]]);
Error, rule 1, f(x) -> y: expected only variables of the left side on the righ\
t, found y
gap> TermRewritingSystem(xyz, [["a", "b"], ["b", "f(b)"]]);
Error, cannot prove the rules globally finite: the length ordering fails at ru\
le 2, b -> f(b); the depth ordering fails at rule 2, b -> f(b); no combination\
 of the two was found
gap> TermRewritingSystem(xyz, [["a", 1]]);
Error, expected rule 1 to be a pair of strings, found [ "a", 1 ]
gap> TermRewritingSystem(["x", "x"], []);
Error, expected distinct variables, found x twice
gap> TermRewritingSystem(xyz);
Error, expected a list of rules after the variables, found none
gap> TermRewritingSystem(3);
Error, expected a list of variables, or a finitely presented monoid or semigro\
up, found 3
gap> AreEqualTerms(copy, "f(a,", "a");
Error, in the term "f(a,": expected a name at character 5, found the end
gap> AreEqualTerms(copy, "a", 1);
Error, expected a term as a string, found 1
gap> AreEqualTerms(copy, "a", "a", rec(procedure := 3));
Error, expected the option 'procedure' to be 1 or 2, found 3
gap> CyclicRules(3);
Error, expected a term rewriting system, found 3
gap> STOP_TEST("terms.tst");
