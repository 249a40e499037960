# The commands solve and reduce.

BindGlobal("KBWELD_SystemOfGroup", function(G, flags)
  local opts;
  opts := KBWELD_OptionsOfFlags(flags, ["seed"]);
  opts.keepLetters := IsBound(flags.("keep-letters")) or IsBound(flags.spheres);
  return KBWELD_SystemToSolve(G, opts);
end);

BindGlobal("KBWELD_SystemOfOperand", function(operand, flags)
  local typed, file, rws;
  if not IsExistingFile(operand) then
    typed := KBWELD_Try(FpGroupFromString, [operand]);
    if IsBound(typed.value) then
      return KBWELD_SystemOfGroup(typed.value, flags);
    elif '<' in operand then
      ErrorNoReturn(typed.message);
    fi;
    ErrorNoReturn("'", operand, "' is neither a file nor a presentation (", typed.message, ")");
  fi;
  file := KBWELD_ReadAnyFile(operand);
  if IsBound(file.saved) then
    if not IsEmpty(Intersection(RecNames(flags), ["keep-letters", "choose-letters", "seed"])) then
      ErrorNoReturn(operand, ": a saved system has made its choice of letters and seed");
    fi;
    return LoadRewritingSystem(operand);
  elif not IsBound(file.handle) then
    return KBWELD_SystemOfGroup(KBWELD_GroupOfTyped(file), flags);
  fi;
  rws := KBWELD_SystemOfFile(operand, file);
  if IsBound(flags.("choose-letters")) then
    return KBWELD_SystemOfGroup(rws!.source, flags);
  fi;
  return rws;
end);

# Runs the system. The result is the exit status.
BindGlobal("KBWELD_RunWithFlags", function(rws, flags)
  local isProved, verdict;
  if IsBound(flags.checkpoint) then
    Add(KBWELD_AtInterrupt, function()
      # Until the run has taken up the checkpoint, that may hold more than the system.
      if KBWELD_KnowsFile(rws, KBWELD_Path(flags.checkpoint)) then
        SaveRewritingSystem(flags.checkpoint, rws);
      fi;
    end);
  fi;
  isProved := RunCompletion(rws, KBWELD_OptionsOfFlags(flags, KBWELD_RunFlags));
  if IsBound(flags.save) then
    SaveRewritingSystem(flags.save, rws);
  fi;
  if isProved and IsBound(flags.verify) then
    verdict := VerifyRewritingSystem(rws, KBWELD_OptionsOfFlags(flags, KBWELD_LimitFlags));
    if verdict = false then
      ErrorNoReturn("the system claims to be proved, but is wrong");
    elif verdict = fail then
      ErrorNoReturn("a limit was reached before the system was verified");
    fi;
  fi;
  if isProved then
    return KBWELD_Exit.proved;
  fi;
  return KBWELD_Exit.limit;
end);

# A file that cannot be written must be found out before the run, not after it.
BindGlobal("KBWELD_OpenSystem", function(operand, flags)
  local folder;
  if IsBound(flags.save) then
    folder := ShallowCopy(flags.save);
    while not IsEmpty(folder) and Last(folder) <> '/' do
      Remove(folder);
    od;
    Add(folder, '.');
    if IsWritableFile(folder) <> true or IsDirectoryPath(flags.save) = true then
      ErrorNoReturn(flags.save, ": cannot write the file");
    fi;
  fi;
  return KBWELD_SystemOfOperand(operand, flags);
end);

# The names in which words are read and printed: those of the file, if there was one.
BindGlobal("KBWELD_CommandLetters", function(rws)
  if IsBound(rws!.names) then
    return rec(names := rws!.names, inverse := KBWELD_SourceInverses(rws!.handle),
      spelling := rws!.spelling);
  fi;
  return KBWELD_TypedLetters(rws!.source);
end);

BindGlobal("KBWELD_SecondsSince", start -> QuoInt(NanosecondsSinceEpoch() - start, 10^6) / 1000);

# What is known of a system that has run, as pairs [name, value].
BindGlobal("KBWELD_Findings", function(rws, flags)
  local letters, attempt, fields;
  letters := KBWELD_CommandLetters(rws);
  attempt := AttemptsOfRewritingSystem(rws)[1];
  fields := [["status", attempt.status], ["proved", KBWELD_IsProved(rws)],
    ["letters", List(attempt.options.letters, w -> KBWELD_TypedWord(letters, letters.spelling, w))],
    ["ordering", attempt.options.ordering]];
  if not KBWELD_IsProved(rws) then
    fields[1][2] := "limit";
    return fields;
  fi;
  Add(fields, ["size", String(Size(rws))]);
  Add(fields, ["acceptorStates", NrAutomatonStates(NormalFormAcceptor(rws))]);
  if attempt.status = "finite" then
    Add(fields, ["rules", attempt.rules]);
  fi;
  if IsBound(flags.spheres) then
    Add(fields, ["sphereSizes", SphereSizes(rws, flags.spheres)]);
  fi;
  return fields;
end);

BindGlobal("KBWELD_SolveCommand", function(operand, flags)
  local start, rws, exit, fields, field;
  start := NanosecondsSinceEpoch();
  rws := KBWELD_OpenSystem(operand, flags);
  exit := KBWELD_RunWithFlags(rws, flags);
  fields := KBWELD_Findings(rws, flags);
  Add(fields, ["seconds", KBWELD_SecondsSince(start)]);
  if IsBound(flags.json) then
    KBWELD_PrintLine(Concatenation("{", KBWELD_JsonFields(fields), "}"));
    return exit;
  fi;
  if fields[1][2] = "finite" then
    fields[1][2] := "finite (a confluent system with finitely many rules)";
  fi;
  for field in fields do
    KBWELD_PrintLine(Concatenation(field[1], ": ",
      ReplacedString(Filtered(KBWELD_Json(field[2]), c -> not c in "\"[]"), ",", " ")));
  od;
  return exit;
end);

BindGlobal("KBWELD_ReduceCommand", function(operand, flags)
  local rws, exit, letters, reduce, input, line, number, outcome;
  rws := KBWELD_OpenSystem(operand, flags);
  exit := KBWELD_RunWithFlags(rws, flags);
  if exit <> KBWELD_Exit.proved then
    KBWELD_Complain("a limit was reached before the word problem was solved");
    return exit;
  fi;
  letters := KBWELD_CommandLetters(rws);
  reduce := text -> KBWELD_TypedWord(letters, letters.spelling,
    ReducedForm(rws, KBWELD_ParseWord(letters, letters.spelling, text)));
  input := InputTextFile("*stdin*");
  number := 0;
  while true do
    line := ReadAllLine(input, true);
    if line = fail or IsEmpty(line) then
      return exit;
    fi;
    number := number + 1;
    outcome := KBWELD_Try(reduce, [line]);
    if IsBound(outcome.value) then
      KBWELD_PrintLine(outcome.value);
    else
      KBWELD_PrintLine("?");
      KBWELD_Complain(Concatenation("line ", String(number), ": ",
        ReplacedString(outcome.message, "line 1: ", "")));
      exit := outcome.exit;
    fi;
  od;
end);
