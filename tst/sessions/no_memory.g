# Under ulimit -v a failed allocation is a limit, and the system stays valid.
LoadPackage("kbweld", false);
F := FreeGroup(2);
G := F / [F.1^2, F.2^3, (F.1 * F.2)^7, Comm(F.1, F.2)^9];
rws := WeldRewritingSystem(G);
SetInfoLevel(InfoKBWeld, 1);
Assert(0, not RunCompletion(rws, rec(method := "finite", megabytes := 10^5)));
Assert(0, CompletionStatus(rws) = "open" and IsOne(ReducedForm(rws, F.1^2)));
Print("passed\n");
