// Any datagram from a master that a server has named, or from a tool that has passed A2S's
// challenge.
#include "common/discovery/out_of_band.hpp"
#include "tests/fuzz/fuzzer.hpp"
#include "tests/virtual_network/fixture_level.hpp"
#include "tests/virtual_network/network.hpp"

using namespace raywire;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const Address master = *Address::parse("::1", 27950);
    static test::Network network(test::fixture_level(), {.masters = {HostAndPort::of(master)}});
    network.run(std::chrono::seconds{1}); // Past the limit on answers to a master.

    std::vector<std::uint8_t> datagram(data, data + size);
    for (const auto& answer : network.ask(master, datagram)) {
        if (after_command(answer, "infoResponse")) {
            fuzz::require(std::ranges::count(answer, '\\') == 20, "a challenge adds no key");
        } else if (const auto challenge = after_command(answer, "A")) {
            fuzz::require(answer.size() <= size, "no challenge is larger than its request");
            datagram.resize(datagram[4] == 'T' ? 25 : 5);
            datagram.insert(datagram.end(), challenge->begin(), challenge->end());
            fuzz::require(!after_command(network.ask(master, datagram).at(0), "A"),
                          "a challenge is accepted");
        }
    }
    return 0;
}
