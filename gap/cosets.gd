#! @Chapter Subgroups and cosets
#! @Section Coset systems

#! @Arguments rws, words
#! @Returns a coset system that has not run yet
#! @Description
#! The system for the right cosets of the subgroup that <A>words</A> generate. These are elements of
#! the group or words in its free generators. A subgroup may be given in their place.
#!
#! <A>rws</A> is a system for a group, at any status. The coset system starts from a copy of it, and
#! keeps its letters and ordering for good. In place of <A>rws</A> the group may be given, which
#! stands for the system that solves it, or else for <C>WeldRewritingSystem(G)</C>.
#! @BeginExampleSession
#! gap> G := FpGroupFromString("aa bbb ababababababab");;
#! gap> a := G.1;; b := G.2;;
#! gap> cosets := CosetRewritingSystem(G, [Comm(a, b)]);
#! <coset system of a subgroup with 1 generator: open, not proved>
#! gap> RunCompletion(cosets);
#! true
#! gap> Size(cosets);
#! infinity
#! gap> ReducedForm(cosets, Comm(a, b)^100 * b);
#! b
#! gap> NormalFormsOfLength(cosets, 1);
#! [ a, b, b^-1 ]
#! @EndExampleSession
DeclareGlobalFunction("CosetRewritingSystem");

#! @Arguments obj
#! @Description
#! The category of coset systems.
DeclareCategory("IsCosetRewritingSystem", IsRewritingSystem);

#! @Arguments cosets
#! @Returns a subgroup of <C>SourceOfRewritingSystem(<A>cosets</A>)</C>
#! @Description
#! The subgroup that was given, or the one with the given words as its generators.
DeclareGlobalFunction("SubgroupOfCosetRewritingSystem");

#! @Section Members and presentations

#! @Arguments cosets, w[, opts]
#! @Returns a word, <K>false</K> if <A>w</A> is not in the subgroup, or <K>fail</K> at a limit
#! @Description
#! Writes <A>w</A> in the generators of the subgroup. The result lies in a free group whose
#! <M>i</M>th generator stands for the <M>i</M>th of them, and need not be shortest. The system must
#! be proved. The options are the limits of a run.
#! @BeginExampleSession
#! gap> G := FpGroupFromString("abaBAB");;
#! gap> a := G.1;; b := G.2;;
#! gap> cosets := CosetRewritingSystem(G, [a, (a*b)^3]);;
#! gap> RunCompletion(cosets);
#! true
#! gap> w := WordInSubgroupGenerators(cosets, b*a^2*b);;
#! gap> List([1, 2], i -> ExponentSums(w)[i]);
#! [ -2, 1 ]
#! gap> WordInSubgroupGenerators(cosets, b);
#! false
#! @EndExampleSession
DeclareGlobalFunction("WordInSubgroupGenerators");

#! @Arguments cosets[, opts]
#! @Returns a finitely presented group, or <K>fail</K> at a limit
#! @Description
#! A presentation of the subgroup on its given generators, in their order. Its free group is that of
#! <Ref Func="WordInSubgroupGenerators"/>. The system must be proved. The options are the limits
#! of a run. The relators are simplified unless they have more than 50,000 letters in all; then
#! <C>SimplifiedFpGroup</C> may be worth its time.
#! @BeginExampleSession
#! gap> P := PresentedSubgroup(cosets);;
#! gap> Length(RelatorsOfFpGroup(P)); AbelianInvariants(P);
#! 1
#! [ 0, 0 ]
#! @EndExampleSession
DeclareGlobalFunction("PresentedSubgroup");

DeclareGlobalFunction("KBWELD_WrapCosets");
DeclareGlobalFunction("KBWELD_CosetsOfFile");
DeclareGlobalFunction("KBWELD_RequireCosets");
DeclareGlobalFunction("KBWELD_AttachCosets");
