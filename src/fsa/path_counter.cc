#include "fsa/path_counter.h"

#include <numeric>

#include "core/interner.h"
#include "fsa/language.h"

namespace kbweld {

PathCounter::PathCounter(const Dfa& dfa, Budget& budget) : begins_(1, 0) {
  const Components components(dfa, budget);
  budget.expectBytes(dfa.arrowCount() * sizeof(Entry) + std::size_t{dfa.size()} * 24);
  for (State state = 0; state < dfa.size(); ++state) {
    const bool isUseful = components.isUseful(state);
    start_.push(isUseful && state == 0 ? 1 : 0);
    end_.push(isUseful && dfa.isAccepting(state) ? 1 : 0);
    for (const Arrow arrow : dfa.arrows(state)) {
      if (isUseful && components.isUseful(arrow.target)) entries_.push({arrow.target, 1});
    }
    begins_.push(entries_.size());
    budget.spend(5 + 2 * dfa.arrows(state).size());
  }
}

void PathCounter::rowByClass(State index, const Table<State>& classOf, Table<Entry>& result) const {
  result.clear();
  for (const Entry entry : row(index)) result.push({classOf[entry.column], entry.weight});
  std::sort(result.begin(), result.end(), [](Entry a, Entry b) { return a.column < b.column; });
  std::size_t kept = 0;
  for (const Entry entry : result) {
    if (kept > 0 && result[kept - 1].column == entry.column) {
      result[kept - 1].weight += entry.weight;
    } else {
      result[kept++] = entry;
    }
  }
  result.resize(kept);
}

// The coarsest partition in which the indices of a class have the same entry in f and the same
// weight into each class. Classes are numbered in the order of their first members. A long chain
// of states needs a round for each link and gains little, so then all indices are kept apart.
Table<State> PathCounter::lumpableClasses(Budget& budget) const {
  constexpr int kMostRounds = 200;
  Table<State> classOf(size(), 0);
  Table<State> refined(size(), 0);
  Table<Entry> weights;
  Table<std::uint64_t> signature;
  State classCount = 1;
  for (int round = 0; round < kMostRounds; ++round) {
    SequenceInterner<std::uint64_t> signatures;
    for (State index = 0; index < size(); ++index) {
      rowByClass(index, classOf, weights);
      signature.assign(1, end_[index]);
      for (const Entry entry : weights) {
        signature.push(entry.column);
        signature.push(entry.weight);
      }
      refined[index] = signatures.intern(signature, budget).id;
      budget.spend(40 + 20 * row(index).size());
    }
    if (signatures.size() <= classCount) return classOf;
    classCount = signatures.size();
    classOf.swap(refined);
  }
  std::iota(classOf.begin(), classOf.end(), 0);
  return classOf;
}

Table<State> PathCounter::lump(Budget& budget) {
  Table<State> classOf = lumpableClasses(budget);
  Table<std::uint64_t> start;
  Table<std::uint64_t> end;
  Table<std::size_t> begins(1, 0);
  Table<Entry> entries;
  Table<Entry> weights;
  for (State index = 0; index < size(); ++index) {
    if (classOf[index] == end.size()) {
      start.push(0);
      end.push(end_[index]);
      rowByClass(index, classOf, weights);
      entries.append(weights);
      begins.push(entries.size());
    }
    start[classOf[index]] += start_[index];
    budget.spend(5 + 10 * row(index).size());
  }
  start_.swap(start);
  end_.swap(end);
  begins_.swap(begins);
  entries_.swap(entries);
  return classOf;
}

void PathCounter::transpose(Budget& budget) {
  budget.expectBytes(entries_.bytes() + begins_.bytes());
  Table<std::size_t> begins(std::size_t{size()} + 2, 0);
  for (const Entry entry : entries_) ++begins[entry.column + 2];
  std::partial_sum(begins.begin(), begins.end(), begins.begin());
  Table<Entry> entries(entries_.size());
  for (State index = 0; index < size(); ++index) {
    for (const Entry entry : row(index)) {
      entries[begins[entry.column + 1]++] = {index, entry.weight};
    }
    budget.spend(2 + 5 * row(index).size());
  }
  start_.swap(end_);
  begins_.swap(begins);
  entries_.swap(entries);
}

void PathCounter::shrink(Budget& budget) {
  for (int side = 0; side < 2; ++side) {
    lump(budget);
    transpose(budget);
  }
}

PathCounter::Vector PathCounter::ends() const {
  Vector column;
  column.reserve(size());
  for (const std::uint64_t weight : end_) column.emplace_back(weight);
  return column;
}

bool PathCounter::multiply(const Vector& v, Vector& product, Budget& budget) const {
  product.resize(size());
  bool isNonzero = false;
  for (State index = 0; index < size(); ++index) {
    Integer& sum = product[index];
    sum.setZero();
    for (const Entry entry : row(index)) sum.addMultiple(v[entry.column], entry.weight);
    isNonzero = isNonzero || !sum.isZero();
    budget.spend(2 + row(index).size() * (10 + sum.limbs().size()));
  }
  return isNonzero;
}

Integer PathCounter::total(const Vector& v, Budget& budget) const {
  Integer sum;
  for (State index = 0; index < size(); ++index) {
    if (start_[index] != 0) sum.addMultiple(v[index], start_[index]);
    budget.spend(2 + v[index].limbs().size());
  }
  return sum;
}

}  // namespace kbweld
