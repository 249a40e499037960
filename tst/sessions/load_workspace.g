Assert(0, Size(G) = 168 and IsOne((G.1 * G.2)^7) and not IsOne(G.1));
Assert(0, ReducedForm(KnownRewritingSystem(G), (F.1 * F.2^-1)^20) = form);
Assert(0, CompletionStatus(KnownRewritingSystem(H)) = "open");
Assert(0, Size(SolveWordProblem(H)) = 1092);
Assert(0, CompletionStatus(trs) = "finite" and ReducedForm(trs, "p(d,a)") = "s(s(s(a)))");
Assert(0, CompletionStatus(KnownRewritingSystem(triangle)) = "automatic");
Assert(0, Order(triangle.1 * triangle.2) = 7 and Size(triangle) = infinity);
Print("passed\n");
