# Solves the word problem in the fundamental group of the Weeks manifold.
LoadPackage("kbweld", false);

F := FreeGroup("a", "b");
G := F / ParseRelators(F, "AbbAbabab, abaBaaBab");
rws := SolveWordProblem(G, rec(keepLetters := true));

Print("G = <a, b | AbbAbabab, abaBaaBab>, where a capital is an inverse\n", rws, "\n");
Print("a*b = b*a:        ", G.1 * G.2 = G.2 * G.1, "\n");
Print("size of G:        ", Size(G), "\n");
Print("order of a:       ", Order(G.1), "\n");
Print("(a*b)^3 reduced:  ", ReducedForm(rws, (F.1 * F.2)^3), "\n");
Print("sphere sizes:     ", SphereSizes(rws, 8), "\n");
Print("acceptor states:  ", NrAutomatonStates(NormalFormAcceptor(rws)), "\n");
