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
