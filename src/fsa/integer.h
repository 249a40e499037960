// Integers of any size.
#pragma once

#include <gmp.h>

#include <compare>
#include <cstdint>
#include <span>
#include <vector>

namespace kbweld {

// GMP aborts the process when an allocation of its own fails. So this class owns its limbs and
// calls only those of GMP's low-level functions that allocate nothing.
class Integer {
 public:
  using Limb = mp_limb_t;
  static_assert(GMP_NUMB_BITS == 64, "KBWeld needs a 64-bit machine");

  Integer() = default;
  explicit Integer(Limb value);
  // The limbs of the absolute value, least significant first.
  Integer(std::span<const Limb> limbs, bool isNegative);

  [[nodiscard]] std::span<const Limb> limbs() const { return limbs_; }
  [[nodiscard]] bool isZero() const { return limbs_.empty(); }
  [[nodiscard]] bool isNegative() const { return isNegative_; }
  // In the range from 0 to modulus - 1.
  [[nodiscard]] Limb residue(Limb modulus) const;

  // Keeps the storage.
  void setZero() {
    limbs_.clear();
    isNegative_ = false;
  }
  // Adds factor * other, where `other` is not this object.
  void addMultiple(const Integer& other, Limb factor) { add(other, factor, other.isNegative_); }
  Integer& operator+=(const Integer& other) {
    add(other, 1, other.isNegative_);
    return *this;
  }
  Integer& operator-=(const Integer& other) {
    add(other, 1, !other.isNegative_);
    return *this;
  }
  // Divides by 2^(64 count), rounding towards zero.
  void dropLimbs(std::size_t count);

  friend Integer operator*(const Integer& a, const Integer& b);
  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b);
  bool operator==(const Integer&) const = default;

 private:
  void add(const Integer& other, Limb factor, bool otherIsNegative);
  void normalize();

  std::vector<Limb> limbs_;  // The last is not 0.
  bool isNegative_ = false;
};

}  // namespace kbweld
