#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <vector>

#include "core/budget.h"
#include "core/presentation.h"

namespace kbweld {

// Twice the number of a member of the subgroup, plus one for its inverse.
using Factor = std::uint32_t;
using Product = std::vector<Factor>;

Product inverseOf(Product product);

// A straight-line program for members of a subgroup. The first are its generators and the identity,
// and each later one is defined as a product of earlier ones. So no other element can get in.
//
// In a word in the generators, the letter 2i is generator i and 2i + 1 its inverse.
class Derivations {
 public:
  explicit Derivations(std::size_t generatorCount);

  [[nodiscard]] Factor identity() const { return static_cast<Factor>(free_.letterCount()); }
  // Those of the members after the identity.
  [[nodiscard]] const std::vector<Product>& definitions() const { return definitions_; }
  Factor define(Product product);

  // A freely reduced word with this value.
  Word inGenerators(const Product& product, Budget& budget);
  // Adds a product whose value is 1 as a cyclically reduced word, unless that is empty.
  void addRelator(const Product& product, std::set<Word>& relators, Budget& budget);

 private:
  Word expand(const Product& product, Budget& budget) const;

  Presentation free_;
  std::vector<Product> definitions_;
  std::vector<std::optional<Word>> expansions_;
};

}  // namespace kbweld
