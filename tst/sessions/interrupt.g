# Typed into GAP. The first report of each run sends Ctrl-C.
LoadPackage("kbweld", false);; LoadPackage("io", false);;
F := FreeGroup(2);;
armed := false;;
SetInfoLevel(InfoKBWeld, 2);
SetInfoHandler(InfoKBWeld, function(args...)
  if armed then
    armed := false;
    # The signal comes while the kernel works, if GAP has left this function by then.
    Exec(Concatenation("(sleep 0.2; kill -INT ", String(IO_getpid()), ") &"));
  fi;
end);

# This run cannot end. `quit` leaves it, and the system goes on working.
endless := WeldRewritingSystem(F / [F.1^F.2 / F.1^2]);;
armed := true;; RunCompletion(endless);
levels := [ErrorLevel];;
quit;
usable := ReducedForm(endless, F.1^F.2 / F.1^2) = One(F) and not RunCompletion(endless, rec(seconds := 1/10));;

# `return` resumes, here until the limit.
armed := true;; result := RunCompletion(endless, rec(seconds := 2));;
Add(levels, ErrorLevel);
return;
if levels = [1, 1] and ErrorLevel = 0 and usable and result = false then Print("passed\n"); fi;
