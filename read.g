ReadPackage("kbweld", "gap/options.gi");
ReadPackage("kbweld", "gap/source.gi");
ReadPackage("kbweld", "gap/ordering.gi");
ReadPackage("kbweld", "gap/system.gi");
ReadPackage("kbweld", "gap/completion.gi");
ReadPackage("kbweld", "gap/rules.gi");
ReadPackage("kbweld", "gap/solved.gi");
