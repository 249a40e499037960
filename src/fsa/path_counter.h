// An automaton without its labels, as linear algebra.
#pragma once

#include <span>
#include <vector>

#include "core/budget.h"
#include "fsa/automaton.h"
#include "fsa/integer.h"

namespace kbweld {

// A row e, a sparse square matrix A and a column f of natural numbers, such that e A^n f is the
// number of accepted strings of length n.
class PathCounter {
 public:
  using Vector = std::vector<Integer>;
  struct Entry {
    std::uint64_t column;
    std::uint64_t weight;
  };

  // Indices are the states. Useless states have rows and columns of zeros.
  PathCounter(const Dfa& dfa, Budget& budget);

  [[nodiscard]] State size() const { return static_cast<State>(end_.size()); }
  [[nodiscard]] std::uint64_t start(State index) const { return start_[index]; }
  [[nodiscard]] std::uint64_t end(State index) const { return end_[index]; }
  [[nodiscard]] std::span<const Entry> row(State index) const {
    return {entries_.data() + begins_[index], entries_.data() + begins_[index + 1]};
  }

  // Merges indices at which all the columns A^n f agree. Returns the new index of each old one.
  Table<State> lump(Budget& budget);
  // Exchanges e with f, and A with its transpose.
  void transpose(Budget& budget);
  // Lumps on both sides.
  void shrink(Budget& budget);

  // The column f.
  [[nodiscard]] Vector ends() const;
  // Sets `product` to A v. Returns false if that is zero.
  bool multiply(const Vector& v, Vector& product, Budget& budget) const;
  // The same, but then v holds the product, and `previous` holds what v was.
  bool step(Vector& v, Vector& previous, Budget& budget) const {
    v.swap(previous);
    return multiply(previous, v, budget);
  }
  // The number e v.
  Integer total(const Vector& v, Budget& budget) const;

 private:
  // Row `index` with the weights of each class summed, sorted by class.
  void rowByClass(State index, const Table<State>& classOf, Table<Entry>& result) const;
  Table<State> lumpableClasses(Budget& budget) const;

  // No weight, and no sum over a row, exceeds the number of arrows and states of the automaton.
  Table<std::uint64_t> start_;
  Table<std::uint64_t> end_;
  Table<std::size_t> begins_;
  Table<Entry> entries_;
};

}  // namespace kbweld
