InstallGlobalFunction(CentralGeneratorsOfFpGroup, function(G)
  if SolveWordProblem(G, rec(seconds := 60)) = fail then
    return fail;
  fi;
  return Filtered(GeneratorsOfGroup(G), x -> ForAll(GeneratorsOfGroup(G), y -> x * y = y * x));
end);
