#include "cosets/members.h"

#include <stdexcept>

#include "core/error.h"

namespace kbweld {

Members::Members(std::vector<Letter> inverse, Reduce reduce, const std::vector<Word>& generators,
                 Budget& budget)
    : free_{std::move(inverse), {}}, reduce_(std::move(reduce)), derivations_(generators.size()) {
  for (Word word : generators) {
    reduce_(word, budget);
    name(prepare(word, budget));
  }
  name(prepare({}, budget));
}

// Numbers an element and its inverse, and makes room so that name cannot fail.
Members::Pair Members::prepare(const Word& normalForm, Budget& budget) {
  Word opposite = free_.inverseOf(normalForm);
  reduce_(opposite, budget);
  const std::uint32_t own = words_.intern(normalForm, budget).id;
  const std::uint32_t other = words_.intern(opposite, budget).id;
  factorOf_.resize(words_.size(), kNotFound);
  wordOf_.makeRoom(2);
  return {own, other};
}

// Gives them the next two factors.
void Members::name(Pair words) {
  for (const std::uint32_t word : words) {
    if (factorOf_[word] == kNotFound) factorOf_[word] = static_cast<Factor>(wordOf_.size());
    wordOf_.push(word);
  }
}

std::optional<Factor> Members::find(Word word, Budget& budget) const {
  reduce_(word, budget);
  const std::uint32_t id = words_.find(word);
  if (id >= factorOf_.size() || factorOf_[id] == kNotFound) return std::nullopt;
  return factorOf_[id];
}

Factor Members::quotient(WordView u, WordView middle, WordView v, Budget& budget) const {
  const auto factor = find(concatenate(concatenate(u, middle), free_.inverseOf(v)), budget);
  if (!factor) throw std::logic_error("two words of one coset differ by no known member");
  return *factor;
}

Word Members::valueOf(const Product& product, Budget& budget) const {
  Word word;
  for (const Factor factor : product) {
    budget.spend(10 + normalForm(factor).size());
    append(word, normalForm(factor));
  }
  reduce_(word, budget);
  return word;
}

Factor Members::add(const Product& product, Budget& budget) {
  const auto known = find(valueOf(product, budget), budget);
  return known ? *known : define(product, budget);
}

Factor Members::define(const Product& product, Budget& budget) {
  const auto next = static_cast<Factor>(wordOf_.size());
  if (std::ranges::any_of(product, [&](Factor factor) { return factor >= next; })) {
    throw InputError("expected a product of earlier members of the subgroup, found a later one");
  }
  const Pair words = prepare(valueOf(product, budget), budget);
  derivations_.define(product);
  name(words);
  return next;
}

}  // namespace kbweld
