# Times Goebel's two decision procedures, and the default, on pairs of unequal terms at sizes a
# factor of ten apart. Run it in the package's folder with
#
#   make run ARGS='-q etc/benchmark-terms.g'
#
# Each figure is the CPU time of one call of AreEqualTerms, parsing included: the mean over as many
# calls as take half a second. A call is stopped at 20 seconds or 2000 megabytes.
LoadPackage("kbweld");

Microseconds := function(trs, pair, procedure)
  local opts, start, calls, answer;
  opts := rec(seconds := 20, megabytes := 2000);
  if procedure <> fail then
    opts.procedure := procedure;
  fi;
  start := Runtime();
  calls := 0;
  repeat
    answer := AreEqualTerms(trs, pair[1], pair[2], opts);
    if answer = fail then
      return "stopped";
    elif answer then
      ErrorNoReturn("the terms were meant to be unequal");
    fi;
    calls := calls + 1;
  until Runtime() - start >= 500;
  return Concatenation(String(QuoInt(1000 * (Runtime() - start), calls)), " us");
end;

# A method that was stopped is not tried on larger terms.
Measure := function(name, trs, sizes, pairOfSize)
  local size, pair, times, i;
  if not RunCompletion(trs) then
    ErrorNoReturn("the system was meant to be confluent");
  fi;
  times := ["", "", ""];
  for size in sizes do
    pair := pairOfSize(size);
    for i in Filtered([1 .. 3], i -> times[i] <> "stopped") do
      times[i] := Microseconds(trs, pair, [1, 2, fail][i]);
    od;
    Print(String(name, -12), String(size, 8), Concatenation(List(times, t -> String(t, 16))), "\n");
  od;
end;

Repeated := {text, n} -> Concatenation(ListWithIdenticalEntries(n, text));
Around := {before, after, n} -> List(["p(a,p(b,c))", "p(p(a,b),c)"],
  core -> Concatenation(Repeated(before, n), core, Repeated(after, n)));

Print(String("", 12), String("n", 8), String("procedure 1", 16), String("procedure 2", 16),
  String("default", 16), "\n");

Measure("units", TermRewritingSystem(["x", "y"], [["p(x,y)", "p(y,x)"], ["p(x,o)", "x"]]),
  [10, 100, 1000, 10^4, 10^5], n -> Around("p(o,", ")", n));

Measure("involution", TermRewritingSystem(["x", "y"], [["p(x,y)", "p(y,x)"], ["s(s(x))", "x"]]),
  [10, 100, 1000], n -> Around("s(", ")", n));

F := FreeMonoid(2);
Measure("commuting", TermRewritingSystem(F / [[F.1*F.2, F.2*F.1]]), [10, 100, 1000],
  n -> [(F.2*F.1)^(n/2), (F.2*F.1)^(n/2 - 1) * F.1^2]);

# Random words of one length, with different images in the symmetric group.
F := FreeMonoid(3);
Measure("braids",
  TermRewritingSystem(F / [[F.1*F.2*F.1, F.2*F.1*F.2], [F.2*F.3*F.2, F.3*F.2*F.3],
    [F.1*F.3, F.3*F.1]]),
  [2, 20, 200], function(n)
    local source, pair;
    source := RandomSource(IsMersenneTwister, n);
    repeat
      pair := List([1, 2], i -> List([1 .. n], j -> Random(source, 1, 3)));
    until Length(Set(pair, letters -> Product(letters, i -> (i, i + 1)))) = 2;
    return List(pair, letters -> AssocWordByLetterRep(FamilyObj(F.1), letters));
  end);

QuitGap();
