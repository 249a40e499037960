#include "terms/term_system.h"

#include <algorithm>
#include <sstream>

#include "core/error.h"
#include "core/message.h"

namespace kbweld::terms {
namespace {

std::string nameOfRule(const std::vector<RuleText>& rules, std::size_t index) {
  return message("rule ", index + 1, ", ", excerpt(rules[index].first), " -> ",
                 excerpt(rules[index].second));
}

Weights weightsOfSymbols(const SymbolWeights& given, const TermStore& store) {
  Weights weights(store.symbolCount(), 1);
  for (const auto& [name, weight] : given) {
    const Symbol symbol = store.findSymbol(name);
    if (symbol == kNotFound) {
      throw InputError("expected weights for symbols of the rules, found one for " + excerpt(name));
    }
    if (weight < 1 || weight > kMaxWeight) {
      throw InputError(message("expected a weight from 1 to ", kMaxWeight, " for ", excerpt(name),
                               ", found ", weight));
    }
    weights[symbol] = static_cast<std::uint32_t>(weight);
  }
  return weights;
}

}  // namespace

TermSystem::TermSystem(std::vector<std::string> variables, const std::vector<RuleText>& rules,
                       const SymbolWeights& weights, Budget& budget)
    : syntax_(std::move(variables)) {
  Workspace workspace(store_, budget);
  for (std::size_t i = 0; i < rules.size(); ++i) {
    try {
      rules_.push_back(parseRule(rules[i], workspace));
    } catch (const InputError& error) {
      throw InputError(nameOfRule(rules, i) + ": " + error.what());
    }
    all_.add(rules_.back(), workspace);
  }
  weights_ = weightsOfSymbols(weights, store_);
  std::optional<Ordering> ordering = proveGloballyFinite(rules_, weights_, workspace);
  if (!ordering) {
    throw InputError(
        "cannot prove the rules globally finite: the length ordering fails at " +
        nameOfRule(rules, Ordering::byLength(weights_).firstFailure(rules_, workspace)) +
        "; the depth ordering fails at " +
        nameOfRule(rules, Ordering::byDepth(weights_).firstFailure(rules_, workspace)) +
        "; no combination of the two was found");
  }
  ordering_ = std::move(*ordering);
}

Rule TermSystem::parseRule(const RuleText& text, Workspace& workspace) {
  const Rule rule{syntax_.parse(text.first, store_, workspace.budget),
                  syntax_.parse(text.second, store_, workspace.budget)};
  if (store_.isVariable(rule.left)) {
    throw InputError("expected a left side that starts with a symbol, found a variable");
  }
  if (const Term variable = workspace.newVariable(rule); variable != kNoTerm) {
    throw InputError("expected only variables of the left side on the right, found " +
                     excerpt(syntax_.print(variable, store_, workspace.budget)));
  }
  return rule;
}

// White space separates the items, since names and terms hold none.
std::string TermSystem::save(Budget& budget) const {
  std::ostringstream out;
  out << isConfluent_ << ' ' << (criterion_ == Criterion::kHuet) << ' ' << variables().size() << ' '
      << weights_.size() << ' ' << rules_.size() << '\n';
  for (const std::string& name : variables()) out << name << '\n';
  for (Symbol symbol = 0; symbol < weights_.size(); ++symbol) {
    out << store_.symbolName(symbol) << ' ' << weights_[symbol] << '\n';
  }
  for (std::size_t i = 0; i < rules_.size(); ++i) {
    const auto [left, right] = rule(i, budget);
    out << left << ' ' << right << '\n';
  }
  if (!out) throw std::bad_alloc();
  return out.str();
}

std::unique_ptr<TermSystem> TermSystem::load(const std::string& saved, Budget& budget) {
  std::istringstream in(saved);
  bool isConfluent = false;
  bool isByHuet = false;
  std::array<std::size_t, 3> counts{};
  in >> isConfluent >> isByHuet >> counts[0] >> counts[1] >> counts[2];
  std::vector<std::string> variables(counts[0]);
  SymbolWeights weights(counts[1]);
  std::vector<RuleText> rules(counts[2]);
  for (std::string& name : variables) in >> name;
  for (auto& [name, weight] : weights) in >> name >> weight;
  for (auto& [left, right] : rules) in >> left >> right;
  if (!in) throw InputError("expected a saved term rewriting system, found it cut short");
  auto system = std::make_unique<TermSystem>(std::move(variables), rules, weights, budget);
  system->isConfluent_ = isConfluent;
  system->criterion_ = isByHuet ? Criterion::kHuet : Criterion::kGoebel;
  return system;
}

RuleText TermSystem::rule(std::size_t index, Budget& budget) const {
  return {syntax_.print(rules_[index].left, store_, budget),
          syntax_.print(rules_[index].right, store_, budget)};
}

const Split& TermSystem::split(Workspace& workspace) {
  if (!split_) split_ = splitRules(rules_, ordering_, {}, workspace);
  return *split_;
}

const std::vector<RuleKind>& TermSystem::kinds(Budget& budget) {
  Workspace workspace(store_, budget);
  return split(workspace).kinds;
}

Verdict TermSystem::confluence() const {
  if (isConfluent_) return Verdict::kTrue;
  return witness_ ? Verdict::kFalse : Verdict::kUnknown;
}

std::array<std::string, 3> TermSystem::witness(Budget& budget) const {
  if (!witness_) throw InputError("expected a system that is known not to be confluent");
  return {syntax_.print(witness_->peak, store_, budget),
          syntax_.print(witness_->left, store_, budget),
          syntax_.print(witness_->right, store_, budget)};
}

// Runs the closures until one has something to say; closures_[turn_] is then that one.
Closure::State TermSystem::advance(Workspace& workspace) {
  const Split& rules = split(workspace);
  // Where every step can be undone, there is nothing to test.
  if (rules.isComplete && rules.reductions.empty()) {
    isConfluent_ = true;
    return Closure::State::kClosed;
  }
  for (;; turn_ = 1 - turn_) {
    Closure& closure = closures_[turn_];
    const Closure::State state = closure.step(rules, workspace);
    workspace.budget.progress([&] {
      return message(rules_.size(), " rules; the closure has ",
                     closures_[0].ruleCount() + closures_[1].ruleCount(), " rules and ",
                     closures_[0].pairCount() + closures_[1].pairCount(), " open pairs");
    });
    if (state == Closure::State::kOpen || state == Closure::State::kInapplicable) continue;
    if (state == Closure::State::kWitness) witness_ = closure.witness();
    if (state == Closure::State::kClosed && rules.isComplete) {
      isConfluent_ = true;
      criterion_ = closure.criterion();
    }
    return state;
  }
}

Verdict TermSystem::checkConfluence(Budget& budget) {
  Workspace workspace(store_, budget);
  if (confluence() == Verdict::kUnknown) advance(workspace);
  return confluence();
}

// Adds the rules if the system then is still globally finite and splits completely.
bool TermSystem::tryRules(const std::vector<Rule>& added, Workspace& workspace) {
  std::vector<Rule> rules = rules_;
  for (const Rule rule : added) {
    if (store_.isVariable(rule.left) || store_.size(rule.left) > kMaxTermSize ||
        store_.size(rule.right) > kMaxTermSize || workspace.newVariable(rule) != kNoTerm) {
      return false;
    }
    rules.push_back(rule);
  }
  std::optional<Ordering> ordering = proveGloballyFinite(rules, weights_, workspace);
  if (!ordering) return false;
  const std::vector<RuleKind>& earlier = split(workspace).kinds;
  Split larger = splitRules(rules, *ordering, earlier, workspace);
  if (!larger.isComplete) return false;
  workspace.budget.expectRules(rules.size());
  RuleSet all = all_;
  Syntax syntax = syntax_;
  for (const Rule rule : added) {
    all.add(rule, workspace);
    syntax.declareVariables(store_.variableBound(rule.left), store_);
  }

  // Pairs that had a common term still have one. So the closures stay valid unless a kind changed.
  if (!std::equal(earlier.begin(), earlier.end(), larger.kinds.begin())) {
    closures_ = {Closure(Criterion::kHuet), Closure(Criterion::kGoebel)};
  }
  rules_ = std::move(rules);
  all_ = std::move(all);
  syntax_ = std::move(syntax);
  ordering_ = std::move(*ordering);
  split_ = std::move(larger);
  witness_.reset();
  hasHadShortTest_ = false;
  workspace.budget.stage([&] { return message("completion: ", rules_.size(), " rules"); });
  return true;
}

// The two terms of a witness are equal by the rules, so a rule between them changes no equality.
bool TermSystem::join(const Witness& witness, Workspace& workspace) {
  std::array sides{witness.right, witness.left};
  workspace.renameVariables(sides);
  const Rule down{sides[0], sides[1]};
  const Rule up = down.reversed();
  // Beside cyclic rules, a rule that only rearranges symbols is seldom a provable reduction rule.
  const bool bothFirst = !split(workspace).others.empty() && ordering_.admits(down, workspace) &&
                         ordering_.admits(up, workspace) &&
                         store_.symbolsOf({&down.left, 1}, workspace.budget) ==
                             store_.symbolsOf({&down.right, 1}, workspace.budget);
  if ((bothFirst && tryRules({down, up}, workspace)) || tryRules({down}, workspace) ||
      tryRules({up}, workspace)) {
    return true;
  }
  // Make cyclic all that the ordering allows. For words this always gives a complete split.
  std::vector<Rule> added;
  for (const Rule rule : {down, up}) {
    if (ordering_.admits(rule, workspace)) added.push_back(rule);
  }
  if (added.empty()) return false;
  if (!bothFirst && added.size() == 2 && tryRules(added, workspace)) return true;
  for (std::size_t i = 0; i < rules_.size(); ++i) {
    const Rule reverse = rules_[i].reversed();
    if (split(workspace).kinds[i] != RuleKind::kCyclic && ordering_.admits(reverse, workspace)) {
      added.push_back(reverse);
    }
  }
  return tryRules(added, workspace);
}

// Makes cyclic the rules that are neither cyclic rules nor known to be reduction rules.
bool TermSystem::reverseUnsettledRules(Workspace& workspace) {
  const std::vector<RuleKind>& kinds = split(workspace).kinds;
  std::vector<Rule> reverses;
  for (std::size_t i = 0; i < kinds.size(); ++i) {
    if (kinds[i] == RuleKind::kNeither || kinds[i] == RuleKind::kUnknown) {
      reverses.push_back(rules_[i].reversed());
    }
  }
  return tryRules(reverses, workspace);
}

bool TermSystem::complete(Budget& budget) {
  Workspace workspace(store_, budget);
  if (!hasFailed_ && !split(workspace).isComplete) hasFailed_ = !reverseUnsettledRules(workspace);
  while (!isConfluent_ && !hasFailed_) {
    const Closure::State state = advance(workspace);
    hasFailed_ = state == Closure::State::kStuck;
    // A pair that gives no rule waits, since later rules may join it.
    if (state == Closure::State::kWitness && !join(closures_[turn_].witness(), workspace)) {
      closures_[turn_].setAside();
    }
  }
  return isConfluent_;
}

}  // namespace kbweld::terms
