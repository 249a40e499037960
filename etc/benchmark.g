# The parts of etc/benchmark that run in GAP.
LoadPackage("kbweld");
SetPrintFormattingStatus("*stdout*", false);

Microseconds := function(job)
  local start;
  start := NanosecondsSinceEpoch();
  job();
  return QuoInt(NanosecondsSinceEpoch() - start, 1000);
end;

MedianMicroseconds := job -> SortedList(List([1 .. 21], i -> Microseconds(job)))[11];

TimeFiles := function(paths, opts)
  Print(Microseconds(function()
    if not RunCompletion(CallFuncList(ReadRewritingSystem, paths), opts) then
      ErrorNoReturn("the system was not proved");
    fi;
  end), "\n");
end;

TimeSolving := function(path, keepLetters)
  local G, time;
  G := SourceOfRewritingSystem(ReadRewritingSystem(path));
  time := Microseconds({} -> SolveWordProblem(G, rec(keepLetters := keepLetters, seconds := 20)));
  if CompletionStatus(KnownRewritingSystem(G)) in ["open", "stable"] then
    time := fail;
  fi;
  Print(time, "\n");
end;

WriteTyped := function(path, relators)
  WriteRewritingSystem(path, WeldRewritingSystem(FpGroupFromString(relators)));
end;

# Reduction and the growth series in the Weeks group.
TimeWeeks := function()
  local G, F, rws, peer, source, randomWord, length, word, ours, form, time;
  LoadPackage("kbmag");
  G := FpGroupFromString("AbbAbabab abaBaaBab");
  F := FreeGroupOfFpGroup(G);
  rws := WeldRewritingSystem(G);
  RunCompletion(rws);
  peer := ValueGlobal("KBMAGRewritingSystem")(G);
  ValueGlobal("AutomaticStructure")(peer);
  Print("growth series: kbmag ", Microseconds({} -> ValueGlobal("GrowthFunction")(peer)),
    " us, KBWeld ", Microseconds({} -> GrowthSeries(rws)), " us\n");

  source := RandomSource(IsMersenneTwister, 1);
  randomWord := function(length)
    local letters, next;
    letters := [1];
    while Length(letters) < length do
      next := Random(source, [1, -1, 2, -2]);
      if next <> -Last(letters) then
        Add(letters, next);
      fi;
    od;
    return AssocWordByLetterRep(FamilyObj(F.1), letters);
  end;
  for length in [10^4, 10^5, 10^6] do
    word := randomWord(length);
    Print(length, " letters: first call ", Microseconds({} -> ReducedForm(rws, word)), " us");
    ours := MedianMicroseconds({} -> ReducedForm(rws, word));
    Print(", then ", ours, " us, ", QuoInt(length, ours), " letters/us");
    if length = 10^4 then
      Print("; kbmag ", Microseconds({} -> ValueGlobal("ReducedWord")(peer, word)), " us");
    fi;
    Print("\n");
  od;
  # A normal form costs one step in a table for each letter, and the way to and from GAP.
  form := ReducedForm(rws, word);
  time := MedianMicroseconds({} -> ReducedForm(rws, form));
  Print("a normal form of ", Length(form), " letters: ", time, " us, ", QuoInt(Length(form), time),
    " letters/us\n");
end;
