#@local t, solve, F, G, rws, q, coxeter, all, words, ball, counts, w, i, perms, image, M, S, it, old
gap> START_TEST("growth.tst");
gap> t := Indeterminate(Rationals, 1);;
gap> solve := G -> SolveWordProblem(G, rec(keepLetters := true));;

# Free and free abelian groups.
gap> ForAll([1 .. 4], n -> GrowthSeries(solve(FreeGroup(n) / [])) = (1 + t) / (1 - (2*n - 1) * t));
true
gap> for i in [1 .. 5] do
>   F := FreeGroup(i);
>   rws := solve(F / List(Combinations(GeneratorsOfGroup(F), 2), p -> Comm(p[1], p[2])));
>   Print(GrowthSeries(rws) = ((1 + t) / (1 - t))^i, GrowthRateInterval(rws), "\n");
> od;
true[ 1, 1 ]
true[ 1, 1 ]
true[ 1, 1 ]
true[ 1, 1 ]
true[ 1, 1 ]

# Surface groups, by Cannon's formula.
gap> for i in [2, 3] do
>   F := FreeGroup(2 * i);
>   rws := solve(F / [Product([1 .. i], j -> Comm(F.(j), F.(i + j)))]);
>   q := Sum([1 .. 2*i - 1], j -> t^j);
>   Print(GrowthSeries(rws) = (1 + 2*q + t^(2*i)) / (1 - (4*i - 2) * q + t^(2*i)), "\n");
> od;
true
true

# Coxeter groups: a finite one by its degrees, and infinite ones by Steinberg's formula.
gap> q := n -> (1 - t^n) / (1 - t);;
gap> coxeter := function(m)
>   F := FreeGroup(3);
>   return F / [F.1^2, F.2^2, F.3^2, (F.1*F.2)^m[1], (F.2*F.3)^m[2], (F.1*F.3)^m[3]];
> end;;
gap> GrowthSeries(solve(coxeter([5, 3, 2]))) = q(2) * q(6) * q(10);
true
gap> List([[3, 3, 3], [4, 4, 2], [7, 3, 2], [4, 5, 6]], m ->
>   1 / GrowthSeries(solve(coxeter(m))) = 1 - 3 * t / q(2) + Sum(m, n -> t^n / (q(2) * q(n))));
[ true, true, true, true ]

# The growth rate of the (2,3,7) reflection group is Lehmer's number.
gap> q := t^10 + t^9 - t^7 - t^6 - t^5 - t^4 - t^3 + t + 1;;
gap> List(GrowthRateInterval(solve(coxeter([7, 3, 2])), rec(digits := 50)), r -> Value(q, r) > 0);
[ false, true ]

# Normal forms of a finite group, against permutations.
gap> F := FreeGroup("a", "b");;
gap> G := F / [F.1^2, F.2^3, (F.1 * F.2)^5];;
gap> rws := solve(G);;
gap> perms := [(1,2)(3,4), (1,3,5)];;
gap> image := w -> MappedWord(w, GeneratorsOfGroup(F), perms);;
gap> words := NormalFormsOfLength(rws, [0 .. 100]);;
gap> [Size(rws), IsFinite(rws), Length(words), Length(Set(words, image))];
[ 60, true, 60, 60 ]
gap> all := EnumeratorOfNormalForms(rws);;
gap> [List([1 .. 60], i -> all[i]) = words, List(words, w -> Position(all, w)) = [1 .. 60]];
[ true, true ]
gap> [Position(all, F.1^2), Position(all, 3), IsBound(all[61]), F.1 in all];
[ fail, fail, false, true ]
gap> GrowthFunctionOfGroup(G, 3);
[ 1, 3, 4, 6 ]
gap> GrowthFunctionOfGroup(G) = GrowthFunctionOfGroup(Group(perms));
true
gap> ball := CayleyBall(rws, infinity);;
gap> ball.elements = words and ball.distances = List(words, w -> WordLengthInLetters(rws, w));
true
gap> ForAll([1 .. 60], i -> List(words{ball.products[i]}, image)
>   = List(ball.letters, x -> image(words[i] * x)));
true
gap> [WordLengthInLetters(rws, G.2^2 * G.1^3), NormalFormLetterNumbers(rws, F.2^2 * F.1^-1)];
[ 2, [ 3, 1 ] ]
gap> Print(DotOfCayleyBall(rws, 1));
digraph {
  rankdir=LR;
  1 [label="1", peripheries=2];
  2 [label="a"];
  3 [label="b"];
  4 [label="b^-1"];
  1 -> 2 [label="a"];
  1 -> 3 [label="b"];
  3 -> 4 [label="b"];
  4 -> 1 [label="b"];
}

