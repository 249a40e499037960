if not LoadKernelExtension("kbweld") then
  Error("kbweld: the kernel extension did not load; run ./configure && make in its folder");
fi;

ReadPackage("kbweld", "gap/options.gd");
ReadPackage("kbweld", "gap/kernel.g");
