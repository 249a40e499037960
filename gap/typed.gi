BindGlobal("KBWELD_GroupOfTyped", function(typed)
  local free, spelling;
  free := FreeGroup(typed.names{[1, 3 .. Length(typed.names) - 1]});
  spelling := KBWELD_Spelling(FamilyObj(One(free)), KBWELD_PairedCodes(Length(typed.names) / 2),
    true);
  return free / List(typed.relations,
    pair -> KBWELD_Respell(spelling, pair[1]) / KBWELD_Respell(spelling, pair[2]));
end);

InstallGlobalFunction(FpGroupFromString, function(text, rest...)
  if Length(rest) > 1 then
    ErrorNoReturn("expected one or two arguments, found ", Length(rest) + 1);
  fi;
  Add(rest, fail);
  return KBWELD_GroupOfTyped(KBWELD_ParsePresentation(KBWELD_Text("a presentation", text),
    rest[1]));
end);

InstallGlobalFunction(KBWELD_TypedLetters, function(G)
  local family, names, codes, spelling;
  family := KBWELD_WordsFamily(G);
  names := List(family!.names, CopyToStringRep);
  codes := [1 .. Length(names)];
  if KBWELD_Kind(G) = "group" then
    codes := KBWELD_PairedCodes(Length(names));
    names := KBWELD_TypedGroupLetters(names);
  fi;
  spelling := KBWELD_Spelling(family, codes, KBWELD_Kind(G) = "group");
  return rec(names := names, spelling := spelling,
    inverse := List(codes, code -> KBWELD_LetterOfCode(spelling, -code)));
end);

InstallGlobalFunction(FpElementFromString, function(G, text)
  local letters, word;
  letters := KBWELD_TypedLetters(G);
  word := KBWELD_ParseWord(letters, letters.spelling, KBWELD_Text("a word", text));
  if KBWELD_Kind(G) = "semigroup" and Length(word) = 0 then
    ErrorNoReturn("expected a word that is not empty, since a semigroup has no identity");
  elif KBWELD_IsFree(G) then
    return word;
  fi;
  return KBWELD_Kinds.(KBWELD_Kind(G)).element(ElementsFamily(FamilyObj(G)), word);
end);
