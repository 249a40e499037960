#include "formats/saved_cosets.h"

namespace kbweld {
namespace {

void writeCosets(ByteWriter& out, const CosetKnowledge& known) {
  out.section("GENS", [&](ByteWriter& part) { writeWords(part, known.generators); });
  out.section("STAT", [&](ByteWriter& part) { part.number(static_cast<unsigned>(known.status)); });
  out.section("EQNS", [&](ByteWriter& part) { writeEquations(part, known.equations); });
  out.section("MEMB", [&](ByteWriter& part) {
    part.list(known.findings.members, [&](const Product& product) {
      part.list(product, [&](Factor factor) { part.number(factor); });
    });
  });
  out.section("DIFF", [&](ByteWriter& part) {
    writeEquations(part, known.findings.rules);
    writeWords(part, known.findings.differences);
    writeWords(part, known.findings.starts);
  });
  if (isProved(known.status))
    out.section("ACPT", [&](ByteWriter& part) { writeDfa(part, known.acceptor); });
}

CosetKnowledge readCosets(ByteReader& in, const Snapshot& group) {
  if (group.attempts.empty()) throwMalformed("it has cosets but no letters");
  const std::size_t letters = group.attempts[0].lettering.presentation.letterCount();
  Sections sections(in);
  CosetKnowledge known;
  sections.one("GENS", [&](ByteReader& part) {
    known.generators = readWords(part, group.problem.source.letterCount());
  });
  sections.one("STAT", [&](ByteReader& part) {
    known.status = static_cast<Status>(part.number(static_cast<unsigned>(Status::kAutomatic)));
  });
  sections.one("EQNS",
               [&](ByteReader& part) { known.equations = readEquations(part, letters + 1); });
  sections.one("MEMB", [&](ByteReader& part) {
    known.findings.members = part.list(
        [&] { return part.list([&] { return static_cast<Factor>(part.number(UINT32_MAX)); }); });
  });
  sections.one("DIFF", [&](ByteReader& part) {
    known.findings.rules = readEquations(part, letters);
    known.findings.differences = readWords(part, letters);
    known.findings.starts = readWords(part, letters);
  });
  sections.each("ACPT", [&](ByteReader& part) { known.acceptor = readDfa(part); });
  sections.finish();
  return known;
}

}  // namespace

std::string writeSavedCosets(const SavedCosets& saved, Budget& budget) {
  ByteWriter out(budget);
  writeSections(out, saved.group);
  if (const auto& cosets = saved.cosets)
    out.section("COST", [&](ByteWriter& part) { writeCosets(part, *cosets); });
  return seal(out.bytes(), budget);
}

SavedCosets readSavedCosets(std::string_view bytes, Budget& budget) {
  ByteReader in(unseal(bytes, budget), budget);
  Sections sections(in);
  SavedCosets saved{readSections(sections), std::nullopt};
  sections.each("COST",
                [&](ByteReader& part) { saved.cosets = readCosets(part, saved.group.snapshot); });
  sections.finish();
  return saved;
}

}  // namespace kbweld
