// Saved systems: files, checkpoints and workspaces.
#include <array>

#include "formats/checkpoints.h"
#include "formats/files.h"
#include "formats/saved_system.h"

#include "kernel/boundary.h"
#include "kernel/paths.h"
#include "kernel/system.h"

namespace kbweld::kernel {
namespace {

// In the order of SourceDescription::Kind.
constexpr std::array<std::string_view, 3> kKindNames = {"group", "monoid", "semigroup"};

SourceDescription toSourceDescription(Obj record) {
  const Obj kind = requiredComponent(record, "kind");
  const auto* found = std::ranges::find(kKindNames, toString(kind));
  if (found == kKindNames.end()) throwExpected("a kind of source", kind);
  constexpr auto kMost = static_cast<std::int64_t>(kMaxLetters);
  return {
      static_cast<SourceDescription::Kind>(found - kKindNames.begin()),
      toVector(requiredComponent(record, "generators"), toString),
      toVector(requiredComponent(record, "codes"),
               [](Obj code) { return static_cast<std::int32_t>(toInteger(code, -kMost, kMost)); }),
      toVector(requiredComponent(record, "letterNames"), toString)};
}

Obj gapSourceDescription(const SourceDescription& source) {
  return gapRecord({{"kind", toGap(kKindNames.at(static_cast<std::size_t>(source.kind)))},
                    {"generators", toGap(source.generators)},
                    {"codes", toGap(source.codes)},
                    {"letterNames", toGap(source.letterNames)}});
}

// Returns a checksum. It has a budget of its own, since a run that reached a limit must be saved.
std::uint64_t saveTo(Obj path, const System& system, const SourceDescription& source) {
  Budget budget = makeBudget();
  const std::string bytes = writeSavedSystem({system.snapshot(budget), source}, budget);
  withPath(path, [&](const std::string& name) { writeFileAtomically(name, bytes, budget); });
  return std::hash<std::string>()(bytes);
}

Obj saveHandle(Obj path, Obj handle, Obj source) {
  saveTo(path, unwrap<System>(handle), toSourceDescription(source));
  return nullptr;
}
KBWELD_EXPORT(SaveHandle, saveHandle);

Obj loadHandle(Obj path) {
  Budget budget = makeBudget();
  return withPath(path, [&](const std::string& name) {
    SavedSystem saved = readSavedSystem(readFile(name, budget), budget);
    if (!saved.source) throwMalformed("it does not describe its generators");
    const Obj handle = wrap(std::make_shared<System>(std::move(saved.snapshot), budget));
    return gapRecord({{"handle", handle}, {"source", gapSourceDescription(*saved.source)}});
  });
}
KBWELD_EXPORT(LoadHandle, loadHandle);

Obj haveSameProblem(Obj first, Obj second) {
  return toGap(unwrap<System>(first).problem() == unwrap<System>(second).problem());
}
KBWELD_EXPORT(HaveSameProblem, haveSameProblem);

Obj verifyHandle(Obj handle, Obj options) {
  Budget budget = makeBudget(options);
  System& system = unwrap<System>(handle);
  bool holds = false;
  return limitThatStops([&] { holds = system.verify(budget); }) ? Fail : toGap(holds);
}
KBWELD_EXPORT(VerifyHandle, verifyHandle);

// Returns true, or the reason why a limit stopped the run.
Obj runSaving(Obj handle, Obj options, Obj gapSource, Obj path, Obj milliseconds) {
  System& system = unwrap<System>(handle);
  const Method method = toMethod(options);
  const SourceDescription source = toSourceDescription(gapSource);
  const double seconds = static_cast<double>(toBound(milliseconds)) / 1000;
  const auto save = [&] { return saveTo(path, system, source); };
  Budget budget = makeBudget(options);
  const auto limit = limitThatStops(
      [&] { runWithCheckpoints([&] { system.run(method, budget); }, save, seconds, budget); });
  save();
  return limit ? toGap(*limit) : True;
}
KBWELD_EXPORT(RunSaving, runSaving);

const Serializer<System> kSerializer(
    [](System& system) {
      Budget budget;
      return writeSavedSystem({system.snapshot(budget), std::nullopt}, budget);
    },
    [](const std::string& bytes) {
      Budget budget;
      return std::make_shared<System>(readSavedSystem(bytes, budget).snapshot, budget);
    });

}  // namespace
}  // namespace kbweld::kernel
