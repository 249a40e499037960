#@local rs, randomWord, proved, spell, F, G, H, K, a, b, cosets, again, words, w, i, j, method
#@local iso, image, dir, path, text, opts, rws, matrices
gap> START_TEST("cosets.tst");
gap> rs := RandomSource(IsMersenneTwister, 8);;
gap> randomWord := {G, n} -> Product([1 .. n],
>      i -> Random(rs, GeneratorsOfGroup(G))^Random(rs, [-1, 1]), One(G));;
gap> proved := function(G, words, method)
>      local cosets;
>      cosets := CosetRewritingSystem(G, words);
>      Assert(0, RunCompletion(cosets, rec(method := method)));
>      return cosets;
>    end;;
gap> spell := function(cosets, words, w)
>      w := WordInSubgroupGenerators(cosets, w);
>      return Product(LetterRepAssocWord(w), x -> words[AbsInt(x)]^SignInt(x), One(words[1]));
>    end;;

# Random subgroups of free groups, against the package FGA.
gap> LoadPackage("fga", false);;
gap> for i in [1 .. 40] do
>      F := FreeGroup(Random(rs, 1, 3));
>      words := List([1 .. Random(rs, 1, 4)], j -> randomWord(F, Random(rs, 0, 7)));
>      H := Subgroup(F, words);
>      for method in ["weld", "finite"] do
>        cosets := proved(F, words, method);
>        Assert(0, Size(cosets) = Index(F, H));
>        for j in [1 .. 10] do
>          w := randomWord(F, Random(rs, 0, 5));
>          Assert(0, IsOne(ReducedForm(cosets, w)) = (w in H) and w / ReducedForm(cosets, w) in H);
>          w := randomWord(Group(words), 6);
>          Assert(0, spell(cosets, words, w) = w);
>        od;
>        Assert(0, AbelianInvariants(PresentedSubgroup(cosets)) = List([1 .. Rank(H)], j -> 0));
>      od;
>    od;

# Random subgroups of finite groups, against permutations.
gap> for text in ["aa bbb ababababababab abABabABabABabAB", "aaaa bbbbbb abab aBaBaB", "aaaaaaaa bb Babaaaaa abab"] do
>      G := FpGroupFromString(text);
>      iso := IsomorphismPermGroup(G);
>      for i in [1 .. 8] do
>        words := List([1 .. Random(rs, 1, 2)], j -> randomWord(G, Random(rs, 1, 8)));
>        image := Group(List(words, w -> w^iso));
>        for method in ["weld", "finite"] do
>          cosets := proved(G, words, method);
>          Assert(0, Size(cosets) * Size(image) = Size(Image(iso)));
>          Assert(0, Size(PresentedSubgroup(cosets)) = Size(image));
>          w := randomWord(Group(words), 5);
>          Assert(0, spell(cosets, words, w)^iso = w^iso);
>          w := randomWord(G, 9);
>          Assert(0, (w / ReducedForm(cosets, w))^iso in image);
>        od;
>        Assert(0, SphereSizes(cosets, 12) = SphereSizes(proved(G, words, "weld"), 12));
>      od;
>    od;

# Subgroups of finite index in infinite groups, against coset enumeration. The last group is not solved.
gap> for text in ["abaBAB", "aaa bbb abababab", "BaabAAA"] do
>      G := FpGroupFromString(text);
>      for H in LowIndexSubgroupsFpGroup(G, 5) do
>        words := List(GeneratorsOfGroup(H), UnderlyingElement);
>        Assert(0, Size(proved(G, words, "auto")) = Index(G, H));
>        Assert(0, text = "BaabAAA" or Size(proved(G, words, "weld")) = Index(G, H));
>        cosets := proved(G, words, "finite");
>        Assert(0, AbelianInvariants(PresentedSubgroup(cosets)) = AbelianInvariants(H));
>      od;
>    od;

# In the modular group, the stabilizer of infinity holds just the upper triangular matrices.
gap> G := FpGroupFromString("aa bbb");; a := G.1;; b := G.2;;
gap> matrices := [[[0, -1], [1, 0]], [[0, -1], [1, 1]]];;
gap> H := Subgroup(G, [a * b]);;
gap> cosets := proved(SolveWordProblem(G), H, "weld");
<coset system of a subgroup with 1 generator: proved, index infinity>
gap> words := List([1 .. 300], i -> randomWord(G, Random(rs, 0, 8)));;
gap> Set(words, w -> [w in H,
>      MappedWord(UnderlyingElement(w), FreeGeneratorsOfFpGroup(G), matrices)[2][1] = 0]);
[ [ true, true ], [ false, false ] ]
gap> [Index(G, H), IsSubgroup(H, Subgroup(G, [(a * b)^3])), IsSubgroup(H, G), IsSubgroup(G, H)];
[ infinity, true, false, true ]
gap> K := Subgroup(G, [b^-1 * a]);; proved(G, [b^-1 * a], "auto");;
gap> [H = K, Index(H, K), Index(Subgroup(G, [a * b, b * a]), K)];
[ true, 1, infinity ]
gap> WordInSubgroupGenerators(cosets, ElementOfFpGroup(FamilyObj(a), UnderlyingElement(a * b)^50000));
h1^50000
gap> [WordInSubgroupGenerators(cosets, a), IsIdenticalObj(SubgroupOfCosetRewritingSystem(cosets), H)];
[ false, true ]