# Random normal forms are uniform, although a random walk in the acceptor would not be.
gap> rws := solve(F / [Comm(F.1, F.2)]);;
gap> i := RandomSource(IsMersenneTwister, 1);;
gap> counts := Collected(List([1 .. 2400], j -> RandomNormalForm(i, rws, 3)));;
gap> List(counts, c -> c[1]) = Set(NormalFormsOfLength(rws, 3));
true
gap> ForAll(counts, c -> c[2] in [150 .. 250]);
true
gap> Length(RandomNormalForm(rws, 5000));
5000
gap> RandomNormalForm(solve(G), 11);
fail
gap> all := EnumeratorOfNormalForms(rws);;
gap> [Length(all), Position(all, F.1^1000) = 2 * 999 * 1000 + 2];
[ infinity, true ]
gap> it := IteratorOfNormalForms(rws);;
gap> ForAll([1 .. 1000], i -> NextIterator(it) = all[i]);
true

# In another ordering normal forms are not shortest, and the library's function is still right.
gap> G := F / [F.1^2, F.2^3, (F.1 * F.2)^5];;
gap> rws := SolveWordProblem(G, rec(ordering := "recursive"));;
gap> SphereSizes(rws, 3) = GrowthFunctionOfGroup(Group(perms), 3);
false
gap> GrowthFunctionOfGroup(G) = GrowthFunctionOfGroup(Group(perms));
true
gap> List(Collected(CayleyBall(rws, 3).distances), c -> c[2]);
[ 1, 3, 4, 6 ]
gap> WordLengthInLetters(rws, G.1);
Error, expected a system in shortlex order, whose normal forms are shortest words

# If the choice was not the user's, the first question about lengths says so.
gap> rws := KBWELD_NewSystem(G, KBWELD_Kinds.group.relations(G), rec(ordering := "recursive"), true);;
gap> [RunCompletion(rws, rec(method := "finite")), Size(rws)];
[ true, 60 ]
gap> SphereSizes(rws, 1);; SphereSizes(rws, 2);;
#I  The ordering is not shortlex, so normal forms need not be shortest words. To avoid that, solve with keepLetters := true.

# Monoids, and semigroups, which have no empty word.
gap> M := FreeMonoid("a", "b");;
gap> GrowthSeries(solve(M / [[M.2 * M.1, M.1 * M.2]])) = 1 / (1 - t)^2;
true
gap> S := FreeSemigroup("a");;
gap> rws := solve(S / [[S.1^4, S.1^2]]);;
gap> [Size(rws), SphereSizes(rws, 4), NormalFormsOfLength(rws, [0 .. 9]), RandomNormalForm(rws, 0)];
[ 3, [ 0, 1, 1, 1, 0 ], [ a, a^2, a^3 ], fail ]
gap> CayleyBall(rws, 5);
rec( distances := [ 1, 2, 3 ], elements := [ a, a^2, a^3 ], letters := [ a ], 
  products := [ [ 2 ], [ 3 ], [ 2 ] ] )

# A system that gains a relation forgets its acceptor, but what was made from it stays valid.
gap> rws := WeldRewritingSystem(F / [F.1^6, F.2]);;
gap> Size(rws);
Error, expected a proved system, found one that is open; see RunCompletion
gap> RunCompletion(rws);;
gap> old := EnumeratorOfNormalForms(rws);;
gap> AddRule(rws, [F.1^2, One(F)]);
gap> RunCompletion(rws);;
gap> [Size(rws), Length(old), old[6]];
[ 2, 6, a^3 ]

# Bad input.
gap> GrowthSeries(G);
Error, expected a rewriting system, since lengths refer to its letters, found a domain
gap> NormalFormsOfLength(3, 2);
Error, expected a rewriting system of kbweld, found 3
gap> RandomNormalForm(rws, -1);
Error, expected a length from 0 to 10000000, found -1
gap> old[7];
Error, expected a position from 1 to 6, found 7
gap> G := F / [];;
gap> CayleyBall(solve(G), 100, rec(megabytes := 5));
Error, the memory limit was reached
gap> GrowthFunctionOfGroup(G);
Error, the group is infinite; use GrowthFunctionOfGroup(G, radius) or GrowthSeries
gap> STOP_TEST("growth.tst");
