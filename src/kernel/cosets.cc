// What only a coset system can be asked.
#include "formats/files.h"
#include "formats/rws_file.h"

#include "kernel/automaton.h"
#include "kernel/boundary.h"
#include "kernel/paths.h"
#include "kernel/system.h"
#include "kernel/words.h"

namespace kbweld::kernel {
namespace {

// Here and below, `spelling` is that of the source.
Obj newCosets(Obj group, Obj spelling, Obj words) {
  Budget budget = makeBudget();
  CosetKnowledge given;
  given.generators = Spelling(spelling).readAll(words);
  return wrap(std::make_shared<CosetSystem>(unwrap<System>(group).snapshot(budget),
                                            std::move(given), budget));
}
KBWELD_EXPORT(NewCosets, newCosets);

Obj readSubgroupFile(Obj path, Obj group, Obj names, Obj spelling) {
  Budget budget = makeBudget();
  const NamedPresentation named{toVector(names, toString), unwrap<System>(group).problem().source};
  if (named.names.size() != named.presentation.letterCount()) {
    throwExpected("a name for each letter", names);
  }
  const SubgroupFile file = withPath(path, [&](const std::string& name) {
    return readSubgroup(readFile(name, budget), named, budget);
  });
  return gapRecord({{"generators", Spelling(spelling).writeAll(file.generators, budget)},
                    {"names", toGap(file.names)}});
}
KBWELD_EXPORT(ReadSubgroupFile, readSubgroupFile);

Obj cosetGroup(Obj handle) { return wrap(unwrap<CosetSystem>(handle).group()); }
KBWELD_EXPORT(CosetGroup, cosetGroup);

Obj cosetGenerators(Obj handle, Obj spelling) {
  Budget budget;
  return Spelling(spelling).writeAll(unwrap<CosetSystem>(handle).sourceGenerators(), budget);
}
KBWELD_EXPORT(CosetGenerators, cosetGenerators);

Obj cosetWork(Obj handle) { return toGap(unwrap<CosetSystem>(handle).work()); }
KBWELD_EXPORT(CosetWork, cosetWork);

Obj reduceCoset(Obj handle, Obj spelling, Obj gapWord) {
  CosetSystem& cosets = unwrap<CosetSystem>(handle);
  Budget budget = makeBudget();
  Word word = cosets.group()->fromSource(Spelling(spelling).read(gapWord));
  cosets.reduce(word, budget);
  return writeInSource(*cosets.group(), spelling, word);
}
KBWELD_EXPORT(ReduceCoset, reduceCoset);

Obj cosetAcceptor(Obj handle) { return wrapAutomaton(unwrap<CosetSystem>(handle).acceptor()); }
KBWELD_EXPORT(CosetAcceptor, cosetAcceptor);

// The next two return the reason if a limit stops them. `inSubgroup` spells the generators of the
// subgroup, each before its inverse.
Obj inSubgroupGenerators(Obj handle, Obj spelling, Obj gapWord, Obj inSubgroup, Obj options) {
  CosetSystem& cosets = unwrap<CosetSystem>(handle);
  Budget budget = makeBudget(options);
  const Word word = cosets.group()->fromSource(Spelling(spelling).read(gapWord));
  std::optional<Word> result;
  if (const auto limit = limitThatStops([&] { result = cosets.inGenerators(word, budget); })) {
    return toGap(*limit);
  }
  return result ? Spelling(inSubgroup).write(*result) : Fail;
}
KBWELD_EXPORT(InSubgroupGenerators, inSubgroupGenerators);

Obj subgroupRelators(Obj handle, Obj inSubgroup, Obj options) {
  CosetSystem& cosets = unwrap<CosetSystem>(handle);
  Budget budget = makeBudget(options);
  Obj relators = nullptr;
  const auto limit = limitThatStops(
      [&] { relators = Spelling(inSubgroup).writeAll(cosets.relators(budget), budget); });
  return limit ? gapRecord({{"limit", toGap(*limit)}}) : relators;
}
KBWELD_EXPORT(SubgroupRelators, subgroupRelators);

}  // namespace
}  // namespace kbweld::kernel
