// Any text is refused, or gives a map that survives being written and read again.
#include "common/world/map_reader.hpp"
#include "common/world/map_writer.hpp"
#include "tests/fuzz/fuzzer.hpp"

using namespace raywire;

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    if (const auto reading = fuzz::accepted([text] { return read_map(text, "fuzzed"); })) {
        // A NaN anywhere would fail this too.
        fuzz::require(read_map(write_map(reading->map), "written").map == reading->map,
                      "a map reads back as it was written");
    }
    if (const auto reading =
            fuzz::accepted([text] { return read_map(text, "fuzzed", UnknownNames::replace); })) {
        fuzz::require(fuzz::accepted([&] {
                          return read_map(write_map(reading->map), "written");
                      }).has_value(),
                      "a downloaded map is left with no unknown name");
    }
    return 0;
}
