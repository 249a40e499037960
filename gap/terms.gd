# A term rewriting system is a mutable component object that stores no attributes:
#   handle    the kernel's TermSystem
#   source    the monoid or semigroup, if it was made from one. The word u is then the term u(x),
#             with a unary symbol for each generator, whose names are in `symbols`.

#! @Chapter Term rewriting
#! @Section Making a term rewriting system

#! @Arguments variables, rules[, opts]
#! @Returns a term rewriting system
#! @Description
#! <A>variables</A> is a list of names, and <A>rules</A> is a list of pairs of terms. Terms are
#! strings: a name, or a name with its arguments in round brackets, separated by commas. A name
#! consists of letters, digits, <C>_</C> and <C>'</C>, or of operator characters such as <C>+</C> and
#! <C>*</C>. Every name that is not a variable is a symbol, and has the arity with which it is used.
#!
#! A symbol with two arities, a variable as a left side, or a variable that is only on the right
#! gets an error that names the rule. So do rules that are not proved globally finite (Section
#! <Ref Sect="Chapter_Term_rewriting_Section_Global_finiteness"/>). The only option is
#! <C>weights</C>, a record that gives symbols a weight other than 1.
#!
#! The second form takes a finitely presented monoid or semigroup <A>M</A>. A relation that keeps
#! the length gives a rule in each direction, and any other gives a rule from the longer word to the
#! shorter. <C>weights</C> is then a list with an entry for each generator. Wherever this chapter
#! speaks of terms, such a system takes elements of <A>M</A> or words in its free generators, and
#! <C>SourceOfRewritingSystem</C> returns <A>M</A>.
#! @BeginExampleSession
#! gap> TermRewritingSystem(["x"], [["f(x,x)", "c"]]);
#! <term rewriting system, 1 rule: not proved confluent>
#! gap> F := FreeMonoid("a", "b");;
#! gap> Rules(TermRewritingSystem(F / [[F.1*F.2, F.2*F.1], [F.1, F.1^2]]));
#! [ [ a*b, b*a ], [ b*a, a*b ], [ a^2, a ] ]
#! @EndExampleSession
DeclareGlobalFunction("TermRewritingSystem");

#! @Arguments obj
#! @Label
#! @Description
#! The category of the systems of this chapter. It implies <C>IsRewritingSystem</C>.
DeclareCategory("IsTermRewritingSystem", IsRewritingSystem);

#! @Arguments trs
#! @Returns a list of strings
#! @Description
#! The declared variables, followed by any that completion has needed for its rules. Together with
#! <C>Rules(<A>trs</A>)</C>, the list of all rules, they describe the system.
DeclareGlobalFunction("VariablesOfTermRewritingSystem");

#! @Section Global finiteness

#! @Arguments trs
#! @Returns <C>"length"</C>, <C>"depth"</C> or <C>"combined"</C>
#! @Description
#! The ordering that proves the present rules globally finite.
#! @BeginExampleSession
#! gap> GlobalFinitenessOrdering(TermRewritingSystem(["x"], [["d(x)", "f(x,x)"]]));
#! "depth"
#! gap> GlobalFinitenessOrdering(TermRewritingSystem(["x"], [["d(x)", "s(s(x))"]],
#! >      rec(weights := rec(d := 2))));
#! "length"
#! @EndExampleSession
DeclareGlobalFunction("GlobalFinitenessOrdering");

#! @Section Cyclic rules and reduction rules

#! @Arguments trs[, opts]
#! @Returns a list of strings, or <K>fail</K> at a limit
#! @Description
#! For each rule, <C>"cyclic"</C>, <C>"reduction"</C>, <C>"neither"</C>, or <C>"unknown"</C> for a
#! rule that is not cyclic but was proved to be of neither other kind. <A>opts</A> takes the limits
#! of a run.
#! @BeginExampleSession
#! gap> KindsOfRules(TermRewritingSystem(["x", "y", "z"],
#! >      [["f(x,g(y,z))", "f(g(y,z),x)"]]));
#! [ "neither" ]
#! @EndExampleSession
DeclareGlobalFunction("KindsOfRules");

#! @BeginGroup CyclicRulesAndOthers
#! @GroupTitle CyclicRules and ReductionRules
#! @Arguments trs[, opts]
#! @Returns a list of rules, or <K>fail</K> at a limit
#! @Description
#! The rules of these two kinds, as pairs. A rule of another kind is in neither list, and
#! <C>InfoWarning</C> names it.
DeclareGlobalFunction("CyclicRules");
#! @Arguments trs[, opts]
DeclareGlobalFunction("ReductionRules");
#! @EndGroup

#! @Section Deciding equality

#! @Arguments trs, s, t[, opts]
#! @Returns <K>true</K>, <K>false</K> or <K>fail</K>
#! @Description
#! <K>true</K> if <A>s</A> and <A>t</A> rewrite to a common term. <K>false</K> if they do not and
#! the system is proved confluent, so that they are not equal under its rules. Otherwise, and at a
#! limit, <K>fail</K>. If confluence is still open, the confluence test first gets a small, fixed
#! amount of work.
#!
#! The terms may contain symbols that no rule has, and their variables stand for themselves.
#! <A>opts</A> takes the limits of a run, and <C>procedure</C>, 1 or 2, to insist on one of the two.
#! @BeginExampleSession
#! gap> trs := TermRewritingSystem(["x", "y"],
#! >      [["p(x,y)", "p(y,x)"], ["p(x,o)", "x"]]);;
#! gap> CheckConfluence(trs);
#! rec( confluent := true, criterion := "Huet" )
#! gap> AreEqualTerms(trs, "p(o,p(b,a))", "p(a,p(b,o))");
#! true
#! gap> AreEqualTerms(trs, "p(a,p(b,c))", "p(p(a,b),c)");
#! false
#! gap> ReducedForm(trs, "p(p(c,b),p(o,a))");
#! "p(a,p(b,c))"
#! @EndExampleSession
DeclareGlobalFunction("AreEqualTerms");
