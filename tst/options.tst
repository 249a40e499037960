gap> START_TEST("options.tst");
gap> check := opts -> KBWELD_CheckOptions(opts, KBWELD_LimitOptions, rec(method := KBWELD_RunOptions.method));;
gap> check(rec(seconds := 1/2, threads := 2, method := "weld"));
rec( method := "weld", seconds := 1/2, threads := 2 )
gap> check(rec(second := 1));
Error, unknown option 'second'; the options are maxRules, megabytes, method, s\
econds, threads
gap> check(rec(seconds := -0.5));
Error, expected the option 'seconds' to be a number that is not negative, foun\
d -0.5
gap> check(rec(method := "fast"));
Error, expected the option 'method' to be one of "auto", "weld", "finite", fou\
nd "fast"
gap> check(FreeGroup(1));
Error, expected a record of options, found <free group on the generators [ f1 \
]>
gap> STOP_TEST("options.tst");
