#include "kernel/words.h"

#include <string>

#include "core/error.h"
#include "core/message.h"
#include "core/presentation.h"
#include "kernel/boundary.h"
#include "kernel/convert.h"

namespace kbweld::kernel {
namespace {

void expectLength(std::size_t length) {
  if (length > kMaxWordLength) {
    throw InputError(
        message("expected a word of at most ", kMaxWordLength, " letters, found a longer one"));
  }
}

Obj plainEntry(Obj list, std::size_t index) {
  const Obj entry = listEntry(list, index);
  if (!IS_PLIST(entry)) throwExpected("a spelling", list);
  return entry;
}

// The small integer at a position of a plain list, or 0.
Int integerAt(Obj list, Int position) {
  if (position < 1 || position > LEN_PLIST(list)) return 0;
  const Obj entry = ELM_PLIST(list, position);
  return IS_INTOBJ(entry) ? INT_INTOBJ(entry) : 0;
}

Int toCode(Obj code) { return toInteger(code, INT32_MIN, INT32_MAX); }

}  // namespace

Word toLetters(Obj list, std::size_t letterCount) {
  expectLength(listLength(list));
  return toVector(list, [&](Obj entry) {
    return static_cast<Letter>(toInteger(entry, 1, static_cast<std::int64_t>(letterCount)) - 1);
  });
}

Obj gapLetters(WordView word) {
  const auto length = static_cast<Int>(word.size());
  const Obj list = NEW_PLIST(length == 0 ? T_PLIST_EMPTY : T_PLIST_CYC, length);
  SET_LEN_PLIST(list, length);
  for (Int at = 0; at < length; ++at) SET_ELM_PLIST(list, at + 1, INTOBJ_INT(word[at] + 1));
  return list;
}

std::vector<Letter> toInverses(Obj list) {
  Presentation free{std::vector<Letter>(listLength(list), kNoLetter), {}};
  free.validate();
  free.inverse = toVector(
      list, [](Obj entry) { return static_cast<Letter>(toInteger(entry, 0, kMaxLetters) - 1); });
  free.validate();
  return free.inverse;
}

Obj gapInverses(WordView inverse) {
  return gapList(inverse, [](Letter x) { return toGap(x == kNoLetter ? 0 : x + 1); });
}

Spelling::Spelling(Obj spelling)
    : family_(listEntry(spelling, 0)),
      codes_(plainEntry(spelling, 1)),
      positive_(plainEntry(spelling, 2)),
      negative_(plainEntry(spelling, 3)),
      bytes_(listEntry(spelling, 4)),
      type_(listEntry(spelling, 5)) {
  if (TNUM_OBJ(type_) != T_POSOBJ || SIZE_OBJ(type_) < POS_FIRST_FREE_TYPE * sizeof(Obj) ||
      FAMILY_TYPE(type_) != family_) {
    throwExpected("a spelling", spelling);
  }
}

Letter Spelling::letterOf(Int code) const {
  const Int letter = code > 0 ? integerAt(positive_, code) : integerAt(negative_, -code);
  if (letter < 1 || letter > LEN_PLIST(codes_)) {
    throw InputError(
        message("expected a word in the letters of the system, found generator number ", code));
  }
  return static_cast<Letter>(letter - 1);
}

Word Spelling::readSyllables(Obj syllables) const {
  std::size_t length = 0;
  for (std::size_t at = 1; at < listLength(syllables); at += 2) {
    const Obj exponent = listEntry(syllables, at);
    length += IS_INTOBJ(exponent) ? std::abs(INT_INTOBJ(exponent)) : kMaxWordLength + 1;
    expectLength(length);
  }
  Word word;
  word.reserve(length);
  for (std::size_t at = 1; at < listLength(syllables); at += 2) {
    const Int generator = toCode(listEntry(syllables, at - 1));
    const Int exponent = INT_INTOBJ(listEntry(syllables, at));
    word.insert(word.end(), std::abs(exponent), letterOf(exponent < 0 ? -generator : generator));
  }
  return word;
}

Word Spelling::read(Obj word) const {
  if (FAMILY_OBJ(word) != family_) throwExpected("a word in the generators of the system", word);
  if (TNUM_OBJ(word) != T_POSOBJ ||
      (TYPE_OBJ(word) != type_ && DoFilter(gapGlobal("IsLetterAssocWordRep"), word) != True)) {
    return readSyllables(callGap(gapGlobal("ExtRepOfObj"), {word}));
  }
  const Obj letters = CONST_ADDR_OBJ(word)[1];
  expectLength(listLength(letters));
  if (!IS_STRING_REP(letters)) {
    return toVector(letters, [&](Obj code) { return letterOf(toCode(code)); });
  }
  Word result(GET_LEN_STRING(letters));
  const auto* codes = reinterpret_cast<const std::int8_t*>(CONST_CHARS_STRING(letters));
  for (Letter& letter : result) letter = letterOf(*codes++);
  return result;
}

// Calls store(position, code) for each letter, and returns the length that is left after
// cancelling. A long word is written straight into GAP's memory, since a copy costs as much as
// reducing it.
template <class Store, class Load>
Int Spelling::writeCodes(WordView word, const Store& store, const Load& load) const {
  Int length = 0;
  for (const Letter letter : word) {
    const Int code = integerAt(codes_, letter + 1);
    if (code == 0) throw InputError(message("the spelling lacks letter ", letter + 1));
    if (length > 0 && load(length - 1) == -code) {
      --length;
    } else {
      store(length++, code);
    }
  }
  return length;
}

Obj Spelling::codeList(WordView word) const {
  const Obj list = NEW_PLIST(T_PLIST, static_cast<Int>(word.size()));
  Obj* const entries = ADDR_OBJ(list) + 1;
  const Int length = writeCodes(
      word, [&](Int at, Int code) { entries[at] = INTOBJ_INT(code); },
      [&](Int at) { return INT_INTOBJ(entries[at]); });
  std::fill(entries + length, entries + word.size(), nullptr);
  SET_LEN_PLIST(list, length);
  RetypeBag(list, length == 0 ? T_PLIST_EMPTY : T_PLIST_CYC);
  return list;
}

Obj Spelling::codeString(WordView word) const {
  const Obj string = NEW_STRING(static_cast<Int>(word.size()));
  auto* const bytes = reinterpret_cast<std::int8_t*>(CHARS_STRING(string));
  const Int length = writeCodes(
      word, [&](Int at, Int code) { bytes[at] = static_cast<std::int8_t>(code); },
      [&](Int at) { return bytes[at]; });
  std::fill(bytes + length, bytes + word.size(), 0);
  SET_LEN_STRING(string, length);
  return string;
}

Obj Spelling::write(WordView word) const {
  const Obj letters = bytes_ == True ? codeString(word) : codeList(word);
  if (bytes_ == Fail) return callGap(gapGlobal("KBWELD_SyllableWord"), {family_, letters});
  MakeImmutableNoRecurse(letters);
  const Obj result = NewBag(T_POSOBJ, 2 * sizeof(Obj));
  SET_TYPE_POSOBJ(result, type_);
  ADDR_OBJ(result)[1] = letters;
  CHANGED_BAG(result);
  return result;
}

std::vector<Word> Spelling::readAll(Obj list) const {
  return toVector(list, [&](Obj word) { return read(word); });
}

Obj Spelling::writeAll(const std::vector<Word>& words, Budget& budget) const {
  return gapList(words, [&](const Word& word) {
    budget.spend(100 + word.size());
    return write(word);
  });
}

Equation Spelling::readEquation(Obj pair) const {
  if (listLength(pair) != 2) throwExpected("a list of two words", pair);
  return {read(listEntry(pair, 0)), read(listEntry(pair, 1))};
}

Obj Spelling::write(const Equation& equation) const {
  return gapList({write(equation.left), write(equation.right)});
}

}  // namespace kbweld::kernel
