// Presentations as text: KBMAG's files, and typed presentations and words.
#include "formats/files.h"
#include "formats/fsa_file.h"
#include "formats/rws_file.h"
#include "formats/sections.h"
#include "formats/typed_presentation.h"

#include "kernel/boundary.h"
#include "kernel/paths.h"
#include "kernel/system.h"
#include "kernel/words.h"

namespace kbweld::kernel {
namespace {

Obj gapSystemOf(RwsFile file, Budget& budget) {
  Problem problem;
  problem.source = std::move(file.presentation);
  problem.ordering = std::move(file.ordering);
  return gapRecord({{"handle", wrap(std::make_shared<System>(std::move(problem), budget))},
                    {"names", toGap(file.names)},
                    {"unknownFields", toGap(file.unknownFields)}});
}

Obj readRwsFile(Obj path) {
  Budget budget = makeBudget();
  return withPath(path, [&](const std::string& name) {
    const std::string bytes = readFile(name, budget);
    if (startsAsSavedSystem(bytes)) {
      throw InputError("expected a file of KBMAG, found a saved system; see LoadRewritingSystem");
    }
    return gapSystemOf(readRws(bytes, budget), budget);
  });
}
KBWELD_EXPORT(ReadRwsFile, readRwsFile);

Obj gapTyped(const NamedPresentation& group) {
  return gapRecord(
      {{"names", toGap(group.names)},
       {"relations", gapList(group.presentation.relations, [](const Equation& relation) {
          return gapList({gapLetters(relation.left), gapLetters(relation.right)});
        })}});
}

Obj respell(Obj spelling, Obj letters) { return Spelling(spelling).write(toLetters(letters)); }
KBWELD_EXPORT(Respell, respell);

// `count` is the number of generators, or fail.
Obj parsePresentation(Obj text, Obj count) {
  Budget budget = makeBudget();
  std::optional<std::size_t> generators;
  if (count != Fail) generators = toInteger(count, 0, kMaxLetters / 2);
  return gapTyped(readTypedPresentation(toString(text), budget, generators));
}
KBWELD_EXPORT(ParsePresentation, parsePresentation);

// Reads the file once, since it may be a pipe. The result has `saved`, or is that of one of the
// two functions above.
Obj readAnyFile(Obj path) {
  Budget budget = makeBudget();
  return withPath(path, [&](const std::string& name) {
    const std::string bytes = readFile(name, budget);
    if (startsAsSavedSystem(bytes)) return gapRecord({{"saved", True}});
    if (Source(bytes, budget).text().find(":=") != std::string_view::npos) {
      return gapSystemOf(readRws(bytes, budget), budget);
    }
    return gapTyped(readTypedPresentation(bytes, budget));
  });
}
KBWELD_EXPORT(ReadAnyFile, readAnyFile);

std::vector<std::string> usableNamesOf(Obj names, WordView inverse) {
  return usableNames(toVector(names, toString), inverse);
}

Obj typedGroupLetters(Obj generators) {
  const auto count = toInteger(toGap(listLength(generators)), 0, kMaxLetters / 2);
  return toGap(freeGroupOn(usableNamesOf(generators, Word(count, kNoLetter))).names);
}
KBWELD_EXPORT(TypedGroupLetters, typedGroupLetters);

// `letters` is a record with `names`, and `inverse`, in which 0 stands for no letter.
NamedPresentation toNamedLetters(Obj letters) {
  NamedPresentation result;
  result.presentation.inverse = toVector(requiredComponent(letters, "inverse"), [](Obj entry) {
    return static_cast<Letter>(toInteger(entry, 0, kMaxLetters) - 1);
  });
  result.presentation.validate();
  result.names = usableNamesOf(requiredComponent(letters, "names"), result.presentation.inverse);
  return result;
}

Obj parseWord(Obj letters, Obj spelling, Obj text) {
  Budget budget = makeBudget();
  return Spelling(spelling).write(readTypedWord(toString(text), toNamedLetters(letters), budget));
}
KBWELD_EXPORT(ParseWord, parseWord);

// As aBab if every name is one character, and otherwise with '*'.
Obj typedWord(Obj letters, Obj spelling, Obj gapWord) {
  Budget budget = makeBudget();
  const NamedPresentation named = toNamedLetters(letters);
  const Word word = Spelling(spelling).read(gapWord);
  named.presentation.validate(word);
  if (word.empty()) return toGap("1");
  if (std::ranges::any_of(named.names, [](const std::string& name) { return name.size() > 1; })) {
    return toGap(wordText(word, named.names, budget));
  }
  std::string text;
  for (const Letter x : word) text += named.names[x];
  return toGap(text);
}
KBWELD_EXPORT(TypedWord, typedWord);

Obj namesForFiles(Obj handle, Obj names) {
  return toGap(usableNamesOf(names, unwrap<System>(handle).lettering().presentation.inverse));
}
KBWELD_EXPORT(NamesForFiles, namesForFiles);

Obj rwsText(Obj handle, Obj names, Obj withRules) {
  Budget budget = makeBudget();
  System& system = unwrap<System>(handle);
  const Lettering& lettering = system.lettering();
  RwsFile file{{toVector(names, toString), lettering.presentation}, lettering.ordering, {}};
  const bool isConfluent = toBool(withRules) && isProved(system.status());
  if (toBool(withRules)) {
    const auto rules = system.rules(budget);
    if (!rules) throw InputError("the rules are infinitely many; see WriteWordDifferences");
    // Only a proof shows that the rules imply the relations.
    std::vector<Equation>& equations = file.presentation.relations;
    if (isConfluent) equations.clear();
    equations.insert(equations.end(), rules->begin(), rules->end());
  }
  return toGap(writeRws(file, isConfluent, budget));
}
KBWELD_EXPORT(RwsText, rwsText);

// The texts of the two machines.
Obj differenceTexts(Obj handle, Obj names, Obj options) {
  Budget budget = makeBudget(options);
  System& system = unwrap<System>(handle);
  const std::vector<std::string> letters = toVector(names, toString);
  validateNames(letters, system.lettering().presentation.inverse);
  const auto text = [&](const char* name, const DifferenceAutomaton& machine) {
    return writeFsa(differenceMachineFile(name, machine.automaton, machine.labels, letters, budget),
                    TableFormat::kSparse, budget);
  };
  const std::string second = text("_RWS.diff2", system.differenceMachine(budget));
  const std::string first = text("_RWS.diff1", system.ruleAutomaton(budget));
  return gapList({toGap(first), toGap(second)});
}
KBWELD_EXPORT(DifferenceTexts, differenceTexts);

Obj writeText(Obj path, Obj text) {
  Budget budget = makeBudget();
  const std::string bytes = toString(text);
  withPath(path, [&](const std::string& name) { writeFileAtomically(name, bytes, budget); });
  return nullptr;
}
KBWELD_EXPORT(WriteText, writeText);

// Whether a proved system has an automatic structure that can be found within the limits.
Obj findAutomaticStructure(Obj handle, Obj options) {
  Budget budget = makeBudget(options);
  System& system = unwrap<System>(handle);
  return toGap(!limitThatStops([&] { system.differenceMachine(budget); }));
}
KBWELD_EXPORT(FindAutomaticStructure, findAutomaticStructure);

}  // namespace
}  // namespace kbweld::kernel
