#include "proof/triangles.h"

#include <map>

#include "core/interner.h"

namespace kbweld {
namespace {

using Symbol = Triangulation::Symbol;
using Relator = std::vector<Symbol>;

// Replaces `pair` by `symbol` and `opposite` by the next symbol, while more than three are left.
void substitute(Relator& relator, std::uint64_t pair, std::uint64_t opposite, Symbol symbol) {
  const auto join = [&](Symbol& a, Symbol b) {
    if (packPair(a, b) != pair && packPair(a, b) != opposite) return false;
    a = packPair(a, b) == pair ? symbol : symbol + 1;
    return true;
  };
  Relator shorter;
  for (std::size_t i = 0; i < relator.size(); ++i) {
    const bool isLong = shorter.size() + relator.size() - i > 3;
    if (shorter.empty() || !isLong || !join(shorter.back(), relator[i])) {
      shorter.push_back(relator[i]);
    }
  }
  if (shorter.size() > 3 && join(shorter.back(), shorter.front())) shorter.erase(shorter.begin());
  relator = std::move(shorter);
}

}  // namespace

Triangulation::Triangulation(const std::vector<Letter>& letterInverse)
    : inverse(letterInverse.begin(), letterInverse.end()),
      identity(static_cast<Symbol>(letterInverse.size())) {
  for (Letter x = 0; x < identity; ++x) words.push_back({x});
  words.emplace_back();
  inverse.push_back(identity);
}

Symbol Triangulation::addSymbol(Word word) {
  Word opposite(word.rbegin(), word.rend());
  for (Letter& x : opposite) x = static_cast<Letter>(inverse[x]);
  const auto symbol = static_cast<Symbol>(words.size());
  words.push_back(std::move(word));
  words.push_back(std::move(opposite));
  inverse.insert(inverse.end(), {symbol + 1, symbol});
  return symbol;
}

void Triangulation::addRelators(const std::vector<Word>& relators, Budget& budget) {
  const auto opposite = [&](std::uint64_t pair) {
    return packPair(inverse[lowHalf(pair)], inverse[highHalf(pair)]);
  };
  std::vector<Relator> rest;
  rest.reserve(relators.size());
  for (const Word& relator : relators) rest.emplace_back(relator.begin(), relator.end());
  while (true) {
    std::map<std::uint64_t, std::size_t> counts;
    for (const Relator& relator : rest) {
      std::uint64_t last = UINT64_MAX;  // In x x x, only one of the two pairs can be named.
      for (std::size_t i = 0; i < relator.size() && relator.size() > 3; ++i) {
        const std::uint64_t pair = packPair(relator[i], relator[(i + 1) % relator.size()]);
        if (pair != last) ++counts[std::min(pair, opposite(pair))];
        last = pair != last ? pair : UINT64_MAX;
        budget.spend(30);
      }
    }
    if (counts.empty()) break;
    // A long word has a large multiplier, so a pair is chosen for being both common and short.
    const std::uint64_t pair = std::ranges::max_element(counts, {}, [&](const auto& entry) {
                                 const auto length =
                                     static_cast<double>(words[highHalf(entry.first)].size() +
                                                         words[lowHalf(entry.first)].size());
                                 return static_cast<double>(entry.second) / (length * length);
                               })->first;
    const Symbol symbol = addSymbol(concatenate(words[highHalf(pair)], words[lowHalf(pair)]));
    triangles.push_back({highHalf(pair), lowHalf(pair), symbol});
    for (Relator& relator : rest) substitute(relator, pair, opposite(pair), symbol);
  }
  // The check is cheapest when the longest symbol is the one that is not composed.
  for (Relator& relator : rest) {
    if (relator.size() == 3) {
      const auto longest = std::ranges::max_element(
          relator, {}, [&](Symbol symbol) { return words[symbol].size(); });
      std::rotate(relator.begin(), longest + 1, relator.end());
    }
    relator.resize(3, identity);
    triangles.push_back({relator[0], relator[1], inverse[relator[2]]});
  }
}

// If c = a b, then c b^-1 = a says that M_c is a function if M_a is.
void Triangulation::addCancellations() {
  const std::size_t definitions = (words.size() - identity - 1) / 2;
  std::vector<bool> isDone(words.size());
  for (std::size_t i = definitions, end = triangles.size(); i < end; ++i) {
    for (Symbol c = triangles[i].product; c > identity && !isDone[c];) {
      isDone[c] = true;
      const Triangle definition = triangles[(c - identity - 1) / 2];
      const Symbol a = c == definition.product ? definition.first : inverse[definition.second];
      const Symbol b = c == definition.product ? definition.second : inverse[definition.first];
      triangles.push_back({c, inverse[b], a});
      c = a;
    }
  }
}

}  // namespace kbweld
