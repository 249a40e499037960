#! @Chapter Files and typed presentations
#! @Section Typed presentations

#! @Description
#! The finitely presented group that the string <A>text</A> describes. Bare relators are on the
#! first <A>n</A> of the letters <C>a</C>, <C>b</C>, ...; without <A>n</A>, on the letters that
#! occur.
#! @Arguments text[, n]
#! @BeginExampleSession
#! gap> G := FpGroupFromString("AbbAbabab abaBaaBab");
#! <fp group on the generators [ a, b ]>
#! gap> RelatorsOfFpGroup(FpGroupFromString("<a,b | a^2, [a,b], ab=ba>"));
#! [ a^2, a^-1*b^-1*a*b, a*b*a^-1*b^-1 ]
#! @EndExampleSession
DeclareGlobalFunction("FpGroupFromString");

#! @Description
#! The element of the finitely presented group, monoid or semigroup <A>G</A> that the string
#! <A>text</A> describes, in the syntax of a word between <C>&lt;</C> and <C>&gt;</C>.
#! @Arguments G, text
#! @BeginExampleSession
#! gap> FpElementFromString(FpGroupFromString("abAB"), "aBab^3");
#! a*b^-1*a*b^3
#! @EndExampleSession
DeclareGlobalFunction("FpElementFromString");

#! @Section KBMAG's rewriting systems

#! @Description
#! A system that has not run yet, with the letters, ordering and equations of the file. Its source
#! is a group if every letter has an inverse, and otherwise a monoid. Of two inverse letters the
#! first is the generator. With <A>subgroupPath</A>, a file with a record <C>_RWS_Sub</C>, the
#! result is the <Ref Func="CosetRewritingSystem"/> of that subgroup.
#! @Arguments path[, subgroupPath]
#! @BeginExampleSession
#! gap> path := Filename(DirectoryTemporary(), "a4");;
#! gap> FileString(path, """_RWS := rec(isRWS := true, ordering := "shortlex",
#! >   generatorOrder := [a,b,B], inverses := [a,B,b],
#! >   equations := [[b^2,B], [(a*b)^3,IdWord]]);""");;
#! gap> rws := ReadRewritingSystem(path);;
#! gap> RunCompletion(rws);; Size(rws);
#! 12
#! @EndExampleSession
DeclareGlobalFunction("ReadRewritingSystem");

#! @Description
#! Writes the letters in use, the ordering and the defining relations of <A>rws</A>. With the option
#! <C>rules := true</C> the equations are the rules of a proved system, marked as confluent, or the
#! relations and the present rules of any other. A letter whose name is not an identifier is called
#! <C>_g1</C>, <C>_g2</C>, ..., and a comment says what it stands for. A semigroup is written as the
#! monoid with the same presentation.
#! @Arguments path, rws[, opts]
DeclareGlobalFunction("WriteRewritingSystem");

#! @Section KBMAG's automata

#! @Description
#! The automaton in the file. Its letters are strings, or numbers if the file gives no names. A
#! state label is an integer, a string, a list of either, or <K>fail</K>; a word is held as its
#! text.
#! @Arguments path
DeclareGlobalFunction("ReadWordAutomaton");

#! @Description
#! Writes <A>aut</A> with its state labels. The option <C>format</C> is <C>"dense"</C> (the default
#! for a deterministic automaton in one variable) or <C>"sparse"</C>, and <C>name</C> is the
#! variable that the file assigns to.
#! @Arguments path, aut[, opts]
#! @BeginExampleSession
#! gap> rws := WeldRewritingSystem(FpGroupFromString("aa bbb abab"));;
#! gap> RunCompletion(rws);;
#! gap> path := Filename(DirectoryTemporary(), "s3.wa");;
#! gap> WriteWordAutomaton(path, NormalFormAcceptor(rws), rec(name := "_RWS.wa"));
#! gap> LettersOfWordAutomaton(ReadWordAutomaton(path));
#! [ "a", "b", "b^-1" ]
#! gap> Size(ReadWordAutomaton(path));
#! 6
#! @EndExampleSession
DeclareGlobalFunction("WriteWordAutomaton");

#! @Section Checking a proof with KBMAG

#! @Description
#! Writes the word-difference machines of the proved system <A>rws</A>, for a group in shortlex
#! order, to <A>path</A><C>.diff1</C> and <A>path</A><C>.diff2</C>. <A>opts</A> takes limits: for
#! the status <C>"finite"</C> an automatic structure must first be found, and there need not be one.
#! @Arguments path, rws[, opts]
DeclareGlobalFunction("WriteWordDifferences");

# The path that a string names, with ~ expanded.
DeclareGlobalFunction("KBWELD_Path");

# The names that a typed word may use for G: a record with `names`, `inverse` and `spelling`.
DeclareGlobalFunction("KBWELD_TypedLetters");
