#include "core/machine.h"

#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <string>
#include <thread>

namespace kbweld {
namespace {

std::size_t pageBytes() { return static_cast<std::size_t>(sysconf(_SC_PAGESIZE)); }

// Batch systems set the limit on the job's own control group or on one above it.
std::size_t controlGroupBytes(std::size_t bytes) {
  std::ifstream groups("/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    if (!line.starts_with("0::/")) continue;
    for (std::string path = line.substr(3);; path.resize(path.rfind('/'))) {
      std::size_t limit = 0;
      if (std::ifstream("/sys/fs/cgroup" + path + "/memory.max") >> limit) {
        bytes = std::min(bytes, limit);
      }
      if (path.empty()) break;
    }
  }
  return bytes;
}

}  // namespace

std::size_t residentBytes() {
  std::size_t total = 0;
  std::size_t resident = 0;
  if (std::ifstream("/proc/self/statm") >> total >> resident) return resident * pageBytes();
  // Without /proc the peak is the nearest figure.
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
  return static_cast<std::size_t>(usage.ru_maxrss);
#else
  return static_cast<std::size_t>(usage.ru_maxrss) * 1024;
#endif
}

std::size_t availableBytes() {
  std::size_t bytes = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)) * pageBytes();
  std::ifstream info("/proc/meminfo");
  for (std::string name; info >> name;) {
    std::size_t kilobytes = 0;
    if (name == "MemAvailable:" && info >> kilobytes) {
      bytes = kilobytes * 1024;
      break;
    }
  }
  return controlGroupBytes(bytes);
}

unsigned availableCores() {
#ifdef __linux__
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) {
    return static_cast<unsigned>(std::max(1, CPU_COUNT(&cores)));
  }
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

}  // namespace kbweld
