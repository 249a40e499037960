# Making and dropping systems leaves memory flat, be they many or large.
LoadPackage("kbweld", false);

Megabytes := function()
  local stream, pages;
  stream := InputTextFile("/proc/self/statm");
  pages := Int(SplitString(ReadLine(stream), " ")[2]);
  CloseStream(stream);
  return pages / 256;
end;

Growth := function(count, job)
  local i, before;
  for i in [1 .. count] do
    job();
    if i = count / 5 then
      before := Megabytes();
    fi;
  od;
  return Int(Megabytes() - before);
end;

if IsReadableFile("/proc/self/statm") then
  F := FreeGroup(2);
  G := F / [F.1^2, F.2^3, (F.1 * F.2)^3];
  large := F / [(F.1 * F.2)^50000];
  growths := [
    Growth(10^5, {} -> RunCompletion(WeldRewritingSystem(G), rec(method := "finite"))),
    Growth(1000, {} -> WeldRewritingSystem(large))];
  Print("growth in megabytes: ", growths, "\n");
  Assert(0, Maximum(growths) < 100);
fi;
Print("passed\n");
