BindGlobal("KBWELD_Transformed", {name, aut, rest} -> KBWELD_Automaton(
  KBWELD_TransformAutomaton(name, KBWELD_AutomatonHandle(aut),
    KBWELD_OptionalOptions(rest, KBWELD_LimitOptions)), aut!.letters, fail));

InstallGlobalFunction(DeterminizedWordAutomaton,
  {aut, rest...} -> KBWELD_Transformed("determinize", aut, rest));
InstallGlobalFunction(MinimalWordAutomaton,
  {aut, rest...} -> KBWELD_Transformed("minimize", aut, rest));
InstallGlobalFunction(ComplementWordAutomaton,
  {aut, rest...} -> KBWELD_Transformed("complement", aut, rest));
InstallGlobalFunction(PaddedWordAutomaton, {aut, rest...} -> KBWELD_Transformed("pad", aut, rest));
InstallGlobalFunction(WeldedWordAutomaton, {aut, rest...} -> KBWELD_Transformed("weld", aut, rest));
InstallGlobalFunction(ReversedWordAutomaton, {aut, rest...} -> KBWELD_Automaton(
  KBWELD_Transformed("reverse", aut, rest)!.handle, aut!.letters, aut!.stateLabels));

# Letters agree if they are equal, or if one is the other's name, as in an automaton from a file.
BindGlobal("KBWELD_ExpectSameLetters", function(a, b)
  local first, second, isName, agree;
  first := LettersOfWordAutomaton(a);
  second := LettersOfWordAutomaton(b);
  isName := x -> IsChar(x) or IsString(x);
  agree := {x, y} -> x = y or
    ((isName(x) or isName(y)) and KBWELD_LabelText(x) = KBWELD_LabelText(y));
  if Length(first) <> Length(second) or false in ListN(first, second, agree) then
    ErrorNoReturn("expected automata over the same letters, found ", first, " and ", second);
  fi;
end);

BindGlobal("KBWELD_Combined", function(name, a, b, rest)
  KBWELD_ExpectSameLetters(a, b);
  return KBWELD_Automaton(KBWELD_CombineAutomata(name, a!.handle, b!.handle,
    KBWELD_OptionalOptions(rest, KBWELD_LimitOptions)), a!.letters, fail);
end);

InstallGlobalFunction(IntersectionWordAutomaton,
  {a, b, rest...} -> KBWELD_Combined("intersect", a, b, rest));
InstallGlobalFunction(UnionWordAutomaton, {a, b, rest...} -> KBWELD_Combined("unite", a, b, rest));
InstallGlobalFunction(DifferenceWordAutomaton,
  {a, b, rest...} -> KBWELD_Combined("subtract", a, b, rest));
InstallGlobalFunction(ConcatenationWordAutomaton,
  {a, b, rest...} -> KBWELD_Combined("concatenate", a, b, rest));

InstallGlobalFunction(HaveSameLanguage, function(a, b, rest...)
  KBWELD_ExpectSameLetters(a, b);
  return KBWELD_HaveSameLanguage(a!.handle, b!.handle,
    KBWELD_OptionalOptions(rest, KBWELD_LimitOptions));
end);
