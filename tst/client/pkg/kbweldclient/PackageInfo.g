SetPackageInfo(rec(
  PackageName := "kbweldclient",
  Subtitle := "A package that needs kbweld, for its tests",
  Version := "1.0",
  Date := "20/12/2026",
  PackageDoc := [],
  Dependencies := rec(GAP := ">= 4.12", NeededOtherPackages := [["kbweld", "0.1"]]),
  AvailabilityTest := ReturnTrue,
  TestFile := "tst/client.test"));
