#include "platform/process.hpp"
#include "tests/support/catch.hpp"

#include <bit>
#include <filesystem>
#include <fstream>
#include <sstream>

// A sanitizer has a heap of its own.
#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__)

namespace raywire {
namespace {

/// Whether the mapping that holds `memory` has the flag that MADV_HUGEPAGE sets.
bool prefers_huge_pages(const void* memory) {
    const auto address = std::bit_cast<std::uintptr_t>(memory);
    std::ifstream mappings("/proc/self/smaps");
    bool holds_it = false;
    for (std::string line; std::getline(mappings, line);) {
        std::uintptr_t start = 0;
        std::uintptr_t end = 0;
        char dash = 0;
        if (std::istringstream(line) >> std::hex >> start >> dash >> end && dash == '-') {
            holds_it = start <= address && address < end;
        } else if (holds_it && line.starts_with("VmFlags:")) {
            return line.find(" hg") != std::string::npos;
        }
    }
    return false;
}

} // namespace

TEST_CASE("what is allocated after asking for huge pages may lie in them, and nothing is used up") {
    const std::int64_t resident = resident_bytes();
    prefer_huge_pages(256 << 20);
    CHECK(resident_bytes() - resident < 16 << 20);

    const std::vector<std::vector<char>> blocks(1000, std::vector<char>(10'000));
    CHECK(prefers_huge_pages(blocks.back().data()) ==
          std::filesystem::exists("/sys/kernel/mm/transparent_hugepage"));
}

} // namespace raywire

#endif
