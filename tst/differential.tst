#@local result
gap> START_TEST("differential.tst");
gap> ReadPackage("kbweld", "tst/differential.g");;

# Which runs finish depends on the machine, so only a fraction of the usual counts is demanded.
gap> result := CompareOnRandomGroups([1 .. 150], 1/20);;
gap> result.faults;
[  ]
gap> Filtered(RecNames(result.compared), way -> result.compared.(way) < 20);
[  ]
gap> [result.finiteGroups > 20, result.infiniteGroups > 20];
[ true, true ]
gap> STOP_TEST("differential.tst");
