// Any text as an address or a raywire:// link.
#include "common/net/server_address.hpp"
#include "tests/fuzz/fuzzer.hpp"

using namespace raywire;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view text = text_of({data, size});
    if (const auto address = fuzz::accepted([text] { return ServerAddress::parse(text); })) {
        fuzz::require(ServerAddress::parse(address->text()) == *address,
                      "an address reads back as it is written");
        fuzz::require(address->where.host.find_first_of("/\\\"' ?#@") == std::string::npos,
                      "a link names nothing but a host");
    }
    return 0;
}
