LoadPackage("kbweld");
TestDirectory(DirectoriesPackageLibrary("kbweld", "tst"),
  rec(exitGAP := true, testOptions := rec(compareFunction := "uptowhitespace")));
ForceQuitGap(1);
