LoadPackage("kbweld", false);

# A name that is taken stops the call before it binds any.
WordAcceptor := 1;
BreakOnError := false;
Assert(0, not CALL_WITH_CATCH(BindKBMAGNames, [])[1] and not IsBoundGlobal("KnuthBendix"));
BreakOnError := true;
Unbind(WordAcceptor);

BindKBMAGNames();
BindKBMAGNames();
Assert(0, ForAll(KBWELD_KBMAGFiles, part -> ForAll(part.names, IsBoundGlobal)));
Assert(0, Test("tst/sessions/kbmag_names.test", rec(compareFunction := "uptowhitespace")));
Print("passed\n");
