// KBMAG's files for automata.
#include "formats/files.h"
#include "formats/fsa_file.h"

#include "kernel/automaton.h"
#include "kernel/boundary.h"
#include "kernel/paths.h"

namespace kbweld::kernel {
namespace {

using Kind = StateLabels::Kind;

bool isList(Kind kind) { return kind == Kind::kIntegerLists || kind == Kind::kWordLists; }
bool hasIntegers(Kind kind) { return kind == Kind::kIntegers || kind == Kind::kIntegerLists; }

Obj gapLabels(const StateLabels& labels, Budget& budget) {
  if (labels.kind == Kind::kNone) return Fail;
  const auto item = [&](const std::string& text) {
    return hasIntegers(labels.kind) ? toGap(std::stoll(text)) : toGap(text);
  };
  const Obj values = gapList(labels.values, [&](const StateLabels::Value& value) {
    budget.spend(200);
    return isList(labels.kind) ? gapList(value, item) : item(value[0]);
  });
  return gapList(labels.ofState,
                 [&](State index) { return index == kNoState ? Fail : listEntry(values, index); });
}

Obj readFsaFile(Obj path) {
  Budget budget = makeBudget();
  FsaFile file = withPath(
      path, [&](const std::string& name) { return readFsa(readFile(name, budget), budget); });
  const std::uint32_t letterCount = file.automaton.alphabet.letters;
  return gapRecord({{"handle", wrapAutomaton(std::move(file.automaton), budget)},
                    {"letterCount", toGap(letterCount)},
                    {"letters", toGap(file.letters)},
                    {"labels", gapLabels(file.labels, budget)}});
}
KBWELD_EXPORT(ReadFsaFile, readFsaFile);

// `parts` has `name`, `isDense`, the names of the `letters` or none, and `labels`: none, or for
// each state fail or a label. The flags `areLists` and `areIntegers` say of which kind.
Obj fsaText(Obj handle, Obj parts) {
  Budget budget = makeBudget();
  FsaFile file{toString(requiredComponent(parts, "name")),
               unwrap<Automaton>(handle).nfa(budget),
               toVector(requiredComponent(parts, "letters"), toString),
               {}};
  const bool areLists = toBool(requiredComponent(parts, "areLists"));
  const bool areIntegers = toBool(requiredComponent(parts, "areIntegers"));
  const auto item = [&](Obj entry) {
    return areIntegers ? std::to_string(toInteger(entry, areLists ? INT32_MIN : 1, INT32_MAX))
                       : toString(entry);
  };
  const auto values = toVector(
      requiredComponent(parts, "labels"), [&](Obj label) -> std::optional<StateLabels::Value> {
        if (label == Fail) return std::nullopt;
        return areLists ? toVector(label, item) : StateLabels::Value{item(label)};
      });
  if (!values.empty() && values.size() != file.automaton.size) {
    throw InputError("expected one label for each state");
  }
  const Kind single = areIntegers ? Kind::kIntegers : Kind::kStrings;
  const Kind several = areIntegers ? Kind::kIntegerLists : Kind::kWordLists;
  file.labels = labelStates(areLists ? several : single, values, file.letters, budget);
  const bool isDense = toBool(requiredComponent(parts, "isDense"));
  return toGap(
      writeFsa(std::move(file), isDense ? TableFormat::kDense : TableFormat::kSparse, budget));
}
KBWELD_EXPORT(FsaText, fsaText);

}  // namespace
}  // namespace kbweld::kernel
