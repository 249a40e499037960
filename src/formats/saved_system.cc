#include "formats/saved_system.h"

#include <cstdlib>
#include <set>
#include <utility>

namespace kbweld {
namespace {

template <class Enum>
void writeEnum(ByteWriter& out, Enum value) {
  out.number(static_cast<std::uint64_t>(value));
}

template <class Enum>
Enum readEnum(ByteReader& in, Enum last) {
  return static_cast<Enum>(in.number(static_cast<std::uint64_t>(last)));
}

// The numbers of these are part of the format.
static_assert(static_cast<int>(Status::kFinite) == 2 && static_cast<int>(Status::kAutomatic) == 3);
static_assert(static_cast<int>(Ordering::Kind::kWreathprod) == 4);

// 0 for a missing letter, and otherwise one more than the letter.
void writeOptionalLetter(ByteWriter& out, Letter x) { out.number(x == kNoLetter ? 0 : x + 1); }

Letter readOptionalLetter(ByteReader& in) {
  return static_cast<Letter>(in.number(kMaxLetters) - 1);
}

void writePresentation(ByteWriter& out, const Presentation& presentation) {
  out.list(presentation.inverse, [&](Letter x) { writeOptionalLetter(out, x); });
  writeEquations(out, presentation.relations);
}

Presentation readPresentation(ByteReader& in) {
  Presentation presentation;
  presentation.inverse = in.list([&] { return readOptionalLetter(in); });
  presentation.validate();
  presentation.relations = readEquations(in, presentation.letterCount());
  return presentation;
}

void writeOrdering(ByteWriter& out, const Ordering& ordering) {
  writeEnum(out, ordering.kind);
  out.list(ordering.weights, [&](std::uint32_t weight) { out.number(weight); });
  out.list(ordering.levels, [&](std::uint32_t level) { out.number(level); });
}

Ordering readOrdering(ByteReader& in) {
  const auto number = [&] { return static_cast<std::uint32_t>(in.number(UINT32_MAX)); };
  Ordering ordering;
  ordering.kind = readEnum(in, Ordering::Kind::kWreathprod);
  ordering.weights = in.list(number);
  ordering.levels = in.list(number);
  return ordering;
}

void writeProblem(ByteWriter& out, const Problem& problem) {
  out.section("PRES", [&](ByteWriter& part) { writePresentation(part, problem.source); });
  out.section("ORDR", [&](ByteWriter& part) { writeOrdering(part, problem.ordering); });
  if (problem.letters)
    out.section("LETT", [&](ByteWriter& part) { writeWords(part, *problem.letters); });
  out.section("SRCH", [&](ByteWriter& part) {
    part.number(problem.mayChooseLetters ? 1 : 0);
    part.number(problem.seed);
  });
}

Problem readProblem(ByteReader& in) {
  Sections sections(in);
  Problem problem;
  sections.one("PRES", [&](ByteReader& part) { problem.source = readPresentation(part); });
  sections.one("ORDR", [&](ByteReader& part) { problem.ordering = readOrdering(part); });
  sections.each("LETT", [&](ByteReader& part) {
    problem.letters = readWords(part, problem.source.letterCount());
  });
  sections.one("SRCH", [&](ByteReader& part) {
    problem.mayChooseLetters = part.number(1) == 1;
    problem.seed = part.number();
  });
  sections.finish();
  return problem;
}

void writeSource(ByteWriter& out, const SourceDescription& source) {
  writeEnum(out, source.kind);
  out.list(source.generators, [&](const std::string& name) { out.string(name); });
  out.list(source.codes,
           [&](std::int32_t code) { out.number(2 * (std::abs(code) - 1) + (code < 0 ? 1 : 0)); });
  out.list(source.letterNames, [&](const std::string& name) { out.string(name); });
}

// Each generator must be one letter, and in a group its inverse that letter's inverse.
void checkSource(const SourceDescription& source, const Presentation& presentation) {
  const bool isGroup = source.kind == SourceDescription::Kind::kGroup;
  const std::set<std::int32_t> codes(source.codes.begin(), source.codes.end());
  bool fits = source.codes.size() == presentation.letterCount() &&
              codes.size() == source.codes.size() && (!isGroup || presentation.isGroup()) &&
              (source.letterNames.empty() || source.letterNames.size() == codes.size());
  std::size_t generators = 0;
  for (std::size_t x = 0; fits && x < source.codes.size(); ++x) {
    const std::int32_t code = source.codes[x];
    const Letter y = presentation.inverse[x];
    generators += code > 0 ? 1 : 0;
    fits = std::cmp_less_equal(std::abs(code), source.generators.size()) &&
           (isGroup && y != x ? source.codes[y] == -code : code > 0);
  }
  if (!fits || generators != source.generators.size()) {
    throwMalformed("the generators do not match the letters");
  }
}

SourceDescription readSource(ByteReader& in, const Presentation& presentation) {
  SourceDescription source;
  source.kind = readEnum(in, SourceDescription::Kind::kSemigroup);
  source.generators = in.list([&] { return std::string(in.string()); });
  source.codes = in.list([&] {
    const auto number = static_cast<std::int32_t>(in.number(2 * kMaxLetters));
    return (number / 2 + 1) * (number % 2 == 0 ? 1 : -1);
  });
  source.letterNames = in.list([&] { return std::string(in.string()); });
  checkSource(source, presentation);
  return source;
}

}  // namespace

void writeWords(ByteWriter& out, const std::vector<Word>& words) {
  out.list(words, [&](const Word& word) { out.word(word); });
}

std::vector<Word> readWords(ByteReader& in, std::size_t letterCount) {
  return in.list([&] { return in.word(letterCount); });
}

void writeEquations(ByteWriter& out, const std::vector<Equation>& equations) {
  out.list(equations, [&](const Equation& equation) {
    out.word(equation.left);
    out.word(equation.right);
  });
}

std::vector<Equation> readEquations(ByteReader& in, std::size_t letterCount) {
  return in.list([&] {
    Word left = in.word(letterCount);
    return Equation{std::move(left), in.word(letterCount)};
  });
}

void writeDfa(ByteWriter& out, const Dfa& dfa) {
  out.number(dfa.alphabet().letters);
  out.number(dfa.alphabet().variables);
  out.number(dfa.size());
  for (State state = 0; state < dfa.size(); ++state) {
    out.number(dfa.colour(state));
    out.list(dfa.arrows(state), [&](Arrow arrow) {
      if (dfa.alphabet().variables == 2) writeOptionalLetter(out, leftOf(arrow.label));
      writeOptionalLetter(out, rightOf(arrow.label));
      out.number(arrow.target);
    });
  }
}

Dfa readDfa(ByteReader& in) {
  Alphabet alphabet;
  alphabet.letters = static_cast<std::uint32_t>(in.number(kMaxLetters));
  alphabet.variables = static_cast<std::uint32_t>(in.number(2));
  Dfa dfa(alphabet);
  std::vector<Arrow> arrows;
  for (std::size_t states = in.length(); states > 0; --states) {
    const auto colour = static_cast<Colour>(in.number(UINT32_MAX));
    arrows.clear();
    for (std::size_t count = in.length(); count > 0; --count) {
      const Letter left = alphabet.variables == 2 ? readOptionalLetter(in) : 0;
      const Letter right = readOptionalLetter(in);
      arrows.push_back({pairLabel(left, right), static_cast<State>(in.number(kNoState))});
    }
    dfa.addState(colour, arrows);
  }
  dfa.validate();
  return dfa;
}

void writeKnowledge(ByteWriter& out, const Knowledge& knowledge) {
  const Lettering& lettering = knowledge.lettering;
  out.section("PRES", [&](ByteWriter& part) { writePresentation(part, lettering.presentation); });
  out.section("ORDR", [&](ByteWriter& part) { writeOrdering(part, lettering.ordering); });
  out.section("MAPS", [&](ByteWriter& part) {
    writeWords(part, lettering.toSource);
    writeWords(part, lettering.fromSource);
  });
  out.section("STAT", [&](ByteWriter& part) { writeEnum(part, knowledge.status); });
  out.section("EQNS", [&](ByteWriter& part) { writeEquations(part, knowledge.equations); });
  out.section("DIFF", [&](ByteWriter& part) { writeWords(part, knowledge.differences); });
  const auto automaton = [&](std::string_view tag, const Dfa& dfa) {
    if (dfa != Dfa()) out.section(tag, [&](ByteWriter& part) { writeDfa(part, dfa); });
  };
  automaton("ACPT", knowledge.acceptor);
  automaton("RULE", knowledge.ruleAutomaton);
}

Knowledge readKnowledge(ByteReader& in, std::size_t sourceLetterCount) {
  Sections sections(in);
  Knowledge knowledge;
  Lettering& lettering = knowledge.lettering;
  sections.one("PRES", [&](ByteReader& part) { lettering.presentation = readPresentation(part); });
  const std::size_t letters = lettering.presentation.letterCount();
  sections.one("ORDR", [&](ByteReader& part) { lettering.ordering = readOrdering(part); });
  sections.one("MAPS", [&](ByteReader& part) {
    lettering.toSource = readWords(part, sourceLetterCount);
    lettering.fromSource = readWords(part, letters);
  });
  sections.one("STAT",
               [&](ByteReader& part) { knowledge.status = readEnum(part, Status::kAutomatic); });
  sections.one("EQNS",
               [&](ByteReader& part) { knowledge.equations = readEquations(part, letters); });
  sections.one("DIFF", [&](ByteReader& part) { knowledge.differences = readWords(part, letters); });
  sections.each("ACPT", [&](ByteReader& part) { knowledge.acceptor = readDfa(part); });
  sections.each("RULE", [&](ByteReader& part) { knowledge.ruleAutomaton = readDfa(part); });
  sections.finish();
  return knowledge;
}

void writeSections(ByteWriter& out, const SavedSystem& saved) {
  out.section("PROB", [&](ByteWriter& part) { writeProblem(part, saved.snapshot.problem); });
  if (saved.source)
    out.section("SRCE", [&](ByteWriter& part) { writeSource(part, *saved.source); });
  for (const Knowledge& attempt : saved.snapshot.attempts) {
    out.section("ATMP", [&](ByteWriter& part) { writeKnowledge(part, attempt); });
  }
}

SavedSystem readSections(Sections& sections) {
  SavedSystem saved;
  Problem& problem = saved.snapshot.problem;
  sections.one("PROB", [&](ByteReader& part) { problem = readProblem(part); });
  sections.each("SRCE", [&](ByteReader& part) { saved.source = readSource(part, problem.source); });
  sections.each("ATMP", [&](ByteReader& part) {
    saved.snapshot.attempts.push_back(readKnowledge(part, problem.source.letterCount()));
  });
  return saved;
}

std::string writeSavedSystem(const SavedSystem& saved, Budget& budget) {
  ByteWriter out(budget);
  writeSections(out, saved);
  return seal(out.bytes(), budget);
}

SavedSystem readSavedSystem(std::string_view bytes, Budget& budget) {
  ByteReader in(unseal(bytes, budget), budget);
  Sections sections(in);
  SavedSystem saved = readSections(sections);
  sections.finish();
  return saved;
}

}  // namespace kbweld
