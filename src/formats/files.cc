#include "formats/files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <system_error>

#include "core/error.h"
#include "formats/limits.h"

namespace kbweld {
namespace {

constexpr std::size_t kBlock = std::size_t{1} << 20;

[[noreturn]] void failTo(const char* action) {
  const std::string reason = std::generic_category().message(errno);
  throw InputError(std::string("cannot ") + action + " the file: " + reason);
}

class Descriptor {
 public:
  Descriptor(const std::string& path, int flags)
      : number_(::open(path.c_str(), flags | O_CLOEXEC, 0666)) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() {
    if (isOpen()) ::close(number_);
  }
  [[nodiscard]] bool isOpen() const { return number_ >= 0; }
  [[nodiscard]] int number() const { return number_; }

 private:
  int number_;
};

void checkPath(const std::string& path) {
  if (path.empty() || path.find('\0') != std::string::npos) {
    throw InputError("expected a file name that is not empty and has no null character");
  }
}

void checkSize(std::size_t size) {
  if (size > kMaxFileBytes) {
    throw InputError("expected a file of at most " + std::to_string(kMaxFileBytes) +
                     " bytes, found a larger one");
  }
}

void writeAll(const Descriptor& file, std::string_view bytes, Budget& budget) {
  if (!file.isOpen()) failTo("write");
  while (!bytes.empty()) {
    const ssize_t count = ::write(file.number(), bytes.data(), std::min(bytes.size(), kBlock));
    if (count < 0 && errno != EINTR) failTo("write");
    if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
    budget.spend(kBlock);
  }
}

// The file that `path` leads to, so that a symbolic link survives the renaming.
std::filesystem::path followLinks(const std::string& path) {
  std::error_code error;
  std::filesystem::path target = std::filesystem::canonical(path, error);
  return error ? std::filesystem::path(path) : target;
}

// Makes a renaming durable. Some file systems cannot, and then it is still atomic.
void syncFolderOf(const std::filesystem::path& path) {
  const Descriptor folder(path.has_parent_path() ? path.parent_path().string() : ".", O_RDONLY);
  if (folder.isOpen()) ::fsync(folder.number());
}

}  // namespace

std::string readFile(const std::string& path, Budget& budget) {
  checkPath(path);
  const Descriptor file(path, O_RDONLY);
  struct stat status {};
  if (!file.isOpen() || ::fstat(file.number(), &status) != 0) failTo("read");
  const auto expected = static_cast<std::size_t>(status.st_size);
  checkSize(expected);
  budget.expectBytes(expected);
  std::string bytes;
  bytes.reserve(expected);
  std::string block(std::size_t{1} << 16, '\0');
  while (true) {
    const ssize_t count = ::read(file.number(), block.data(), block.size());
    if (count == 0) return bytes;
    if (count < 0 && errno != EINTR) failTo("read");
    if (count > 0) bytes.append(block, 0, static_cast<std::size_t>(count));
    checkSize(bytes.size());
    budget.spend(block.size());
  }
}

void writeFileAtomically(const std::string& path, std::string_view bytes, Budget& budget) {
  checkPath(path);
  checkSize(bytes.size());
  struct stat old {};
  const bool exists = ::stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {  // A terminal or a pipe must not be replaced.
    writeAll(Descriptor(path, O_WRONLY), bytes, budget);
    return;
  }
  if (exists && ::access(path.c_str(), W_OK) != 0) failTo("write");
  const std::filesystem::path target = followLinks(path);
  // Processes on different machines may share a folder and a process number.
  for (unsigned attempt = 0;; ++attempt) {
    const std::string draft = target.string() + "." + std::to_string(::getpid()) + "-" +
                              std::to_string(attempt) + ".part";
    const Descriptor file(draft, O_WRONLY | O_CREAT | O_EXCL);
    if (!file.isOpen() && errno == EEXIST) continue;
    if (!file.isOpen()) failTo("write");
    try {
      if (exists) ::fchmod(file.number(), old.st_mode & 0777);
      writeAll(file, bytes, budget);
      if (::fsync(file.number()) != 0 && errno != EINVAL) failTo("write");
      if (::rename(draft.c_str(), target.c_str()) != 0) failTo("write");
    } catch (...) {
      ::unlink(draft.c_str());
      throw;
    }
    syncFolderOf(target);
    return;
  }
}

}  // namespace kbweld
