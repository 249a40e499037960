// Orderings that prove a system globally finite (Goebel, chapter 2).
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "terms/workspace.h"

namespace kbweld::terms {

// A positive weight for each symbol.
using Weights = std::vector<std::uint32_t>;
inline constexpr std::uint32_t kMaxWeight = 1'000'000;

// The length of a term is the sum of the weights in `length` over all its positions, and its depth
// is the greatest sum of the weights in `depth` along a branch. Every symbol with arguments has a
// positive weight in one of them, so only finitely many terms in given symbols and variables lie
// within a given length and depth. If no step increases either, the system is globally finite.
struct Ordering {
  enum class Kind : std::uint8_t { kLength, kDepth, kCombined };

  Kind kind;
  Weights length;  // Empty for the depth ordering.
  Weights depth;   // Empty for the length ordering.

  static Ordering byLength(const Weights& weights) { return {Kind::kLength, weights, {}}; }
  static Ordering byDepth(const Weights& weights) { return {Kind::kDepth, {}, weights}; }

  // Whether no step by the rule increases length or depth (Lemmas 2.7, 2.10 and 2.12).
  [[nodiscard]] bool admits(Rule rule, Workspace& workspace) const;
  // Whether every step by an admitted rule decreases length. Depth has no such test, since a step
  // on a short branch leaves it unchanged: Lemma 2.15 is false for depth.
  [[nodiscard]] bool shortens(Rule rule, Workspace& workspace) const;
  // The index of the first rule that is not admitted, or the number of rules.
  [[nodiscard]] std::size_t firstFailure(std::span<const Rule> rules, Workspace& workspace) const;
};

// Tries length, depth, and then a bounded number of ways to divide the symbols between the two.
std::optional<Ordering> proveGloballyFinite(std::span<const Rule> rules, const Weights& weights,
                                            Workspace& workspace);

// True only if each instance of the left side is greater in the term order than the same instance
// of the right side. This is the test of Knuth and Bendix, with all weights 1.
bool alwaysDecreases(Rule rule, Workspace& workspace);

}  // namespace kbweld::terms
