#include "core/presentation.h"

#include <string>

#include "core/error.h"
#include "core/message.h"

namespace kbweld {

bool Presentation::isGroup() const {
  return std::find(inverse.begin(), inverse.end(), kNoLetter) == inverse.end();
}

std::size_t Presentation::length() const {
  std::size_t total = 0;
  for (const auto& [left, right] : relations) total += left.size() + right.size();
  return total;
}

void Presentation::validate() const {
  if (letterCount() > kMaxLetters) {
    throw InputError(message("expected at most ", kMaxLetters, " letters, found ", letterCount()));
  }
  for (std::size_t x = 0; x < letterCount(); ++x) {
    const Letter y = inverse[x];
    if (y != kNoLetter && (y >= letterCount() || inverse[y] != x)) {
      throw InputError(
          message("the inverse of the inverse of letter ", x + 1, " must be that letter"));
    }
  }
  for (const Equation& relation : relations) {
    validate(relation.left);
    validate(relation.right);
  }
}

void Presentation::validate(WordView word) const {
  for (const Letter x : word) {
    if (x >= letterCount()) {
      throw InputError(message("expected a letter from 1 to ", letterCount(), ", found ", x + 1));
    }
  }
}

Word inverseOf(WordView word, const std::vector<Letter>& inverse) {
  Word result(word.rbegin(), word.rend());
  for (Letter& x : result) x = inverse[x];
  return result;
}

void Presentation::freelyReduce(Word& word) const {
  std::size_t length = 0;
  for (const Letter x : word) {
    if (length > 0 && word[length - 1] == inverse[x]) {
      --length;
    } else {
      word[length++] = x;
    }
  }
  word.resize(length);
}

void Presentation::cyclicallyReduce(Word& word) const {
  freelyReduce(word);
  auto first = word.begin();
  auto last = word.end();
  while (last - first >= 2 && *first == inverse[*(last - 1)]) {
    ++first;
    --last;
  }
  word = Word(first, last);
}

std::vector<Word> Presentation::relators() const {
  std::vector<Word> result;
  for (const Equation& relation : relations) {
    Word relator = concatenate(relation.left, inverseOf(relation.right));
    cyclicallyReduce(relator);
    if (!relator.empty()) result.push_back(std::move(relator));
  }
  return result;
}

}  // namespace kbweld
