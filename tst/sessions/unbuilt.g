Assert(0, LoadPackage("kbweld", false) = fail);
Print("passed\n");
