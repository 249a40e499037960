# A run that saves all the time is killed at random moments, and each time resumed.
LoadPackage("kbweld", false);
LoadPackage("io", false);
path := Concatenation(GAPInfo.SystemEnvironment.KBWELD_SCRATCH, "/checkpoint");
rs := RandomSource(IsMersenneTwister, 1);

runKilled := function(text, method)
  local new, clean, opts, kills, child, rws;
  new := {} -> WeldRewritingSystem(FpGroupFromString(text));
  clean := new();
  Assert(0, RunCompletion(clean, rec(method := method)));
  opts := rec(method := method, checkpoint := path, checkpointSeconds := 0);
  SaveRewritingSystem(path, new());
  kills := 0;
  repeat
    child := IO_fork();
    if child = 0 then
      RunCompletion(new(), opts);
      IO_exit(0);
    fi;
    MicroSleep(Random(rs, 0, 4000 * (kills + 1)));
    IO_kill(child, IO.SIGKILL);
    IO_WaitPid(child, true);
    kills := kills + 1;
    rws := LoadRewritingSystem(path);
  until kills = 25 or KBWELD_IsProved(rws);
  Assert(0, RunCompletion(rws, opts) and VerifyRewritingSystem(rws));
  Assert(0, AutomatonArrows(NormalFormAcceptor(rws)) = AutomatonArrows(NormalFormAcceptor(clean)));
  Print(kills, " kills\n");
end;

runKilled("<a,b | a^2, b^3, (ab)^7, [a,b]^8>", "finite");
runKilled("AbbAbabab abaBaaBab", "weld");
Print("passed\n");
