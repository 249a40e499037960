# The files of gap/kbmag, in the order in which they are read, and the names that each binds.
BindGlobal("KBWELD_KBMAGFiles", MakeImmutable([
  rec(file := "system.g", names := ["Alphabet", "ExternalWordToInternalWordOfRewritingSystem",
    "InfoRWS", "InternalWordToExternalWordOfRewritingSystem", "IsKBMAGRewritingSystemRep",
    "KBMAGRewritingSystem", "OptionsRecordOfKBMAGRewritingSystem", "OrderingOfKBMAGRewritingSystem",
    "ReorderAlphabetOfKBMAGRewritingSystem", "ResetRewritingSystem",
    "SetOrderingOfKBMAGRewritingSystem", "WordMonoidOfRewritingSystem"]),
  rec(file := "running.g", names := ["AutomaticStructure", "IsReducedWord", "KnuthBendix",
    "ReducedWord"]),
  rec(file := "automata.g", names := ["EnumerateReducedWords", "FirstWordDifferenceAutomaton",
    "GeneralMultiplier", "GrowthFunction", "ReductionAutomaton", "SecondWordDifferenceAutomaton",
    "WordAcceptor"]),
  rec(file := "cosets.g", names := ["AutomaticStructureOnCosets",
    "AutomaticStructureOnCosetsWithSubgroupPresentation", "EnumerateReducedCosetRepresentatives",
    "GrowthFunctionOfCosetRepresentatives", "IsConfluentOnCosets", "IsReducedCosetRepresentative",
    "KnuthBendixOnCosets", "KnuthBendixOnCosetsWithSubgroupRewritingSystem",
    "PresentationOfSubgroupOfKBMAGRewritingSystem", "ReducedCosetRepresentative",
    "ReducedFormOfCosetRepresentative", "ResetRewritingSystemOnCosets",
    "RewritingSystemOfSubgroupOfKBMAGRewritingSystem", "SubgroupOfKBMAGRewritingSystem"])]));

InstallGlobalFunction(BindKBMAGNames, function()
  local taken, part;
  if IsBoundGlobal("KBWELD_KBMAGType") then
    return;
  elif IsPackageMarkedForLoading("kbmag", "") then
    ErrorNoReturn("the package kbmag is loaded, and owns these names; ",
      "start GAP without it to bind them to KBWeld");
  fi;
  taken := Filtered(Concatenation(List(KBWELD_KBMAGFiles, part -> part.names)), IsBoundGlobal);
  if not IsEmpty(taken) then
    ErrorNoReturn("expected kbmag's names to be free, found ",
      JoinStringsWithSeparator(taken, ", "),
      " in use");
  fi;
  for part in KBWELD_KBMAGFiles do
    ReadPackage("kbweld", Concatenation("gap/kbmag/", part.file));
  od;
end);
