# The library's system <kbrws> keeps its rules in `tzrules` as lists of generator numbers, an index
# of their left sides in `kbdag`, and the pairs of rules still to be compared in `pairs2check`.
BindGlobal("KBWELD_SetConfluentRules", function(kbrws, rules)
  local index, i;
  if IsBound(kbrws!.kbdag) then
    index := EmptyKBDAG(kbrws!.kbdag.genids);
    for i in [1 .. Length(rules)] do
      AddRuleKBDAG(index, rules[i][1], i);
    od;
    kbrws!.kbdag := index;
  fi;
  kbrws!.tzrules := rules;
  kbrws!.pairs2check := [];
  kbrws!.reduced := true;
end);

BindGlobal("KBWELD_MakeLibrarySystemConfluent", function(kbrws)
  local ord, source, opts, rws, outcome;
  ord := OrderingOfRewritingSystem(kbrws);
  source := CollectionsFamily(FamilyForRewritingSystem(kbrws));
  if IsBound(source!.wholeMonoid) then
    source := source!.wholeMonoid;
  else
    source := source!.wholeSemigroup;
  fi;
  if KBWELD_OptionsOfOrdering(ord) = fail then
    GAPKB_REW.MakeKnuthBendixRewritingSystemConfluent(kbrws);
    return;
  fi;
  opts := KBWELD_PlainSystemOptions(source, rec(ordering := ord));
  rws := KBWELD_NewSystem(source, Rules(kbrws), opts, false);
  if IsString(rws) then
    outcome := rws;
  else
    outcome := KBWELD_RunHandle(rws!.handle, rec(method := "finite"));
  fi;
  if outcome <> true then
    ErrorNoReturn("the completion did not end: ", outcome);
  fi;
  KBWELD_SetConfluentRules(kbrws,
    List(Rules(rws), rule -> List(rule, word -> ShallowCopy(LetterRepAssocWord(word)))));
end);

BindGlobal("KBWELD_REW", rec(
  name := "KBWeld finite completion",
  MakeKnuthBendixRewritingSystemConfluent := KBWELD_MakeLibrarySystemConfluent));
