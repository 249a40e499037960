gap> START_TEST("kbrew.tst");
gap> completed := function(engine, M, ord)
>   local kbrws;
>   kbrws := KnuthBendixRewritingSystem(M, ord);
>   KB_REW := engine;
>   MakeKnuthBendixRewritingSystemConfluent(kbrws);
>   KB_REW := GAPKB_REW;
>   return kbrws;
> end;;

# On random presentations, in each kind of ordering, the rules are those of the library.
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> randomWord := {gens, most} ->
>   Product([1 .. Random(source, 1, most)], i -> Random(source, gens));;
gap> orderings := [
>   {F, perm} -> ShortLexOrdering(F, perm),
>   {F, perm} -> WeightLexOrdering(F, [1 .. 3], List(perm, i -> Random(source, 1, 3))),
>   {F, perm} -> BasicWreathProductOrdering(F, perm),
>   {F, perm} -> WreathProductOrdering(F, perm, List(perm, i -> Random(source, 1, 2)))];;
gap> compare := function(F, gens, makeOrdering)
>   local M, ord;
>   M := F / List([1 .. 3], i -> [randomWord(gens, 4), randomWord(gens, 3)]);
>   ord := makeOrdering(F, Random(source, PermutationsList([1 .. 3])));
>   if not RunCompletion(WeldRewritingSystem(M, rec(ordering := ord)), rec(maxRules := 12)) then
>     return fail;
>   fi;
>   return Set(Rules(completed(KBWELD_REW, M, ord))) = Set(Rules(completed(GAPKB_REW, M, ord)));
> end;;
gap> F := FreeMonoid(3);; S := FreeSemigroup(3);;
gap> results := List(orderings, makeOrdering -> Concatenation(List([1 .. 15], i ->
>   [compare(F, GeneratorsOfMonoid(F), makeOrdering),
>    compare(S, GeneratorsOfSemigroup(S), makeOrdering)])));;
gap> List(results, list -> not false in list and Number(list, x -> x = true) >= 10);
[ true, true, true, true ]

# The library can go on with the system.
gap> F := FreeMonoid("a", "b");; a := F.1;; b := F.2;; e := One(F);;
gap> M := F / [[a^2, e], [b^4, e], [(a*b)^3, e]];;
gap> kbrws := completed(KBWELD_REW, M, ShortLexOrdering(F));;
gap> [IsConfluent(kbrws), IsReduced(kbrws), ReducedForm(kbrws, (b*a)^4)];
[ true, true, b*a ]
gap> if IsBoundGlobal("VerifyKBDAG") then ValueGlobal("VerifyKBDAG")(kbrws!.kbdag, kbrws!.tzrules); fi;
gap> AddRuleReduced(kbrws, [[2, 2], []]);
gap> copy := ShallowCopy(kbrws);;
gap> MakeKnuthBendixRewritingSystemConfluent(kbrws);
gap> Set(Rules(kbrws));
[ [ a^2, <identity ...> ], [ b^2, <identity ...> ], [ b*a*b, a*b*a ] ]
gap> KB_REW := KBWELD_REW;;
gap> MakeKnuthBendixRewritingSystemConfluent(copy);
gap> copy = kbrws;
true
gap> Size(M);
24

# Groups, and presentations without relations.
gap> G := FreeGroup(2);; G := G / [G.1^2, G.2^3, (G.1*G.2)^7, Comm(G.1, G.2)^7];;
gap> rws := ReducedConfluentRewritingSystem(Range(IsomorphismFpMonoid(G)));;
gap> Length(Rules(rws));
148
gap> Rules(ReducedConfluentRewritingSystem(F / []));
[  ]

# An ordering that the kernel does not know is left to the library.
gap> ord := OrderingByLessThanFunctionNC(FamilyObj(a), {u, v} -> Reversed(u) < Reversed(v),
>   [IsReductionOrdering]);;
gap> Rules(completed(KBWELD_REW, F / [[a*b, b*a]], ord));
[ [ a*b, b*a ] ]
gap> KB_REW := GAPKB_REW;;
gap> STOP_TEST("kbrew.tst");
