#@local F, G, a, b, states, rws, acceptor, M
gap> START_TEST("geodesics.tst");
gap> states := function(G)
>   local rws;
>   rws := WeldRewritingSystem(G);
>   return [ProveHyperbolic(rws), NrAutomatonStates(GeodesicAcceptor(rws))];
> end;;
gap> F := FreeGroup("a", "b");;
gap> a := F.1;; b := F.2;;
gap> List([[2, 3, 7], [2, 3, 8], [3, 3, 4], [7, 7, 7]],
>   n -> states(F / [a^n[1], b^n[2], (a*b)^n[3]]));
[ [ true, 54 ], [ true, 50 ], [ true, 32 ], [ true, 69 ] ]
gap> states(F / []);
[ true, 5 ]
gap> G := FreeGroup(4);;
gap> states(G / [Comm(G.1, G.2) * Comm(G.3, G.4)]);
[ true, 49 ]
gap> states(G / [G.1^2, G.2^2, G.3^2, G.4^2, (G.1*G.2)^5, (G.2*G.3)^3, (G.3*G.4)^5, (G.1*G.3)^2,
>   (G.1*G.4)^2, (G.2*G.4)^2]);
[ true, 462 ]
gap> G := FreeGroup(8);;
gap> states(G / List([0 .. 7], i -> G.(i + 1) * G.((i + 1) mod 8 + 1) / G.((i + 2) mod 8 + 1)));
[ true, 403 ]

# Finite groups are hyperbolic. The longest element of S4 has 16 reduced words.
gap> G := FreeGroup(3);;
gap> rws := WeldRewritingSystem(G / [G.1^2, G.2^2, G.3^2, (G.1*G.2)^3, (G.2*G.3)^3, (G.1*G.3)^2]);;
gap> [ProveHyperbolic(rws), SphereSizes(GeodesicAcceptor(rws), 7){[7, 8]}];
[ true, [ 16, 0 ] ]
gap> states(FreeGroup(0) / []);
[ true, 1 ]

# The geodesics depend on the letters and not on the ordering.
gap> G := F / [a^2, b^4];;
gap> rws := SolveWordProblem(G, rec(ordering := "recursive"));;
gap> ProveHyperbolic(rws);
true
gap> acceptor := GeodesicAcceptor(rws);;
gap> List([b^2*a*b^-2, b^3], w -> AutomatonAccepts(acceptor, w));
[ true, false ]
gap> rws := WeldRewritingSystem(G, rec(letters := [a, b, b^2]));;
gap> [ProveHyperbolic(rws), SphereSizes(GeodesicAcceptor(rws), 3) = SphereSizes(rws, 3)];
[ true, true ]

# A limit gives fail, and the work can go on.
gap> rws := WeldRewritingSystem(F / [a^2, b^3, (a*b)^7]);;
gap> [ProveHyperbolic(rws, rec(seconds := 0)), RunCompletion(rws)];
[ fail, true ]
gap> [ProveHyperbolic(rws, rec(seconds := 0)), ProveHyperbolic(rws)];
[ fail, true ]
gap> rws := WeldRewritingSystem(F / [Comm(a, b)]);;
gap> ProveHyperbolic(rws, rec(seconds := 1/10));
fail
gap> GeodesicAcceptor(rws);
Error, expected a group that is proved hyperbolic; see ProveHyperbolic

# A new relation voids the proof.
gap> rws := WeldRewritingSystem(F / []);;
gap> ProveHyperbolic(rws);
true
gap> AddRule(rws, [b * a, a * b]);
gap> ProveHyperbolic(rws, rec(seconds := 1/10));
fail

# Bad input.
gap> M := FreeMonoid(1);;
gap> ProveHyperbolic(WeldRewritingSystem(M / []));
Error, expected a system for a group, found one for a monoid
gap> ProveHyperbolic(3);
Error, expected a rewriting system of kbweld, found 3
gap> STOP_TEST("geodesics.tst");