# The trivial subgroup has the group's normal forms, and the whole group has one coset.
gap> G := FpGroupFromString("aa bbb ababababababab");; rws := SolveWordProblem(G);;
gap> GrowthSeries(proved(rws, [], "auto")) = GrowthSeries(rws);
true
gap> cosets := proved(rws, [G.1, G.1 * G.2], "weld");;
gap> [Size(cosets), IsFinite(cosets), Length(RelatorsOfFpGroup(PresentedSubgroup(cosets)))];
[ 1, true, 3 ]

# Other orderings.
gap> G := FpGroupFromString("abAB");;
gap> for opts in [rec(ordering := "recursive"), rec(ordering := "rt_recursive"),
>        rec(ordering := "wtlex", weights := [1, 1, 7, 7]),
>        rec(ordering := "wreathprod", levels := [1, 1, 2, 2])] do
>      cosets := proved(WeldRewritingSystem(G, opts), [G.1^5, G.1^2 / G.2], "auto");
>      Assert(0, Size(cosets) = 5 and UnderlyingElement(ReducedForm(cosets, G.2)) = UnderlyingElement(G.1^2));
>    od;
gap> RunCompletion(cosets, rec(method := "weld"));
Error, an automatic coset system needs the shortlex ordering, but this has another

# Limits, saving and checkpoints.
gap> dir := DirectoryTemporary();; path := Filename(dir, "cosets");;
gap> G := FpGroupFromString("aaa bbb abababab");; words := [Comm(G.1, G.2)^2, G.1];;
gap> cosets := CosetRewritingSystem(G, words);;
gap> [RunCompletion(cosets, rec(maxRules := 3)), CompletionStatus(cosets)];
[ false, "open" ]
gap> Size(cosets);
Error, expected a proved system, found one that is open; see RunCompletion
gap> w := ReducedForm(cosets, G.1 * G.2);;
gap> SaveRewritingSystem(path, cosets); again := LoadRewritingSystem(path, G);;
gap> [CompletionStatus(again), RunCompletion(again), RunCompletion(cosets, rec(checkpoint := path))];
[ "open", true, true ]
gap> [GrowthSeries(again) = GrowthSeries(cosets), w / G.2 in Subgroup(G, words)];
[ true, true ]
gap> again := LoadRewritingSystem(path, rec(verify := true));;
gap> [CompletionStatus(again), SphereSizes(again, 20) = SphereSizes(cosets, 20)];
[ "automatic", true ]
gap> AbelianInvariants(PresentedSubgroup(again)) = AbelianInvariants(PresentedSubgroup(cosets));
true
gap> again := CosetRewritingSystem(G, words);;
gap> [RunCompletion(again, rec(checkpoint := path, maxRules := 3)), CompletionStatus(again)];
[ true, "automatic" ]
gap> RunCompletion(CosetRewritingSystem(G, [G.1]), rec(seconds := 0));
false
gap> G := FpGroupFromString("BaabAAA");; cosets := proved(G, [G.1, G.2^4], "auto");;
gap> SaveRewritingSystem(path, cosets); again := LoadRewritingSystem(path, G);;
gap> [Size(again) = Size(cosets), VerifyRewritingSystem(again), ReducedForm(again, G.2^7)];
[ true, true, b^-1 ]

# KBMAG's files.
gap> FileString(path, """_RWS := rec(isRWS := true, generatorOrder := [a,A,b,B],
>      inverses := [A,a,B,b], equations := [[b*a,a*b]]);""");;
gap> FileString(Filename(dir, "sub"), """_RWS_Sub := rec(subGenerators := [a^2,b^3],
>      subGeneratorNames := [x,y]);""");;
gap> cosets := ReadRewritingSystem(path, Filename(dir, "sub"));; RunCompletion(cosets);;
gap> [SphereSizes(cosets, 3), GeneratorsOfGroup(PresentedSubgroup(cosets))];
[ [ 1, 3, 2, 0 ], [ x, y ] ]

# Bad input.
gap> CosetRewritingSystem(1, []);
Error, expected a finitely presented group or its rewriting system, found 1
gap> CosetRewritingSystem(G, G.1);
Error, expected a subgroup or a list of its generators, found a
gap> CosetRewritingSystem(G, [FreeGroup(1).1]);
Error, expected an element of the system's group or a word in its free generators, found an element of something else
gap> PresentedSubgroup(1);
Error, expected a coset system, found 1
gap> STOP_TEST("cosets.tst");
