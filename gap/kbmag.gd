#! @Chapter Moving from kbmag
#! @Section Running kbmag's scripts

#! @Description
#! Binds the names of the chapters on rewriting systems and on cosets in the manual of
#! <Package>kbmag</Package>.
#! Call it in place of <C>LoadPackage("kbmag")</C>. It is an error, and nothing is bound, if
#! <Package>kbmag</Package> is loaded or one of the names is taken. A second call does nothing.
#! <Package>kbmag</Package> cannot be loaded afterwards.
#! @Arguments
#! @BeginLogSession
#! gap> LoadPackage("kbweld");; BindKBMAGNames();
#! gap> F := FreeGroup("a", "b");;
#! gap> R := KBMAGRewritingSystem(F / [F.1^2, F.2^3, (F.1*F.2)^7]);;
#! gap> AutomaticStructure(R);
#! true
#! gap> Size(R);
#! infinity
#! @EndLogSession
DeclareGlobalFunction("BindKBMAGNames");
