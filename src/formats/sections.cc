#include "formats/sections.h"

#include <algorithm>
#include <array>

#include "core/error.h"
#include "core/message.h"
#include "formats/scanner.h"

namespace kbweld {
namespace {

// A transfer that changes line ends or drops the eighth bit changes these bytes.
constexpr std::string_view kMagic = "\x89KBWeld\r\n\x1A\n";
constexpr std::size_t kFormatBytes = 4;
constexpr std::size_t kLengthBytes = 8;
constexpr std::size_t kHeaderBytes = kMagic.size() + kFormatBytes + kLengthBytes;
constexpr std::size_t kChecksumBytes = 8;
constexpr std::size_t kTagBytes = 4;

constexpr std::array<std::uint64_t, 256> kCrcTable = [] {
  std::array<std::uint64_t, 256> table{};
  for (std::size_t byte = 0; byte < table.size(); ++byte) {
    std::uint64_t crc = byte;
    for (int bit = 0; bit < 8; ++bit) crc = crc >> 1 ^ ((crc & 1) != 0 ? 0xC96C5795D7870F42 : 0);
    table[byte] = crc;
  }
  return table;
}();

void appendLittleEndian(std::string& bytes, std::uint64_t value, std::size_t count) {
  for (; count > 0; --count, value >>= 8) bytes += static_cast<char>(value & 0xFF);
}

std::uint64_t littleEndian(std::string_view bytes) {
  std::uint64_t value = 0;
  for (std::size_t i = bytes.size(); i > 0; --i) {
    value = value << 8 | static_cast<unsigned char>(bytes[i - 1]);
  }
  return value;
}

}  // namespace

void throwMalformed(const std::string& cause) {
  throw InputError("the saved system is malformed: " + cause);
}

std::uint64_t checksum(std::string_view bytes, Budget& budget) {
  std::uint64_t crc = UINT64_MAX;
  for (const char c : bytes) {
    budget.spend(2);
    crc = kCrcTable[(crc ^ static_cast<unsigned char>(c)) & 0xFF] ^ crc >> 8;
  }
  return ~crc;
}

std::string seal(std::string_view body, Budget& budget, std::uint32_t format) {
  const std::size_t length = kHeaderBytes + body.size() + kChecksumBytes;
  std::string bytes(kMagic);
  bytes.reserve(length);
  appendLittleEndian(bytes, format, kFormatBytes);
  appendLittleEndian(bytes, length, kLengthBytes);
  bytes += body;
  appendLittleEndian(bytes, checksum(bytes, budget), kChecksumBytes);
  return bytes;
}

bool startsAsSavedSystem(std::string_view bytes) {
  return bytes.starts_with(kMagic.substr(0, kMagic.find('\r')));
}

std::string_view unseal(std::string_view bytes, Budget& budget) {
  if (!kMagic.starts_with(bytes.substr(0, kMagic.size()))) {
    throw InputError(startsAsSavedSystem(bytes)
                         ? "the saved system has been altered, perhaps by copying it as text"
                         : "this is not a saved system: it does not start as one does");
  }
  const std::string found = message(" bytes, found ", bytes.size());
  if (bytes.size() < kHeaderBytes + kChecksumBytes) {
    throw InputError(message("the saved system is truncated: expected at least ",
                             kHeaderBytes + kChecksumBytes, found));
  }
  const std::uint64_t length =
      littleEndian(bytes.substr(kMagic.size() + kFormatBytes, kLengthBytes));
  if (bytes.size() != length) {
    throw InputError(
        message((bytes.size() < length ? "the saved system is truncated: expected "
                                       : "the saved system has been altered: expected "),
                length, found));
  }
  const std::string_view covered = bytes.substr(0, bytes.size() - kChecksumBytes);
  if (checksum(covered, budget) != littleEndian(bytes.substr(covered.size()))) {
    throw InputError("the saved system has been altered: its checksum is wrong");
  }
  const std::uint64_t format = littleEndian(bytes.substr(kMagic.size(), kFormatBytes));
  if (format > kSavedFormat) {
    throw InputError(message("the system was saved by a newer version of KBWeld: expected format ",
                             kSavedFormat, ", found format ", format));
  }
  if (format == 0) throwMalformed("there is no format 0");
  return covered.substr(kHeaderBytes);
}

void ByteWriter::number(std::uint64_t value) {
  budget_->spend(3);
  for (; value >= 0x80; value >>= 7) bytes_ += static_cast<char>((value & 0x7F) | 0x80);
  bytes_ += static_cast<char>(value);
}

void ByteWriter::string(std::string_view text) {
  number(text.size());
  bytes_ += text;
}

void ByteWriter::word(WordView word) {
  list(word, [&](Letter x) { number(x); });
}

std::string_view ByteReader::bytes(std::size_t count) {
  if (count > rest_.size()) throwMalformed("a section is too short");
  const std::string_view taken = rest_.substr(0, count);
  rest_.remove_prefix(count);
  return taken;
}

std::uint64_t ByteReader::number(std::uint64_t most) {
  budget_->spend(5);
  std::uint64_t value = 0;
  for (int shift = 0;; shift += 7) {
    const std::uint64_t byte = static_cast<unsigned char>(bytes(1)[0]);
    if (shift == 63 && byte > 1) throwMalformed("a number has more than 64 bits");
    value |= (byte & 0x7F) << shift;
    if (byte < 0x80) break;
  }
  if (value > most) {
    throwMalformed(message("expected a number up to ", most, ", found ", value));
  }
  return value;
}

Word ByteReader::word(std::size_t letterCount) {
  Word word(length());
  if (!word.empty() && letterCount == 0) throwMalformed("a word has a letter, but there are none");
  for (Letter& x : word) x = static_cast<Letter>(number(letterCount - 1));
  return word;
}

Sections::Sections(ByteReader& in) {
  while (!in.atEnd()) {
    const std::string_view tag = in.bytes(kTagBytes);
    sections_.push_back({tag, ByteReader(in.string(), in.budget())});
  }
}

std::size_t Sections::count(std::string_view tag) const {
  return static_cast<std::size_t>(std::ranges::count(sections_, tag, &Section::tag));
}

void Sections::fail(std::string_view tag, std::string_view fault) {
  throwMalformed("the section " + quote(tag).append(" ").append(fault));
}

void Sections::finish() const {
  for (const Section& section : sections_) {
    if (section.taken || (section.tag[0] >= 'a' && section.tag[0] <= 'z')) continue;
    throw InputError(
        "the system was saved by a newer version of KBWeld: this one cannot read its section " +
        quote(section.tag));
  }
}

}  // namespace kbweld
