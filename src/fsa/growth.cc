// The denominator is guessed modulo primes, and then proved over the integers.
//
// Call q = 1 + q(1) x + ... + q(L) x^L a recurrence of order L if the product of q and the series
// has degree below L. By Fatou's lemma the recurrence of least order has integer coefficients, so
// modulo a prime the least order can only be smaller. Hence a guess whose order is least modulo a
// prime, and which is a recurrence over the integers, is least there too: the fraction is reduced.
#include "fsa/growth.h"

#include <array>
#include <optional>

#include "fsa/counting.h"
#include "fsa/language.h"
#include "fsa/path_counter.h"

namespace kbweld {
namespace {

using Residue = std::uint64_t;
__extension__ using Wide = unsigned __int128;

// Arithmetic modulo a number a little below 2^50, so that 2^28 products can be summed.
struct Modulus {
  Residue value = (Residue{1} << 50) - 1;
  Residue reciprocal = 0;  // 2^102 / value.

  // Barrett's method, for a below 2^100: the quotient is short by at most 1.
  [[nodiscard]] Residue reduce(Wide a) const {
    const auto quotient =
        static_cast<Residue>((Wide{static_cast<Residue>(a >> 48)} * reciprocal) >> 54);
    const Residue rest = static_cast<Residue>(a) - quotient * value;
    return rest < value ? rest : rest - value;
  }
  [[nodiscard]] Residue times(Residue a, Residue b) const { return reduce(Wide{a} * b); }
  [[nodiscard]] Residue minus(Residue a, Residue b) const { return a >= b ? a - b : a + value - b; }
  [[nodiscard]] Residue power(Residue base, Residue exponent) const {
    Residue result = 1;
    for (; exponent > 0; exponent /= 2, base = times(base, base)) {
      if (exponent % 2 == 1) result = times(result, base);
    }
    return result;
  }
  [[nodiscard]] Residue inverse(Residue a) const { return power(a, value - 2); }

  // For a value that is 3 modulo 4. Miller's test with these bases is exact below 3 * 10^18.
  [[nodiscard]] bool isPrime() const {
    constexpr std::array<Residue, 9> kBases = {2, 3, 5, 7, 11, 13, 17, 19, 23};
    return std::all_of(kBases.begin(), kBases.end(), [&](Residue base) {
      const Residue root = power(base, value / 2);
      return root == 1 || root == value - 1;
    });
  }
  void moveToNextPrime() {
    do {
      value -= 4;
      reciprocal = static_cast<Residue>((Wide{1} << 102) / value);
    } while (!isPrime());
  }
};

// The terms s(0), s(1), ... modulo a prime.
class Terms {
 public:
  Terms(const PathCounter& counter, Modulus prime)
      : counter_(counter), prime_(prime), column_(counter.size()), scratch_(counter.size()) {
    for (State index = 0; index < counter.size(); ++index) column_[index] = counter.end(index);
  }

  Residue next(Budget& budget) {
    Wide total = 0;
    for (State index = 0; index < counter_.size(); ++index) {
      total += Wide{counter_.start(index)} * column_[index];
      Wide sum = 0;
      for (const auto entry : counter_.row(index)) {
        sum += Wide{entry.weight} * column_[entry.column];
      }
      scratch_[index] = prime_.reduce(sum);
      budget.spend(10 + counter_.row(index).size());
    }
    column_.swap(scratch_);
    return prime_.reduce(total);
  }

 private:
  const PathCounter& counter_;
  Modulus prime_;
  Table<Residue> column_;
  Table<Residue> scratch_;
};

// Berlekamp and Massey's algorithm. It stops when a recurrence of order L fits 2L + margin terms,
// and at the latest after twice the size of the matrix, which settles the recurrence.
std::vector<Residue> leastRecurrence(const PathCounter& counter, Modulus prime, std::size_t margin,
                                     Budget& budget) {
  Terms source(counter, prime);
  std::vector<Residue> terms;
  std::vector<Residue> current = {1};
  std::vector<Residue> previous = {1};
  Residue previousInverse = 1;  // Of the discrepancy that `previous` had.
  const std::size_t enough = 2 * std::size_t{counter.size()};
  for (std::size_t n = 0, shift = 1; n < std::min(enough, 2 * (current.size() - 1) + margin);
       ++n, ++shift) {
    terms.push_back(source.next(budget));
    const std::size_t order = current.size() - 1;
    budget.spend(10 * current.size());
    Wide sum = 0;
    for (std::size_t i = 0; i <= order; ++i) sum += Wide{current[i]} * terms[n - i];
    const auto discrepancy = static_cast<Residue>(sum % prime.value);
    if (discrepancy == 0) continue;
    std::vector<Residue> corrected = current;
    if (2 * order <= n) corrected.resize(n + 2 - order);
    const Residue factor = prime.times(discrepancy, previousInverse);
    for (std::size_t i = 0; i < previous.size(); ++i) {
      corrected[i + shift] = prime.minus(corrected[i + shift], prime.times(factor, previous[i]));
    }
    if (2 * order <= n) {
      previous = std::move(current);
      previousInverse = prime.inverse(discrepancy);
      shift = 0;
    }
    current = std::move(corrected);
  }
  return current;
}

// The integers of least absolute value with given residues, by the Chinese remainder theorem.
struct Lift {
  std::vector<Integer> values;
  Integer modulus{1};

