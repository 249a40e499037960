# Builds the manual, and writes its examples to tst/kbweldNN.tst. Run it with `make doc`.
LoadPackage("AutoDoc");

# The chapters come in the order in which these files first name them.
AutoDoc(rec(
  autodoc := rec(scan_dirs := ["gap"], files := [
    "doc/tutorial.autodoc",
    "doc/systems.autodoc",
    "doc/solved.autodoc",
    "doc/search.autodoc",
    "doc/proofs.autodoc",
    "doc/finite.autodoc",
    "doc/growth.autodoc",
    "doc/automata.autodoc",
    "doc/hyperbolic.autodoc",
    "doc/cosets.autodoc",
    "doc/terms.autodoc",
    "doc/files.autodoc",
    "doc/saving.autodoc",
    "doc/command.autodoc",
    "doc/kbmag.autodoc",
    "doc/limits.autodoc",
    "doc/performance.autodoc",
    "doc/architecture.autodoc",
  ]),
  scaffold := true,
  extract_examples := true));
QuitGap();
