Assert(0, LoadPackage("kbweldclient", false) = true and IsPackageLoaded("kbweld"));
Assert(0, Test(Filename(DirectoriesPackageLibrary("kbweldclient", "tst"), "client.test")));
Print("passed\n");
