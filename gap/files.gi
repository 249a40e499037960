BindGlobal("KBWELD_Text", function(what, text)
  if not IsString(text) then
    KBWELD_Expected(Concatenation(what, " as a string"), text);
  fi;
  return CopyToStringRep(text);
end);

InstallGlobalFunction(KBWELD_Path, path -> UserHomeExpand(KBWELD_Text("a file name", path)));

# The signed generators of the letters a, A, b, B, ...
BindGlobal("KBWELD_TypedCodes", rank -> Concatenation(List([1 .. rank], g -> [g, -g])));

BindGlobal("KBWELD_GroupOfTyped", function(typed)
  local free, spelling;
  free := FreeGroup(typed.names{[1, 3 .. Length(typed.names) - 1]});
  spelling := KBWELD_Spelling(FamilyObj(One(free)), KBWELD_TypedCodes(Length(typed.names) / 2),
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
    codes := KBWELD_TypedCodes(Length(names));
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

BindGlobal("KBWELD_SystemOfFile", function(path, file)
  local inverse, letters, isGenerator, kind, generators, codes, rws;
  if not IsEmpty(file.unknownFields) then
    Info(InfoWarning, 1, path, ": ignored ", JoinStringsWithSeparator(file.unknownFields, ", "));
  fi;
  inverse := KBWELD_SourceInverses(file.handle);
  letters := [1 .. Length(inverse)];
  if 0 in inverse then
    kind := "monoid";
    isGenerator := ReturnTrue;
  else
    kind := "group";
    isGenerator := x -> not '^' in file.names[x]
      and (x <= inverse[x] or '^' in file.names[inverse[x]]);
  fi;
  generators := Set(Filtered(letters, isGenerator));
  codes := List(letters, function(x)
    if isGenerator(x) then
      return PositionSorted(generators, x);
    fi;
    return -PositionSorted(generators, inverse[x]);
  end);
  rws := KBWELD_SystemFromNames(file.handle, file.names{generators}, kind, codes);
  rws!.names := Immutable(file.names);
  return rws;
end);

InstallGlobalFunction(ReadRewritingSystem, function(path, rest...)
  local rws;
  if Length(rest) > 1 then
    ErrorNoReturn("expected one or two arguments, found ", Length(rest) + 1);
  fi;
  rws := KBWELD_SystemOfFile(path, KBWELD_ReadRwsFile(KBWELD_Path(path)));
  if IsEmpty(rest) then
    return rws;
  fi;
  return KBWELD_CosetsOfFile(rws, rest[1]);
end);

BindGlobal("KBWELD_FileLetterNames", function(rws)
  if not IsWeldRewritingSystem(rws) then
    KBWELD_Expected("a rewriting system of kbweld", rws);
  fi;
  return KBWELD_NamesForFiles(rws!.handle,
    List(KBWELD_LetterNames(rws), name -> CopyToStringRep(Filtered(name, c -> not c in "[]"))));
end);

InstallGlobalFunction(WriteRewritingSystem, function(path, rws, rest...)
  local opts, names, letters, text, i;
  opts := KBWELD_OptionalOptions(rest, rec(rules := KBWELD_FlagOption));
  names := KBWELD_FileLetterNames(rws);
  letters := LettersOfRewritingSystem(rws);
  text := "";
  for i in [1 .. Length(names)] do
    if StartsWith(names[i], "_g") and not IsBound(rws!.names) then
      Append(text, Concatenation("# ", names[i], " = ", NormalizedWhitespace(String(letters[i])),
        "\n"));
    fi;
  od;
  Append(text, KBWELD_RwsText(rws!.handle, names, IsBound(opts.rules) and opts.rules));
  KBWELD_WriteText(KBWELD_Path(path), text);
end);

InstallGlobalFunction(WriteWordDifferences, function(path, rws, rest...)
  local names, texts;
  path := KBWELD_Path(path);
  names := KBWELD_FileLetterNames(rws);
  KBWELD_RequireProved(rws);
  texts := KBWELD_DifferenceTexts(rws!.handle, names,
    KBWELD_OptionalOptions(rest, KBWELD_LimitOptions));
  KBWELD_WriteText(Concatenation(path, ".diff1"), texts[1]);
  KBWELD_WriteText(Concatenation(path, ".diff2"), texts[2]);
end);

InstallGlobalFunction(ReadWordAutomaton, function(path)
  local file;
  file := KBWELD_ReadFsaFile(KBWELD_Path(path));
  if IsEmpty(file.letters) then
    file.letters := [1 .. file.letterCount];
  fi;
  return KBWELD_Automaton(file.handle, file.letters, file.labels);
end);

# A letter or a label as text. A word is written as in KBMAG's files, without brackets.
BindGlobal("KBWELD_FileText", function(label)
  local syllables, names;
  if not IsAssocWord(label) then
    return CopyToStringRep(KBWELD_LabelText(label));
  elif Length(label) = 0 then
    return "IdWord";
  fi;
  syllables := ExtRepOfObj(label);
  names := FamilyObj(label)!.names;
  return JoinStringsWithSeparator(List([1, 3 .. Length(syllables) - 1], function(i)
    if syllables[i + 1] = 1 then
      return names[syllables[i]];
    fi;
    return Concatenation(names[syllables[i]], "^", String(syllables[i + 1]));
  end), "*");
end);

InstallGlobalFunction(WriteWordAutomaton, function(path, aut, rest...)
  local parts, given, item;
  parts := KBWELD_OptionalOptions(rest, rec(format := KBWELD_ChoiceOption(["dense", "sparse"]),
    name := KBWELD_Option(IsStringRep, "a string")));
  parts.isDense := NrAutomatonVariables(aut) = 1 and IsDeterministicWordAutomaton(aut);
  if IsBound(parts.format) then
    parts.isDense := parts.format = "dense";
  fi;
  if not IsBound(parts.name) then
    parts.name := "fsa";
  fi;
  parts.letters := [];
  if aut!.letters <> [1 .. Length(aut!.letters)] then
    parts.letters := List(aut!.letters, KBWELD_FileText);
  fi;
  parts.labels := [];
  if aut!.stateLabels <> fail then
    parts.labels := aut!.stateLabels;
  fi;
  given := Filtered(parts.labels, label -> label <> fail);
  parts.areLists := ForAll(given, label -> IsDenseList(label)
    and (IsEmpty(label) or not IsString(label)));
  parts.areIntegers := ForAll(given, IsPosInt)
    or (parts.areLists and ForAll(given, label -> ForAll(label, IsInt)));
  item := function(label)
    if label = fail or parts.areIntegers then
      return label;
    elif parts.areLists then
      return List(label, KBWELD_FileText);
    fi;
    return KBWELD_FileText(label);
  end;
  parts.labels := List(parts.labels, item);
  KBWELD_WriteText(KBWELD_Path(path), KBWELD_FsaText(aut!.handle, parts));
end);
