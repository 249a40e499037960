// Words as people type them.
#include <algorithm>

#include "formats/typed_presentation.h"
#include "formats/word_syntax.h"
#include "formats/word_text.h"

#include "kernel/boundary.h"
#include "kernel/convert.h"
#include "kernel/words.h"

namespace kbweld::kernel {

namespace {

Obj respell(Obj spelling, Obj letters) { return Spelling(spelling).write(toLetters(letters)); }
KBWELD_EXPORT(Respell, respell);

Obj typedGroupLetters(Obj generators) {
  const auto count = toInteger(toGap(listLength(generators)), 0, kMaxLetters / 2);
  return toGap(
      freeGroupOn(usableNames(toVector(generators, toString), Word(count, kNoLetter))).names);
}
KBWELD_EXPORT(TypedGroupLetters, typedGroupLetters);

// `letters` is a record with `names`, and `inverse`, in which 0 stands for no letter.
NamedPresentation toNamedLetters(Obj letters) {
  NamedPresentation result;
  result.presentation.inverse = toInverses(requiredComponent(letters, "inverse"));
  result.names = usableNames(toVector(requiredComponent(letters, "names"), toString),
                             result.presentation.inverse);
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

}  // namespace

}  // namespace kbweld::kernel
