#include "terms/store.h"

#include <algorithm>
#include <bit>
#include <set>
#include <utility>

namespace kbweld::terms {
namespace {

constexpr std::size_t kMaxEntries = std::size_t{1} << 31;
constexpr std::size_t kBucketsAlwaysKept = std::size_t{1} << 16;

}  // namespace

Symbol TermStore::findSymbol(std::string_view name) const {
  const auto found = symbolsByName_.find(name);
  return found == symbolsByName_.end() ? kNotFound : found->second;
}

Symbol TermStore::addSymbol(std::string_view name, std::uint32_t arity) {
  const Symbol symbol = symbolCount();
  symbols_.push_back({std::string(name), arity});
  symbolsByName_.emplace(name, symbol);
  return symbol;
}

Term TermStore::make(Symbol symbol, std::span<const Term> arguments, Budget& budget) {
  budget.spend(40 + arguments.size());
  if (nodes_.size() >= buckets_.size()) {
    rehash(std::bit_ceil(std::max<std::size_t>(64, nodes_.size() + 1)), budget);
  }
  std::uint64_t bits = mixBits(symbol + std::uint64_t{1});
  for (const Term argument : arguments) bits = mixBits(bits + argument);
  const auto hash = static_cast<std::uint32_t>(mixBits(bits));
  Term& newest = buckets_[hash & (buckets_.size() - 1)];
  for (Term term = newest; term != kNoTerm; term = older_[term]) {
    if (nodes_[term].hash == hash && nodes_[term].symbol == symbol &&
        std::ranges::equal(arguments, this->arguments(term))) {
      return term;
    }
  }

  if (arguments_.size() + arguments.size() > kMaxEntries) throw LimitReached(Limit::kMemory);
  std::uint64_t size = 1;
  std::uint32_t bound = (symbol & kVariable) != 0 ? (symbol & ~kVariable) + 1 : 0;
  for (const Term argument : arguments) {
    size += nodes_[argument].size;
    bound = std::max(bound, nodes_[argument].variableBound);
  }
  nodes_.makeRoom(1);
  older_.makeRoom(1);
  const auto firstArgument = static_cast<std::uint32_t>(arguments_.size());
  arguments_.append(arguments);
  nodes_.push({symbol, static_cast<std::uint32_t>(arguments.size()), firstArgument,
               static_cast<std::uint32_t>(std::min<std::uint64_t>(size, kHugeSize)), bound, hash});
  older_.push(newest);
  newest = static_cast<Term>(nodes_.size() - 1);
  return newest;
}

void TermStore::rehash(std::size_t bucketCount, Budget& budget) {
  if (bucketCount > kMaxEntries) throw LimitReached(Limit::kMemory);
  budget.expectBytes((bucketCount + nodes_.size()) * sizeof(Term));
  Table<Term> buckets(bucketCount, kNoTerm);
  Table<Term> older(nodes_.size());
  for (Term term = 0; term < nodes_.size(); ++term) {
    budget.spend(5);
    older[term] = std::exchange(buckets[nodes_[term].hash & (bucketCount - 1)], term);
  }
  buckets_.swap(buckets);
  older_.swap(older);
}

void TermStore::dropTermsFrom(Term first) noexcept {
  if (first >= nodes_.size()) return;
  arguments_.resize(nodes_[first].firstArgument);
  if (buckets_.empty() || (buckets_.size() > kBucketsAlwaysKept && first < nodes_.size() / 8)) {
    // After a large search, give the memory back. The next call of make builds the buckets again.
    nodes_.resize(first);
    buckets_ = {};
    older_ = {};
    try {
      nodes_ = Table<Node>(nodes_);
      arguments_ = Table<Term>(arguments_);
    } catch (const std::bad_alloc&) {
      return;  // The large tables still serve.
    }
    return;
  }
  for (; nodes_.size() > first; nodes_.pop(), older_.pop()) {
    buckets_[nodes_.back().hash & (buckets_.size() - 1)] = older_.back();
  }
}

void TermStore::dropSymbolsFrom(Symbol first) noexcept {
  for (; symbols_.size() > first; symbols_.pop_back()) symbolsByName_.erase(symbols_.back().name);
}

bool TermStore::less(Term a, Term b, Budget& budget) const {
  while (a != b) {
    budget.spend(5 + arity(a));
    if (size(a) != size(b)) return size(a) < size(b);
    if (isVariable(a) != isVariable(b)) return isVariable(a);
    if (isVariable(a)) return variableIndex(a) < variableIndex(b);
    if (symbol(a) != symbol(b)) return symbolName(symbol(a)) < symbolName(symbol(b));
    const auto [inA, inB] = std::ranges::mismatch(arguments(a), arguments(b));
    a = *inA;
    b = *inB;
  }
  return false;
}

std::vector<Term> TermStore::subterms(std::span<const Term> roots, Budget& budget) const {
  std::vector<Term> found;
  KeyInterner seen;
  Walk walk(*this, budget);
  for (const Term root : roots) {
    walk.run(
        root,
        [&](Term term) {
          return seen.intern(term, budget).isNew ? Walk::Go::kInto : Walk::Go::kPast;
        },
        [&](Term term) { found.push_back(term); });
  }
  return found;
}

std::vector<Symbol> TermStore::symbolsOf(std::span<const Term> roots, Budget& budget) const {
  std::set<Symbol> symbols;
  for (const Term term : subterms(roots, budget)) {
    if (!isVariable(term)) symbols.insert(symbol(term));
  }
  return {symbols.begin(), symbols.end()};
}

void TermStore::Scope::keepOnly(std::span<Term> terms, Budget& budget) {
  const std::vector<Term> kept = store_.subterms(terms, budget);
  std::vector<Symbol> symbols;
  std::vector<std::vector<Term>> arguments;
  for (const Term term : kept) {
    budget.spend(40);
    symbols.push_back(store_.symbol(term));
    arguments.emplace_back(store_.arguments(term).begin(), store_.arguments(term).end());
  }
  store_.dropTermsFrom(firstTerm_);
  TermMap renumbered;
  for (std::size_t i = 0; i < kept.size(); ++i) {
    for (Term& argument : arguments[i]) argument = renumbered.find(argument);
    renumbered.add(kept[i], store_.make(symbols[i], arguments[i], budget), budget);
  }
  for (Term& term : terms) term = renumbered.find(term);
  firstTerm_ = static_cast<Term>(store_.nodes_.size());
}

Term Walk::replace(TermStore& store, Term replacement) {
  for (std::size_t level = path_.size(); level-- > 0;) {
    arguments_.clear();
    arguments_.append(store.arguments(path_[level].term));
    arguments_[path_[level].entered - 1] = replacement;
    replacement = store.make(store.symbol(path_[level].term), arguments_, budget_);
  }
  return replacement;
}

}  // namespace kbweld::terms
