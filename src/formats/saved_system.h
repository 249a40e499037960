// Saved systems. Another kind of system saves these sections and adds its own:
//
//   ByteWriter out(budget);
//   writeSections(out, saved);
//   out.section("TAGS", [&](ByteWriter& part) { ... });
//   return seal(out.bytes(), budget);
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/sections.h"
#include "search/problem.h"

namespace kbweld {

// What is needed to make the finitely presented object again.
struct SourceDescription {
  enum class Kind : std::uint8_t { kGroup, kMonoid, kSemigroup };

  Kind kind = Kind::kGroup;
  std::vector<std::string> generators;
  std::vector<std::int32_t> codes;  // For each source letter, g or -g, where g counts from 1.

  std::vector<std::string> letterNames;  // Of the source letters, if a file gave them names.

  bool operator==(const SourceDescription&) const = default;
};

struct SavedSystem {
  Snapshot snapshot;
  // A system in a workspace goes without, since GAP keeps its source.
  std::optional<SourceDescription> source;

  bool operator==(const SavedSystem&) const = default;
};

std::string writeSavedSystem(const SavedSystem& saved, Budget& budget);
// All letters and states in the result are in range. Nothing that it claims has been proved.
SavedSystem readSavedSystem(std::string_view bytes, Budget& budget);

void writeSections(ByteWriter& out, const SavedSystem& saved);
SavedSystem readSections(Sections& sections);

void writeWords(ByteWriter& out, const std::vector<Word>& words);
std::vector<Word> readWords(ByteReader& in, std::size_t letterCount);
void writeEquations(ByteWriter& out, const std::vector<Equation>& equations);
std::vector<Equation> readEquations(ByteReader& in, std::size_t letterCount);
void writeDfa(ByteWriter& out, const Dfa& dfa);
Dfa readDfa(ByteReader& in);
void writeKnowledge(ByteWriter& out, const Knowledge& knowledge);
Knowledge readKnowledge(ByteReader& in, std::size_t sourceLetterCount);

}  // namespace kbweld