  // Returns whether the values had these residues already.
  bool include(const std::vector<Residue>& residues, Modulus prime, Budget& budget) {
    const Residue inverse = prime.inverse(modulus.residue(prime.value));
    Integer negated;
    negated -= modulus;
    bool agreed = true;
    values.resize(residues.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
      const Residue digit =
          prime.times(prime.minus(residues[i], values[i].residue(prime.value)), inverse);
      const bool isSmall = digit <= prime.value / 2;
      values[i].addMultiple(isSmall ? modulus : negated, isSmall ? digit : prime.value - digit);
      agreed = agreed && digit == 0;
      budget.spend(50 + 5 * modulus.limbs().size());
    }
    modulus = modulus * Integer(prime.value);
    return agreed;
  }
};

// The coefficients of q times the series are e v(0), e v(1), ..., where v(n) = A v(n-1) + q(n) f.
// From n = L on they are e A^k v(L). By Cayley and Hamilton all those vanish if the first
// size(A) of them do. Returns the numerator, or nothing and the degree at which the proof failed.
std::optional<std::vector<Integer>> provedNumerator(const PathCounter& counter,
                                                    const std::vector<Integer>& recurrence,
                                                    std::size_t& failure, Budget& budget) {
  const std::size_t order = recurrence.size() - 1;
  std::vector<Integer> numerator;
  PathCounter::Vector column(counter.size());
  PathCounter::Vector scratch;
  for (std::size_t n = 0; n < order + counter.size(); ++n) {
    if (!counter.step(column, scratch, budget) && n > order) break;
    for (State index = 0; n <= order && index < counter.size(); ++index) {
      column[index].addMultiple(recurrence[n], counter.end(index));
    }
    Integer coefficient = counter.total(column, budget);
    if (n < order) {
      numerator.push_back(std::move(coefficient));
    } else if (!coefficient.isZero()) {
      failure = n;
      return std::nullopt;
    }
  }
  return numerator;
}

std::vector<Integer> trimmed(std::vector<Integer> polynomial) {
  while (!polynomial.empty() && polynomial.back().isZero()) polynomial.pop_back();
  return polynomial;
}

}  // namespace

RationalFunction growthSeries(const Dfa& dfa, Budget& budget) {
  if (const Components components(dfa, budget); !components.hasCycle()) {
    const std::size_t degree = dfa.size() == 0 ? 0 : longestFrom(dfa, components, budget)[0];
    return {trimmed(sphereSizes(dfa, degree, budget)), {Integer(1)}};
  }
  PathCounter counter(dfa, budget);
  counter.shrink(budget);
  Modulus prime;
  Lift lift;
  // The margin grows, so that guesses from too few terms cannot go on for ever.
  for (std::size_t margin = 16;; margin += 4) {
    prime.moveToNextPrime();
    const std::vector<Residue> recurrence = leastRecurrence(counter, prime, margin, budget);
    if (recurrence.size() < lift.values.size()) continue;
    if (recurrence.size() > lift.values.size()) lift = Lift();
    if (!lift.include(recurrence, prime, budget)) continue;
    std::size_t failure = 0;
    if (auto numerator = provedNumerator(counter, lift.values, failure, budget)) {
      return {trimmed(std::move(*numerator)), trimmed(std::move(lift.values))};
    }
    margin = std::min(std::max(2 * margin, failure), 2 * std::size_t{counter.size()});
  }
}

}  // namespace kbweld
