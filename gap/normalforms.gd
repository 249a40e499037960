#! @Chapter Normal forms and growth
#! @Section Listing normal forms
#! These functions take a proved system, and give normal forms as words in the free generators, in
#! shortlex order of their letters. For a semigroup the empty word is left out.

#! @BeginGroup NormalFormsOfLength
#! @Description
#! The normal forms with a given number of letters. <A>lengths</A> is a length or a range
#! `[min .. max]`. A list of more than $10^8$ words is refused. The iterator finds words only as
#! they are asked for, and without <A>lengths</A> runs through all of them.
#! @Arguments rws, lengths
#! @Returns a list, or an iterator
DeclareGlobalFunction("NormalFormsOfLength");
#! @Arguments rws[, lengths]
DeclareGlobalFunction("IteratorOfNormalForms");
#! @EndGroup

#! @Description
#! All normal forms, as a list that may be infinite. An entry, or its `Position`, is found by
#! counting, without passing the entries before it.
#! @Arguments rws
#! @Returns an enumerator
DeclareGlobalFunction("EnumeratorOfNormalForms");

#! @Description
#! A normal form of length <A>n</A>, each with exactly the same probability, or `fail` if there is
#! none. The random source <A>rs</A> is by default `GlobalMersenneTwister`.
#! @Arguments [rs, ]rws, n
#! @Returns a word, or `fail`
DeclareGlobalFunction("RandomNormalForm");
#! @BeginExampleSession
#! gap> F := FreeGroup("a", "b");;
#! gap> rws := SolveWordProblem(F / [F.1^2, F.2^3], rec(keepLetters := true));;
#! gap> NormalFormsOfLength(rws, 2);
#! [ a*b, a*b^-1, b*a, b^-1*a ]
#! gap> all := EnumeratorOfNormalForms(rws);;
#! gap> Position(all, all[10^30]) = 10^30;
#! true
#! gap> WordLengthInLetters(rws, RandomNormalForm(rws, 500));
#! 500
#! @EndExampleSession

#! @Section Distances

#! @Description
#! The normal form of <A>w</A>, a word in the free generators or an element, as a list of positions
#! in `LettersOfRewritingSystem(rws)`. This is what the automata of the system read.
#! @Arguments rws, w
#! @Returns a list of integers
DeclareGlobalFunction("NormalFormLetterNumbers");

#! @Description
#! The least number of letters of <A>rws</A> whose product is <A>w</A>. The system must be proved,
#! and in shortlex order, since in other orderings a normal form need not be a shortest word.
#! @Arguments rws, w
#! @Returns an integer
DeclareGlobalFunction("WordLengthInLetters");

#! @Description
#! The elements at distance at most <A>radius</A> from the identity, in the Cayley graph on the
#! letters of the proved system <A>rws</A>. Any ordering will do. The record has:
#! * `letters`: the letters of the system;
#! * `elements`: normal forms, by increasing distance;
#! * `distances`: that of each element;
#! * `products`: at `[i][j]`, the position of `elements[i] * letters[j]`, or 0 if it is outside.
#!
#! <A>opts</A> holds the limits `seconds` and `megabytes`. At most $10^7$ elements are listed.
#! @Arguments rws, radius[, opts]
#! @Returns a record
DeclareGlobalFunction("CayleyBall");

#! @Description
#! A drawing of that ball in the DOT language; see <Ref Func="DotOfWordAutomaton"/>. Of a letter and
#! its inverse only the first is drawn.
#! @Arguments rws, radius[, opts]
#! @Returns a string
DeclareGlobalFunction("DotOfCayleyBall");
#! @BeginExampleSession
#! gap> F := FreeGroup("a", "b");;
#! gap> rws := SolveWordProblem(F / [F.1^2, F.2^3], rec(keepLetters := true));;
#! gap> ball := CayleyBall(rws, 1);;
#! gap> ball.elements;
#! [ <identity ...>, a, b, b^-1 ]
#! gap> ball.products;
#! [ [ 2, 3, 4 ], [ 1, 0, 0 ], [ 0, 4, 1 ], [ 0, 1, 3 ] ]
#! @EndExampleSession
