# Measures how closely long calls obey `seconds`, Ctrl-C and `megabytes`; see etc/limits.
LoadPackage("kbweld", false);
LoadPackage("io", false);

fp := FpGroupFromString;
kept := text -> SolveWordProblem(fp(text), rec(keepLetters := true));
running := {rws, method} -> function(opts)
  opts.method := method;
  return RunCompletion(rws, opts);
end;
weeks := "AbbAbabab abaBaaBab";
hurwitz := "<a,b | a^2, b^3, (ab)^7, [a,b]^9>";
fibonacci := "abC bcD cdE deF efG fgH ghI hiA iaB";

# The words whose n-th letter from the end is the first, which takes 2^n subsets.
suffixes := n -> WordAutomaton(rec(letters := "ab", states := n + 1, accepting := [n + 1],
  arrows := Concatenation([[1, 1, 1], [1, 2, 1], [1, 1, 2]],
    ListX([2 .. n], [1, 2], {state, x} -> [state, x, state + 1]))));

# Each makes a function of the limits that does not end soon, and goes on when it is called again.
calls := rec(
  finite := {} -> running(WeldRewritingSystem(fp(hurwitz)), "finite"),
  weld := {} -> running(WeldRewritingSystem(fp(hurwitz)), "weld"),
  proof := {} -> running(WeldRewritingSystem(fp(fibonacci)), "weld"),
  longRules := {} -> running(WeldRewritingSystem(fp("BabAA")), "auto"),
  manyLetters := function()
    local F;
    F := FreeGroup(3000);
    return running(WeldRewritingSystem(F / List([1 .. 2999], i -> F.(i)^F.(i + 1) / F.(i)^2)),
      "auto");
  end,
  longRelator := {} -> running(WeldRewritingSystem(fp("<a,b | a^3000000, (abaaB)^1000000>")), "auto"),
  search := function()
    local G;
    G := fp(hurwitz);
    return opts -> SolveWordProblem(G, opts);
  end,
  confluence := function()
    local F, rws;
    F := FreeMonoid(1000);
    rws := WeldRewritingSystem(ListX([1 .. 1000], i -> [1 .. i - 1],
      {i, j} -> [F.(i) * F.(j), F.(j) * F.(i)]));
    return opts -> CheckConfluence(rws, opts);
  end,
  cosets := function()
    local G;
    G := fp("acAC adAD bcBC bdBD");
    return running(CosetRewritingSystem(G, [G.1 * G.3, G.2 * G.4, Comm(G.1, G.2)]), "auto");
  end,
  geodesics := function()
    local rws;
    rws := kept("abaBAB");
    return opts -> ProveHyperbolic(rws, opts);
  end,
  rules := function()
    local rws;
    rws := WeldRewritingSystem(fp(hurwitz));
    RunCompletion(rws, rec(method := "finite", maxRules := 10^6));
    return opts -> RuleAutomaton(rws, opts);
  end,
  multiplier := function()
    local rws, word;
    rws := kept(weeks);
    word := RandomNormalForm(rws, 60);
    return opts -> MultiplierAutomaton(rws, word, opts);
  end,
  ball := function()
    local rws;
    rws := kept(weeks);
    return opts -> CayleyBall(rws, 15, opts);
  end,
  spheres := function()
    local rws;
    rws := kept(weeks);
    return opts -> SphereSizes(rws, 10^6, opts);
  end,
  series := function()
    local aut;
    aut := WordAutomaton(rec(letters := "ab", states := 10^5, accepting := [1],
      arrows := ListX([1 .. 10^5], [1, 2], {state, x} -> [state, x, Random(1, 10^5)])));
    return opts -> GrowthSeries(aut, opts);
  end,
  subsets := {} -> (opts -> MinimalWordAutomaton(suffixes(32), opts)),
  welding := {} -> (opts -> WeldedWordAutomaton(WordAutomaton(
    rec(letters := "a", states := 10^7, accepting := [1], arrows := [])), opts)),
  terms := function()
    local trs;
    trs := TermRewritingSystem(["x"], [["a(b(a(x)))", "b(a(b(x)))"], ["b(a(b(x)))", "a(b(a(x)))"],
      ["a(a(a(a(a(a(a(x)))))))", "c(x)"], ["c(b(c(x)))", "b(x)"]]);
    return opts -> RunCompletion(trs, opts);
  end,
  equalTerms := function()
    local trs, sum;
    trs := TermRewritingSystem(["x", "y", "z"],
      [["p(x,y)", "p(y,x)"], ["p(p(x,y),z)", "p(x,p(y,z))"]]);
    sum := last -> Concatenation(Concatenation(List([1 .. 20],
      i -> Concatenation("p(a", String(i), ","))), last, ListWithIdenticalEntries(20, ')'));
    return function(opts)
      opts.procedure := 1;
      return AreEqualTerms(trs, sum("b"), sum("c"), opts);
    end;
  end);

