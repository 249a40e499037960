#include "formats/word_syntax.h"

#include <algorithm>
#include <set>

#include "core/message.h"

namespace kbweld {
namespace {

constexpr auto kMaxExponent = static_cast<std::int64_t>(kMaxExpandedLetters);

// n, -n, or one of those or m^n in round or curly brackets.
std::int64_t readIntegerExponent(Scanner& in) {
  const std::string_view closer = in.take("(") ? ")" : in.take("{") ? "}" : "";
  const std::int64_t sign = in.take("-") ? -1 : 1;
  std::int64_t value = in.integer(0, kMaxExponent);
  if (closer.empty()) return sign * value;
  if (in.take("^")) {
    const std::int64_t base = value;
    std::int64_t times = in.integer(0, 1000);
    for (value = 1; times > 0 && value <= kMaxExponent; --times) value *= base;
    if (value > kMaxExponent) {
      in.fail(message("expected an exponent of at most ", kMaxExponent, ", found a larger one"));
    }
  }
  in.expect(closer);
  return sign * value;
}

}  // namespace

WordReader::WordReader(const NamedPresentation& letters, Syntax syntax)
    : letters_(&letters), syntax_(syntax) {
  std::set<std::size_t> lengths;
  for (std::size_t x = 0; x < letters.names.size(); ++x) {
    byName_.emplace(letters.names[x], static_cast<Letter>(x));
    lengths.insert(letters.names[x].size());
  }
  nameLengths_.assign(lengths.begin(), lengths.end());
}

Word WordReader::read(Scanner& in) {
  word_.clear();
  open_.clear();
  while (true) {
    readOpeningBrackets(in);
    std::size_t factor = readAtom(in);
    // Each turn has just read a factor, which is word_ from `factor` on.
    while (readExponent(in, factor) && !continuesProduct(in)) {
      if (open_.empty()) return std::move(word_);
      if (!close(in, factor)) break;
    }
  }
}

Word WordReader::readRun(Scanner& in) {
  word_.clear();
  readAtom(in);
  return std::move(word_);
}

Word WordReader::copy(const Scanner& in, WordView word) {
  charge(in, word.size());
  return toWord(word);
}

void WordReader::push(const Scanner& in, Open open) {
  if (open_.size() == kMaxNesting) {
    in.fail(message("expected at most ", kMaxNesting, " open brackets, found more"));
  }
  open_.push_back(open);
}

void WordReader::readOpeningBrackets(Scanner& in) {
  while (true) {
    Bracket bracket = Bracket::kProduct;
    if (in.take("[")) {
      bracket = Bracket::kCommutator;
    } else if (in.at("Comm") && !byName_.contains("Comm") && in.takeName("Comm")) {
      in.expect("(");
      bracket = Bracket::kComm;
    } else if (!in.take("(")) {
      return;
    }
    push(in, {bracket, word_.size(), SIZE_MAX});
  }
}

// Returns where the part starts that an exponent would apply to.
std::size_t WordReader::readAtom(Scanner& in) {
  if (in.takeName("IdWord")) return word_.size();
  if (Scanner ahead = in; ahead.take("1") && !ahead.atDigit()) {
    in = ahead;
    return word_.size();
  }
  if (!in.atName()) in.failExpecting("a word");
  if (syntax_ == Syntax::kGap) {
    charge(in, 1);
    const auto found = byName_.find(in.peekName());
    if (found == byName_.end()) in.failExpecting("one of the generators");
    word_.push_back(found->second);
    in.advance(found->first.size());
  } else {
    const std::string_view run = in.peekName();
    splitRun(in, run);
    in.advance(run.size());
  }
  return word_.size() - 1;
}

// A run that is a name stands for that letter. Any other must be a product of names in just one
// way.
void WordReader::splitRun(const Scanner& in, std::string_view run) {
  if (const auto whole = byName_.find(run); whole != byName_.end()) {
    charge(in, 1);
    word_.push_back(whole->second);
    return;
  }
  charge(in, run.size());
  // For each prefix, the number of ways to split it (2 for many), and the last letter of one.
  std::vector<std::uint8_t> ways(run.size() + 1);
  Word last(run.size() + 1);
  ways[0] = 1;
  std::size_t reached = 0;
  for (std::size_t at = 0; at < run.size(); ++at) {
    if (ways[at] == 0) continue;
    reached = at;
    for (const std::size_t length : nameLengths_) {
      in.budget().spend(30);
      if (length > run.size() - at) break;
      const auto found = byName_.find(run.substr(at, length));
      if (found == byName_.end()) continue;
      ways[at + length] = static_cast<std::uint8_t>(std::min(2, ways[at + length] + ways[at]));
      last[at + length] = found->second;
    }
  }
  if (ways.back() == 0) {
    in.fail("expected one of the generators, found " + quote(run.substr(reached)) +
            (reached > 0 ? " in " + quote(run) : ""));
  }
  if (ways.back() > 1) {
    in.fail(quote(run) +
            " is a product of the generators in more than one way: put '*' between them");
  }
  const auto start = static_cast<std::ptrdiff_t>(word_.size());
  for (std::size_t at = run.size(); at > 0; at -= letters_->names[last[at]].size()) {
    word_.push_back(last[at]);
  }
  std::reverse(word_.begin() + start, word_.end());
}

// Returns false if it has only opened the bracket of a conjugator.
bool WordReader::readExponent(Scanner& in, std::size_t factor) {
  if (!in.take("^")) return true;
  const std::size_t middle = word_.size();
  Scanner inside = in;
  if (inside.take("(") && !inside.atDigit() && !inside.at("-")) {
    in = inside;
    push(in, {Bracket::kConjugator, factor, middle});
    return false;
  }
  if (in.atName()) {
    const Scanner start = in;
    readAtom(in);
    if (word_.size() > middle + 1) start.fail("the exponent is ambiguous: put it in brackets");
    conjugate(start, factor, middle);
  } else {
    const Scanner start = in;
    raise(start, factor, readIntegerExponent(in));
  }
  if (in.at("^")) in.fail("a power of a power is ambiguous: use brackets");
  return true;
}

bool WordReader::continuesProduct(Scanner& in) const {
  if (in.take("*")) return true;
  if (syntax_ == Syntax::kGap || !(in.atName() || in.at("(") || in.at("["))) return false;
  if (open_.empty() && in.gap().find('\n') != std::string_view::npos) {
    in.fail("this line may start a new word or go on with the last: put ',' or '*' before it");
  }
  return true;
}

// Reads what ends an entry of the innermost bracket. Returns false if another entry follows.
bool WordReader::close(Scanner& in, std::size_t& factor) {
  Open& open = open_.back();
  const bool isCommutator = open.bracket == Bracket::kCommutator || open.bracket == Bracket::kComm;
  if (isCommutator) {
    if (open.last != SIZE_MAX) commute(in, open.start, open.last);
    if (in.take(",")) {
      open.last = word_.size();
      return false;
    }
    if (open.last == SIZE_MAX) in.failExpecting("',' and the second entry of a commutator");
  }
  if (open.bracket == Bracket::kConjugator) conjugate(in, open.start, open.last);
  in.expect(open.bracket == Bracket::kCommutator ? "]" : ")");
  if (open.bracket == Bracket::kConjugator && in.at("^")) {
    in.fail("a power of a power is ambiguous: use brackets");
  }
  factor = open.start;
  open_.pop_back();
  return true;
}

// Every letter written counts, even if it is later rewritten: that bounds the time as well.
void WordReader::charge(const Scanner& in, std::uint64_t letters) {
  if (letters > allowance_) {
    in.fail(
        message("expected words of at most ", kMaxExpandedLetters, " letters in all, found more"));
  }
  allowance_ -= letters;
  if (letters > 1'000'000) in.budget().expectBytes(letters * sizeof(Letter));
  in.budget().spend(letters);
}

Word WordReader::inverseOf(const Scanner& in, WordView word) const {
  for (const Letter x : word) {
    if (letters_->presentation.inverse[x] == kNoLetter) {
      in.fail("this word needs the inverse of " + quote(letters_->names[x]) + ", which has none");
    }
  }
  return letters_->presentation.inverseOf(word);
}

void WordReader::replaceTail(const Scanner& in, std::size_t start,
                             std::initializer_list<WordView> parts) {
  Word tail;
  for (const WordView part : parts) {
    charge(in, part.size());
    append(tail, part);
  }
  word_.resize(start);
  append(word_, tail);
}

void WordReader::raise(const Scanner& in, std::size_t start, std::int64_t exponent) {
  const std::size_t length = word_.size() - start;
  const auto times = static_cast<std::size_t>(std::abs(exponent));
  if (times > 1) charge(in, length * (times - 1));
  if (exponent < 0) replaceTail(in, start, {inverseOf(in, WordView(word_).subspan(start))});
  word_.resize(start + length * times);
  for (std::size_t i = start + length; i < word_.size(); ++i) word_[i] = word_[i - length];
}

void WordReader::conjugate(const Scanner& in, std::size_t start, std::size_t middle) {
  const WordView all = word_;
  replaceTail(in, start, {inverseOf(in, all.subspan(middle)), all.subspan(start)});
}

void WordReader::commute(const Scanner& in, std::size_t start, std::size_t middle) {
  const WordView all = word_;
  replaceTail(in, start,
              {inverseOf(in, all.subspan(start, middle - start)),
               inverseOf(in, all.subspan(middle)), all.subspan(start)});
}

Word readTypedWord(std::string_view bytes, const NamedPresentation& letters, Budget& budget) {
  const Source source(bytes, budget);
  Scanner in(source);
  if (in.atEnd()) return {};
  Word word = WordReader(letters, Syntax::kTyped).read(in);
  in.expectEnd();
  return word;
}

}  // namespace kbweld
