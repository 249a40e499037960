ReadPackage("kbweld", "gap/options.gi");
