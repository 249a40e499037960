# kbmag's cosets. The object S for a subgroup is the system of a free group, and also has:
#
#   S!.parent      the system R of the group
#   S!.generators  those of the subgroup, as words in the free generators of the group
#   S!.onCosets    what the runs have given, with `systems`, the R!.systems for which they were made

DeclareOperation("KnuthBendixOnCosets", [IsKBMAGRewritingSystemRep, IsKBMAGRewritingSystemRep]);
DeclareOperation("KnuthBendixOnCosetsWithSubgroupRewritingSystem",
  [IsKBMAGRewritingSystemRep, IsKBMAGRewritingSystemRep]);

BindGlobal("SubgroupOfKBMAGRewritingSystem", function(R, H)
  local S;
  if KBWELD_Kind(KBWELD_KBMAG(R)!.source) <> "group" then
    KBWELD_Expected("the system of a group", R!.source);
  elif IsGroup(H) then
    H := GeneratorsOfGroup(H);
  elif not IsDenseList(H) then
    KBWELD_Expected("a subgroup or a list of its generators", H);
  fi;
  S := KBMAGRewritingSystem(FreeGroup(Length(H), "_x"));
  S!.parent := R;
  S!.generators := List(H, word -> KBWELD_FreeWord(R!.source, word));
  return S;
end);

# A reset of R, which comes with any change of its ordering, also resets its subgroups.
BindGlobal("KBWELD_KBMAGOnCosets", function(R, S)
  if not IsBound(KBWELD_KBMAG(S)!.parent) or not IsIdenticalObj(S!.parent, R) then
    ErrorNoReturn("expected a system and a result of SubgroupOfKBMAGRewritingSystem for it");
  elif not IsBound(S!.onCosets) or not IsIdenticalObj(S!.onCosets.systems, R!.systems) then
    S!.onCosets := rec(systems := R!.systems);
  fi;
  return S!.onCosets;
end);

BindGlobal("ResetRewritingSystemOnCosets", function(R, S)
  KBWELD_KBMAGOnCosets(R, S);
  Unbind(S!.onCosets);
end);

BindGlobal("KBWELD_KBMAGRunOnCosets", function(R, S, method, maxRules)
  local found, opts, isProved;
  found := KBWELD_KBMAGOnCosets(R, S);
  if not IsBound(found.(method)) then
    found.(method) := CosetRewritingSystem(KBWELD_KBMAGSystem(R, method), S!.generators);
  fi;
  opts := KBWELD_KBMAGLimits(R, maxRules);
  opts.method := method;
  isProved := KBWELD_Run(found.(method), opts);
  if isProved or (method = "finite" and not IsBound(found.answering)) then
    found.answering := found.(method);
  fi;
  return isProved;
end);

InstallMethod(KnuthBendixOnCosets, [IsKBMAGRewritingSystemRep, IsKBMAGRewritingSystemRep],
  {R, S} -> KBWELD_KBMAGRunOnCosets(R, S, "finite", 2^17));

BindGlobal("AutomaticStructureOnCosets",
  {R, S, flags...} -> KBWELD_KBMAGRunOnCosets(R, S, "weld", KBWELD_KBMAGRulesForFlags(flags)));

BindGlobal("KBWELD_KBMAGPresent", function(R, S)
  local found;
  found := KBWELD_KBMAGOnCosets(R, S);
  found.presented := PresentedSubgroup(found.answering, KBWELD_KBMAGLimits(R, 2^20));
  return IsGroup(found.presented);
end);

BindGlobal("AutomaticStructureOnCosetsWithSubgroupPresentation", {R, S, flags...} ->
  CallFuncList(AutomaticStructureOnCosets, Concatenation([R, S], flags))
    and KBWELD_KBMAGPresent(R, S));

InstallMethod(KnuthBendixOnCosetsWithSubgroupRewritingSystem,
    [IsKBMAGRewritingSystemRep, IsKBMAGRewritingSystemRep], function(R, S)
  local system;
  if not KnuthBendixOnCosets(R, S) or not KBWELD_KBMAGPresent(R, S) then
    return false;
  fi;
  system := KBMAGRewritingSystem(S!.onCosets.presented);
  system!.options := ShallowCopy(R!.options);
  if not KnuthBendix(system) then
    return false;
  fi;
  S!.onCosets.ofSubgroup := system;
  return true;
end);

BindGlobal("KBWELD_KBMAGResultOnCosets", function(R, S, name, call)
  local found;
  found := KBWELD_KBMAGOnCosets(R, S);
  if not IsBound(found.(name)) or IsIdenticalObj(found.(name), fail) then
    ErrorNoReturn("expected a subgroup on which ", call, " has succeeded");
  fi;
  return found.(name);
end);

BindGlobal("RewritingSystemOfSubgroupOfKBMAGRewritingSystem", {R, S} ->
  KBWELD_KBMAGResultOnCosets(R, S, "ofSubgroup", "KnuthBendixOnCosetsWithSubgroupRewritingSystem"));

BindGlobal("PresentationOfSubgroupOfKBMAGRewritingSystem", {R, S} ->
  KBWELD_KBMAGResultOnCosets(R, S, "presented",
    "AutomaticStructureOnCosetsWithSubgroupPresentation"));

BindGlobal("KBWELD_KBMAGCosets", {R, S} -> KBWELD_KBMAGResultOnCosets(R, S, "answering",
  "KnuthBendixOnCosets or AutomaticStructureOnCosets"));

BindGlobal("IsConfluentOnCosets", function(arguments...)
  local S, found;
  S := KBWELD_KBMAG(Last(arguments));
  if not IsBound(S!.parent) then
    return false;
  fi;
  found := KBWELD_KBMAGOnCosets(S!.parent, S);
  return IsBound(found.finite) and KBWELD_IsProved(found.finite);
end);

BindGlobal("ReducedCosetRepresentative", {R, S, w} -> ReducedForm(KBWELD_KBMAGCosets(R, S), w));

BindGlobal("ReducedFormOfCosetRepresentative", ReducedCosetRepresentative);

BindGlobal("IsReducedCosetRepresentative", {R, S, w} -> IsReducedForm(KBWELD_KBMAGCosets(R, S), w));

InstallOtherMethod(Index, [IsKBMAGRewritingSystemRep, IsKBMAGRewritingSystemRep],
  {R, S} -> Size(KBWELD_KBMAGCosets(R, S)));

BindGlobal("EnumerateReducedCosetRepresentatives", function(R, S, min, max)
  local cosets;
  cosets := KBWELD_KBMAGCosets(R, S);
  return List(Set(AutomatonWordsOfLength(NormalFormAcceptor(cosets), [min .. max])),
    KBWELD_Speller(cosets));
end);

BindGlobal("GrowthFunctionOfCosetRepresentatives",
  {R, S} -> GrowthSeries(KBWELD_KBMAGCosets(R, S)));
