# Under ulimit -v a failed allocation is a limit, and GAP carries on.
LoadPackage("kbweld", false);
F := FreeGroup(100);
family := FamilyObj(F.1);
G := F / [AssocWordByLetterRep(family, List([1 .. 2 * 10^6], i -> Random(1, 100)))];
rws := WeldRewritingSystem(G);
said := "";
SetInfoLevel(InfoKBWeld, 1);
SetInfoHandler(InfoKBWeld, function(class, level, words)
  said := words[Length(words)];
end);
Assert(0, not RunCompletion(rws, rec(method := "finite", megabytes := 10^5, seconds := 100)));
Assert(0, said = "there is not enough memory" and CompletionStatus(rws) = "open");

Unbind(rws);
GASMAN("collect");
F := FreeGroup(2);
Assert(0, Size(SolveWordProblem(F / [F.1^2, F.2^3, (F.1 * F.2)^5])) = 60);
Print("passed\n");
