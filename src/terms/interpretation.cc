#include "terms/interpretation.h"

#include <algorithm>
#include <array>

#include "core/random.h"

namespace kbweld::terms {
namespace {

constexpr unsigned kMaxTrials = 4000;
constexpr unsigned kTrialsBetweenRestarts = 200;
constexpr std::uint64_t kMaxSymbolsRead = 5'000'000;
constexpr std::uint64_t kMaxConstant = 7;
constexpr std::uint64_t kMaxFactor = 3;
// Keeps a sum over kMaxTermSize positions within 63 bits.
constexpr std::int64_t kMaxProduct = std::int64_t{1} << 34;

enum class Change : std::uint8_t { kDecreases, kNeverIncreases, kMayIncrease };

class Interpretation {
 public:
  explicit Interpretation(Workspace& workspace)
      : store_(workspace.store), walk_(workspace.store, workspace.budget) {
    for (Symbol symbol = 0; symbol < store_.symbolCount(); ++symbol) {
      first_.push_back(coefficients_.size());
      coefficients_.resize(coefficients_.size() + 1 + store_.symbolArity(symbol), 1);
    }
  }

  void reset() { std::ranges::fill(coefficients_, 1); }
  // Index 0 is the constant, and index i the factor of argument i.
  std::int64_t& coefficient(Symbol symbol, std::size_t index) {
    return coefficients_[first_[symbol] + index];
  }

  Change change(Rule rule) {
    difference_.assign(1 + store_.variableBound(rule.left), 0);
    if (!add(rule.left, 1) || !add(rule.right, -1) || std::ranges::min(difference_) < 0) {
      return Change::kMayIncrease;
    }
    return difference_[0] > 0 ? Change::kDecreases : Change::kNeverIncreases;
  }

 private:
  // Adds a multiple of the term's polynomial to difference_, unless it is too large.
  bool add(Term term, std::int64_t sign) {
    return walk_.run(term, [&](Term part) {
      products_.resize(walk_.depth());
      const std::int64_t product =
          products_.empty() ? 1
                            : products_.back() * coefficient(store_.symbol(walk_.parent()),
                                                             1 + walk_.argumentIndex());
      if (product > kMaxProduct) return Walk::Go::kStop;
      products_.push(product);
      if (store_.isVariable(part)) {
        difference_[1 + store_.variableIndex(part)] += sign * product;
      } else {
        difference_[0] += sign * product * coefficient(store_.symbol(part), 0);
      }
      return Walk::Go::kInto;
    });
  }

  const TermStore& store_;
  Walk walk_;
  std::vector<std::size_t> first_;
  std::vector<std::int64_t> coefficients_;
  Table<std::int64_t> products_;
  Table<std::int64_t> difference_;  // The constant, then the factor of each variable.
};

}  // namespace

// Changes one coefficient at a time, and takes the change back if more rules then increase.
std::vector<std::size_t> findDecreasingRules(std::span<const Rule> rules, Workspace& workspace) {
  const TermStore& store = workspace.store;
  std::vector<std::vector<Symbol>> symbolsOfRule;
  std::uint64_t totalSize = 1;
  for (const Rule rule : rules) {
    totalSize += std::uint64_t{store.size(rule.left)} + store.size(rule.right);
    symbolsOfRule.push_back(store.symbolsOf(std::array{rule.left, rule.right}, workspace.budget));
  }

  Interpretation interpretation(workspace);
  Random random(0);
  std::vector<std::size_t> increasing;
  const auto trials = std::clamp<std::uint64_t>(kMaxSymbolsRead / totalSize, 20, kMaxTrials);
  for (unsigned trial = 0; trial < trials && !rules.empty(); ++trial) {
    const bool restart = trial % kTrialsBetweenRestarts == 0;
    const auto& symbols =
        symbolsOfRule[increasing.empty() ? random.below(rules.size())
                                         : increasing[random.below(increasing.size())]];
    const Symbol symbol = symbols[random.below(symbols.size())];
    const std::size_t index = random.below(1 + store.symbolArity(symbol));
    std::int64_t& coefficient = interpretation.coefficient(symbol, index);
    const std::int64_t before = coefficient;
    coefficient = static_cast<std::int64_t>(index == 0 ? random.below(kMaxConstant + 1)
                                                       : 1 + random.below(kMaxFactor));
    if (restart) interpretation.reset();

    std::vector<std::size_t> up;
    std::vector<std::size_t> down;
    for (std::size_t i = 0; i < rules.size(); ++i) {
      const Change change = interpretation.change(rules[i]);
      if (change == Change::kMayIncrease) up.push_back(i);
      if (change == Change::kDecreases) down.push_back(i);
    }
    if (up.empty() && !down.empty()) return down;
    if (restart || up.size() <= std::max<std::size_t>(1, increasing.size())) {
      increasing = std::move(up);
    } else {
      coefficient = before;
    }
  }
  return {};
}

}  // namespace kbweld::terms
