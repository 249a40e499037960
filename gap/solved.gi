InstallGlobalFunction(KBWELD_SolvedSystem, function(G)
  if not KBWELD_IsSolved(G) then
    return fail;
  fi;
  return ElementsFamily(FamilyObj(G))!.kbweldSystem;
end);

InstallGlobalFunction(KBWELD_AttachSystem, function(rws)
  local G;
  KBWELD_RequireProved(rws);
  G := rws!.source;
  if KBWELD_IsSolved(G) then
    return;
  fi;
  ElementsFamily(FamilyObj(G))!.kbweldSystem := ShallowCopy(rws);
  SetFilterObj(G, KBWELD_IsSolved);
end);
