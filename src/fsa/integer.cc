#include "fsa/integer.h"

#include <algorithm>

namespace kbweld {
namespace {

mp_size_t sizeOf(const std::vector<Integer::Limb>& limbs) {
  return static_cast<mp_size_t>(limbs.size());
}

}  // namespace

Integer::Integer(Limb value) {
  if (value != 0) limbs_.push_back(value);
}

Integer::Integer(std::span<const Limb> limbs, bool isNegative)
    : limbs_(limbs.begin(), limbs.end()), isNegative_(isNegative) {
  normalize();
}

void Integer::normalize() {
  while (!limbs_.empty() && limbs_.back() == 0) limbs_.pop_back();
  if (limbs_.empty()) isNegative_ = false;
}

Integer::Limb Integer::residue(Limb modulus) const {
  if (isZero()) return 0;
  const Limb rest = mpn_mod_1(limbs_.data(), sizeOf(limbs_), modulus);
  return isNegative_ && rest != 0 ? modulus - rest : rest;
}

void Integer::add(const Integer& other, Limb factor, bool otherIsNegative) {
  if (other.isZero()) return;
  if (isZero()) isNegative_ = otherIsNegative;
  const mp_size_t size = sizeOf(other.limbs_);
  limbs_.resize(std::max(limbs_.size(), other.limbs_.size()) + 1);
  Limb* low = limbs_.data();
  Limb* high = low + size;
  if (isNegative_ == otherIsNegative) {
    const Limb carry = mpn_addmul_1(low, other.limbs_.data(), size, factor);
    mpn_add_1(high, high, sizeOf(limbs_) - size, carry);
  } else {
    const Limb borrow = mpn_submul_1(low, other.limbs_.data(), size, factor);
    if (mpn_sub_1(high, high, sizeOf(limbs_) - size, borrow) != 0) {
      mpn_neg(low, low, sizeOf(limbs_));
      isNegative_ = otherIsNegative;
    }
  }
  normalize();
}

void Integer::dropLimbs(std::size_t count) {
  limbs_.erase(limbs_.begin(), limbs_.begin() + std::min(sizeOf(limbs_), mp_size_t(count)));
  normalize();
}

Integer operator*(const Integer& a, const Integer& b) {
  Integer product;
  if (a.isZero() || b.isZero()) return product;
  product.limbs_.resize(a.limbs_.size() + b.limbs_.size());
  for (std::size_t i = 0; i < b.limbs_.size(); ++i) {
    product.limbs_[i + a.limbs_.size()] =
        mpn_addmul_1(&product.limbs_[i], a.limbs_.data(), sizeOf(a.limbs_), b.limbs_[i]);
  }
  product.isNegative_ = a.isNegative_ != b.isNegative_;
  product.normalize();
  return product;
}

std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
  if (a.isNegative_ != b.isNegative_) return b.isNegative_ <=> a.isNegative_;
  const auto& first = a.isNegative_ ? b.limbs_ : a.limbs_;
  const auto& second = a.isNegative_ ? a.limbs_ : b.limbs_;
  if (first.size() != second.size() || first.empty()) return first.size() <=> second.size();
  return mpn_cmp(first.data(), second.data(), sizeOf(first)) <=> 0;
}

}  // namespace kbweld
