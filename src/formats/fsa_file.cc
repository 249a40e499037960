#include "formats/fsa_file.h"

#include <algorithm>
#include <map>

#include "core/error.h"
#include "formats/word_syntax.h"
#include "formats/word_text.h"

namespace kbweld {
namespace {

bool areWords(const std::vector<StateLabels::Value>& values, const std::vector<std::string>& names,
              Budget& budget) {
  const NamedPresentation letters{names, {inversesByName(names), {}}};
  try {
    validateNames(names, letters.presentation.inverse);
    WordReader words(letters, Syntax::kGap);
    for (const StateLabels::Value& value : values) {
      for (const std::string& text : value) {
        const Source source(text, budget);
        Scanner in(source);
        if (wordText(words.read(in), names, budget) != text) return false;
      }
    }
  } catch (const InputError&) {
    return false;
  }
  return true;
}

}  // namespace

StateLabels labelStates(StateLabels::Kind kind,
                        const std::vector<std::optional<StateLabels::Value>>& values,
                        const std::vector<std::string>& letters, Budget& budget) {
  using Kind = StateLabels::Kind;
  StateLabels labels{kind, {}, {}, {}};
  std::map<StateLabels::Value, State> indexOf;
  for (const auto& value : values) {
    budget.spend(200);
    if (value && indexOf.emplace(*value, labels.values.size()).second) {
      labels.values.push_back(*value);
    }
    labels.ofState.push_back(value ? indexOf[*value] : kNoState);
  }
  if (labels.values.empty()) return {};
  if (kind == Kind::kIntegers || kind == Kind::kIntegerLists) return labels;
  if (areWords(labels.values, letters, budget)) {
    labels.kind = kind == Kind::kWordLists ? kind : Kind::kWords;
    labels.alphabet = letters;
  } else if (kind == Kind::kWordLists) {
    throw InputError(
        "expected the lists that label states to hold integers, or words in the letters");
  }
  return labels;
}

std::uint64_t columnCount(Alphabet alphabet) {
  const std::uint64_t n = alphabet.letters;
  return alphabet.variables == 1 ? n : (n + 1) * (n + 1) - 1;
}

std::uint64_t columnOf(Label label, Alphabet alphabet) {
  if (alphabet.variables == 1) return label;
  const std::uint64_t n = alphabet.letters;
  return std::min<std::uint64_t>(leftOf(label), n) * (n + 1) +
         std::min<std::uint64_t>(rightOf(label), n);
}

Label labelOfColumn(std::uint64_t column, Alphabet alphabet) {
  if (alphabet.variables == 1) return static_cast<Label>(column);
  const std::uint64_t n = alphabet.letters;
  const auto letter = [n](std::uint64_t x) { return x == n ? kPad : static_cast<Letter>(x); };
  return pairLabel(letter(column / (n + 1)), letter(column % (n + 1)));
}

FsaFile differenceMachineFile(std::string name, const Dfa& machine,
                              const std::vector<Word>& differences,
                              const std::vector<std::string>& letters, Budget& budget) {
  FsaFile file{std::move(name),
               {machine.alphabet(), machine.size(), {0}, {0}, {}},
               letters,
               {StateLabels::Kind::kWords, letters, {}, {}}};
  for (State state = 0; state < machine.size(); ++state) {
    file.labels.values.push_back({wordText(differences[state], letters, budget)});
    file.labels.ofState.push_back(state);
    for (const Arrow arrow : machine.arrows(state)) {
      file.automaton.edges.push({state, arrow.label, arrow.target});
    }
  }
  return file;
}

}  // namespace kbweld