now := {} -> NanosecondsSinceEpoch() / 10^9;

statusMegabytes := function(field)
  local file, line;
  file := IO_File("/proc/self/status");
  line := First(IO_ReadLines(file), line -> StartsWith(line, field));
  IO_Close(file);
  return Int(Filtered(line, IsDigitChar)) / 1024;
end;

# For some calls a limit is an error, and Ctrl-C is one for all.
quietly := function(call, opts)
  ERROR_OUTPUT := OutputTextNone();
  CALL_WITH_CATCH(call, [opts]);
  ERROR_OUTPUT := "*errout*";
end;

# The most seconds by which calls of doubling lengths were late, if `stop` is how they are stopped.
lateness := function(stop, longest)
  local worst, seconds, due;
  worst := 0;
  seconds := 1/4;
  while seconds <= longest do
    due := now() + seconds;
    stop(seconds);
    worst := Maximum(worst, now() - due);
    seconds := 2 * seconds;
  od;
  return worst;
end;

interrupting := call -> function(seconds)
  local parent, child;
  parent := IO_getpid();
  # Forking a large process takes long, so the child is told the moment and not the delay.
  seconds := now() + seconds;
  child := IO_fork();
  if child = 0 then
    IO_execvp("sh", ["-c", Concatenation("sleep ", String(Float(Maximum(0, seconds - now()))),
      "; kill -INT ", String(parent))]);
  fi;
  quietly(function(opts)
    while true do
      call(opts);
    od;
  end, rec());
  IO_WaitPid(child, true);
end;

inChild := function(job)
  local child;
  child := IO_fork();
  if child = 0 then
    job();
    IO_exit(0);
  elif IO_WaitPid(child, true).status <> 0 then
    Print("\tCRASHED\c");
  fi;
end;

measure := function(name, longest, megabytes)
  local show;
  show := function(value)
    value := Maximum(0, Int(100 * value + 1/2));
    Print("\t", QuoInt(value, 100), ".", String(100 + value mod 100){[2, 3]}, "\c");
  end;
  Print(String(name, -12), "\c");
  inChild(function()
    local call;
    call := calls.(name)();
    show(lateness(function(seconds) quietly(call, rec(seconds := seconds)); end, longest));
    Print("\t", Int(statusMegabytes("VmHWM")), "\c");
  end);
  inChild(function()
    show(lateness(interrupting(calls.(name)()), Minimum(longest, 2)));
  end);
  inChild(function()
    local call, before;
    call := calls.(name)();
    before := statusMegabytes("VmRSS");
    quietly(call, rec(megabytes := megabytes, seconds := 2 * longest));
    show((statusMegabytes("VmHWM") - before) / megabytes);
  end);
  Print("\n");
end;

measureAll := function(words)
  local names, name;
  names := words{[3 .. Length(words)]};
  if IsEmpty(names) then
    names := Set(RecNames(calls));
  elif not IsSubset(RecNames(calls), names) then
    ErrorNoReturn("expected calls among ", JoinStringsWithSeparator(Set(RecNames(calls)), " "));
  fi;
  BreakOnError := false;
  MakeReadWriteGlobal("ERROR_OUTPUT");
  Print("call        \tlate\tpeak MB\tCtrl-C\tpart of megabytes used\n");
  for name in names do
    measure(name, Int(words[1]), Int(words[2]));
  od;
end;

measureAll(SplitString(GAPInfo.SystemEnvironment.KBWELD_ARGUMENTS, " "));
