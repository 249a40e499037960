#! @Chapter Files and typed presentations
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
