// Shared first-order terms: each term is stored once, so equal terms have equal numbers.
//
// Nothing in this folder recurses on a term, which may be as deep as it is large.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/budget.h"
#include "core/interner.h"
#include "core/table.h"

namespace kbweld::terms {

using Term = std::uint32_t;
using Symbol = std::uint32_t;

inline constexpr Term kNoTerm = kNotFound;
// The most symbols in a term that is read or written, or is a side of a rule.
inline constexpr std::uint32_t kMaxTermSize = 10'000'000;
// The size given to all terms too large to count. Sharing lets such terms exist.
inline constexpr std::uint32_t kHugeSize = 0xFFFFFFFF;

struct Rule {
  Term left;
  Term right;
  [[nodiscard]] Rule reversed() const { return {right, left}; }
};

class TermStore {
 public:
  class Scope;

  [[nodiscard]] Symbol symbolCount() const { return static_cast<Symbol>(symbols_.size()); }
  [[nodiscard]] Symbol findSymbol(std::string_view name) const;  // Or kNotFound.
  Symbol addSymbol(std::string_view name, std::uint32_t arity);
  [[nodiscard]] const std::string& symbolName(Symbol symbol) const { return symbols_[symbol].name; }
  [[nodiscard]] std::uint32_t symbolArity(Symbol symbol) const { return symbols_[symbol].arity; }

  // `arguments` must not lie inside this store.
  Term make(Symbol symbol, std::span<const Term> arguments, Budget& budget);
  Term variable(std::uint32_t index, Budget& budget) { return make(kVariable | index, {}, budget); }

  // Each variable has a symbol of its own, beyond symbolCount().
  [[nodiscard]] Symbol symbol(Term term) const { return nodes_[term].symbol; }
  [[nodiscard]] bool isVariable(Term term) const { return (symbol(term) & kVariable) != 0; }
  [[nodiscard]] std::uint32_t variableIndex(Term term) const { return symbol(term) & ~kVariable; }
  [[nodiscard]] std::uint32_t arity(Term term) const { return nodes_[term].arity; }
  [[nodiscard]] Term argument(Term term, std::uint32_t i) const {
    return arguments_[nodes_[term].firstArgument + i];
  }
  // Valid until the next term is made.
  [[nodiscard]] std::span<const Term> arguments(Term term) const {
    return {arguments_.data() + nodes_[term].firstArgument, arity(term)};
  }
  // The number of occurrences of symbols and variables.
  [[nodiscard]] std::uint32_t size(Term term) const { return nodes_[term].size; }
  // One more than the greatest index of a variable in the term; 0 if it has none.
  [[nodiscard]] std::uint32_t variableBound(Term term) const { return nodes_[term].variableBound; }

  // The term order: by size, then by the root, then by the arguments from the left. Variables come
  // by index and before symbols, and symbols come by name. It is total, and s < t implies
  // C[s] < C[t] for every context C.
  [[nodiscard]] bool less(Term a, Term b, Budget& budget) const;

  // The distinct subterms of `roots`, each after its arguments, from left to right.
  [[nodiscard]] std::vector<Term> subterms(std::span<const Term> roots, Budget& budget) const;
  // The symbols of `roots` in increasing order, without variables.
  [[nodiscard]] std::vector<Symbol> symbolsOf(std::span<const Term> roots, Budget& budget) const;

 private:
  static constexpr Symbol kVariable = Symbol{1} << 31;

  struct SymbolEntry {
    std::string name;
    std::uint32_t arity;
  };
  struct Node {
    Symbol symbol;
    std::uint32_t arity;
    std::uint32_t firstArgument;
    std::uint32_t size;
    std::uint32_t variableBound;
    std::uint32_t hash;
  };

  void rehash(std::size_t bucketCount, Budget& budget);
  void dropTermsFrom(Term first) noexcept;
  void dropSymbolsFrom(Symbol first) noexcept;

  std::vector<SymbolEntry> symbols_;
  std::map<std::string, Symbol, std::less<>> symbolsByName_;
  Table<Node> nodes_;
  Table<Term> arguments_;
  // Each bucket is a chain from its newest term to its oldest, so the newest term is easy to drop.
  Table<Term> buckets_;
  Table<Term> older_;
};

// Drops the terms and symbols made during its life, so that a search leaves nothing behind.
class TermStore::Scope {
 public:
  explicit Scope(TermStore& store)
      : store_(store),
        firstTerm_(static_cast<Term>(store.nodes_.size())),
        firstSymbol_(store.symbolCount()) {}
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;
  ~Scope() {
    store_.dropTermsFrom(firstTerm_);
    store_.dropSymbolsFrom(firstSymbol_);
  }

  // Drops all the new terms but these, which get new numbers and outlive the scope. They must use
  // no new symbol.
  void keepOnly(std::span<Term> terms, Budget& budget);

 private:
  TermStore& store_;
  Term firstTerm_;
  Symbol firstSymbol_;
};

// A partial function from terms to terms.
class TermMap {
 public:
  [[nodiscard]] Term find(Term key) const {
    const std::uint32_t id = keys_.find(key);
    return id == kNotFound ? kNoTerm : values_[id];
  }
  // The first value given to a key stays.
  void add(Term key, Term value, Budget& budget) {
    values_.makeRoom(1);
    if (keys_.intern(key, budget).isNew) values_.push(value);
  }

 private:
  KeyInterner keys_;
  Table<Term> values_;
};

// Visits the positions of a term, each before those below it, from left to right.
class Walk {
 public:
  enum class Go : std::uint8_t { kInto, kPast, kStop };

  Walk(const TermStore& store, Budget& budget) : store_(store), budget_(budget) {}

  // Calls enter(subterm), which says how to go on, and after kInto also leave(subterm). Returns
  // false if it was stopped.
  template <class Enter, class Leave>
  bool run(Term root, const Enter& enter, const Leave& leave) {
    path_.clear();
    for (Term term = root;;) {
      budget_.spend(10);
      const Go go = enter(term);
      if (go == Go::kStop) return false;
      if (go == Go::kInto) path_.push({term, 0});
      while (!path_.empty() && path_.back().entered == store_.arity(path_.back().term)) {
        const Term finished = path_.back().term;
        path_.pop();
        leave(finished);
      }
      if (path_.empty()) return true;
      term = store_.argument(path_.back().term, path_.back().entered++);
    }
  }
  template <class Enter>
  bool run(Term root, const Enter& enter) {
    return run(root, enter, [](Term) {});
  }

  // The number of positions above the present one, and which argument it is of the nearest.
  [[nodiscard]] std::size_t depth() const { return path_.size(); }
  [[nodiscard]] Term parent() const { return path_.back().term; }
  [[nodiscard]] std::uint32_t argumentIndex() const { return path_.back().entered - 1; }
  // The root, with `replacement` at the present position.
  Term replace(TermStore& store, Term replacement);

 private:
  struct Step {
    Term term;
    std::uint32_t entered;
  };

  const TermStore& store_;
  Budget& budget_;
  Table<Step> path_;
  Table<Term> arguments_;
};

}  // namespace kbweld::terms
