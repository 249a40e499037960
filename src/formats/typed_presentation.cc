#include "formats/typed_presentation.h"

#include <algorithm>
#include <set>

#include "core/message.h"
#include "formats/word_syntax.h"

namespace kbweld {
namespace {

bool isLower(char c) { return c >= 'a' && c <= 'z'; }
bool isUpper(char c) { return c >= 'A' && c <= 'Z'; }
char otherCase(char c) { return isLower(c) || isUpper(c) ? static_cast<char>(c ^ 0x20) : c; }

std::vector<std::string> readGenerators(Scanner& in) {
  std::vector<std::string> names;
  std::set<std::string_view> seen;
  while (in.atName() && in.peekName() != "Relators") {
    if (in.peekName() == "IdWord") in.fail("IdWord is the empty word, and cannot be a name");
    if (!seen.insert(in.peekName()).second) in.fail(quote(in.peekName()) + " is listed twice");
    if (2 * names.size() == kMaxLetters) {
      in.fail(message("expected at most ", kMaxLetters / 2, " generators, found more"));
    }
    names.emplace_back(in.name());
    in.take(",");
  }
  return names;
}

// In <a,b | aBab abAB> the space may part two relators, as it does without the brackets, or two
// factors, as it does in <a,b | a^2 b^-3>. Throws if a list has only such runs of letters.
void refuseSpacedRelators(Scanner in, const NamedPresentation& group) {
  const std::set<std::string_view> names(group.names.begin(), group.names.end());
  const Scanner start = in;
  std::size_t runs = 0;
  bool hasProduct = false;
  for (; in.atName(); in.advance(in.peekName().size())) {
    ++runs;
    hasProduct = hasProduct || !names.contains(in.peekName());
  }
  if (runs > 1 && hasProduct && in.at(">")) {
    start.fail("the spaces are ambiguous: put ',' between relators, or '*' between factors");
  }
}

// A relator w, or a chain u = v = w, which says that each word equals the last.
void readRelations(Scanner& in, WordReader& words, std::vector<Equation>& relations) {
  const std::size_t first = relations.size();
  relations.push_back({words.read(in), {}});
  while (in.take("=")) relations.push_back({words.read(in), {}});
  if (relations.size() == first + 1) return;
  const Word last = std::move(relations.back().left);
  relations.pop_back();
  for (std::size_t i = first; i < relations.size(); ++i) relations[i].right = words.copy(in, last);
}

NamedPresentation readBracketed(Scanner& in) {
  NamedPresentation group = freeGroupOn(readGenerators(in));
  if (!in.at(">") && !in.take("|") && !in.take(":") && !in.take(";")) {
    in.failExpecting("a generator or '|'");
  }
  refuseSpacedRelators(in, group);
  WordReader words(group, Syntax::kTyped);
  while (!in.take(">")) {
    readRelations(in, words, group.presentation.relations);
    if (!in.take(",") && !in.take(";") && !in.at(">")) in.failExpecting("',' or '>'");
  }
  in.expectEnd();
  return group;
}

// Runs of letters, parted by spaces or commas, or quoted in a list as Python prints it.
std::vector<Scanner> findBareRelators(Scanner& in) {
  std::vector<Scanner> starts;
  const bool isList = in.take("[");
  while (isList ? !in.take("]") : !in.atEnd()) {
    const std::string_view mark = in.at("'") ? "'" : in.at("\"") ? "\"" : "";
    const std::string_view hint = ": write anything but runs of letters as <a,b | a^2, [a,b]>";
    in.take(mark);
    const std::string_view run = in.peekName();
    if (run.empty() || (isList && mark.empty()) ||
        !std::ranges::all_of(run, [](char c) { return isLower(c) || isUpper(c); })) {
      in.failExpecting("a relator such as aBab", hint);
    }
    starts.push_back(in);
    in.advance(run.size());
    in.expect(mark);
    if (!in.take(",")) in.take(";");
  }
  in.expectEnd();
  return starts;
}

// A gap may hide a generator that is in no relator, and is common in text that is no presentation.
std::vector<std::string> lettersIn(const std::vector<Scanner>& relators) {
  std::vector<bool> occurs(26);
  for (const Scanner& relator : relators) {
    for (const char c : relator.peekName()) occurs[(c | 0x20) - 'a'] = true;
  }
  std::vector<std::string> names;
  for (char c = 'a'; c <= 'z'; ++c) {
    if (!occurs[c - 'a']) continue;
    if (!names.empty() && !occurs[c - 'a' - 1]) {
      relators[0].fail("the relators use " + quote(names.back()) + " and " + quote({&c, 1}) +
                       " but no letter between: list the generators, as in <a,t | taTAA>");
    }
    names.emplace_back(1, c);
  }
  return names;
}

NamedPresentation readBare(Scanner& in, std::optional<std::size_t> generatorCount) {
  std::optional<std::vector<std::string>> names;
  if (Scanner ahead = in; ahead.takeName("Generators") && ahead.take(":")) {  // As SnapPy prints.
    in = ahead;
    names = readGenerators(in);
    in.expect("Relators");
    in.expect(":");
  } else if (generatorCount) {
    if (*generatorCount > 26) {
      in.fail(message("expected at most 26 generators a, b, ..., found ", *generatorCount));
    }
    names.emplace();
    for (char c = 'a'; names->size() < *generatorCount; ++c) names->emplace_back(1, c);
  } else if (in.atEnd()) {
    in.failExpecting("a presentation");
  }
  std::vector<Scanner> relators = findBareRelators(in);
  NamedPresentation group = freeGroupOn(names ? *names : lettersIn(relators));
  WordReader words(group, Syntax::kTyped);
  for (Scanner& relator : relators) {
    group.presentation.relations.push_back({words.readRun(relator), {}});
  }
  return group;
}

}  // namespace

NamedPresentation freeGroupOn(const std::vector<std::string>& names) {
  NamedPresentation group;
  std::set<std::string> taken(names.begin(), names.end());
  taken.insert("IdWord");
  for (const std::string& name : names) {
    std::string inverse = name;
    inverse[0] = otherCase(inverse[0]);
    if (!taken.insert(inverse).second) inverse = name + std::string(kInverseSuffix);
    const auto x = static_cast<Letter>(group.names.size());
    group.names.insert(group.names.end(), {name, inverse});
    group.presentation.inverse.insert(group.presentation.inverse.end(),
                                      {static_cast<Letter>(x + 1), x});
  }
  return group;
}

NamedPresentation readTypedPresentation(std::string_view bytes, Budget& budget,
                                        std::optional<std::size_t> generatorCount) {
  const Source source(bytes, budget);
  Scanner in(source);
  const Scanner start = in;
  NamedPresentation group = in.take("<") ? readBracketed(in) : readBare(in, generatorCount);
  if (generatorCount && group.names.size() != 2 * *generatorCount) {
    start.fail(
        message("expected ", *generatorCount, " generators, found ", group.names.size() / 2));
  }
  return group;
}

}  // namespace kbweld
