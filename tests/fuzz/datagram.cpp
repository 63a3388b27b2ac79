// Any datagram from a stranger, to a server and to a client that is dialling.
#include "tests/fuzz/fuzzer.hpp"
#include "tests/virtual_network/fixture_level.hpp"
#include "tests/virtual_network/network.hpp"

using namespace raywire;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static test::Network network(test::fixture_level());
    static test::Seat& player = network.join();
    const Bytes datagram(data, size);

    std::size_t answered = 0;
    for (const auto& answer : network.ask(*Address::parse("::1", 1), datagram)) {
        answered += answer.size();
    }
    fuzz::require(answered <= size, "no answer is larger than its request");
    fuzz::require(network.server.clients().all().size() == 1, "a stranger leaves no state");
    player.session->receive(datagram, player.clock);

    // An answer counts only with the client's own nonce, so give it that.
    auto message = read_plain(datagram);
    if (!message || write_plain(*message).size() > max_datagram_bytes) {
        return 0;
    }
    const auto take_nonce = [&message](const Address& /*to*/, Bytes sent) {
        const auto hello = std::get<plain::Hello>(read_plain(sent).value());
        std::visit([&hello](auto& body) { body.nonce = hello.nonce; }, *message);
    };
    ServerConnection dialling({"server", {Address{}}, take_nonce}, message::Join{});
    dialling.update({});
    dialling.receive(write_plain(*message), {});
    fuzz::require(!dialling.is_open(), "no one guesses a handshake");
    return 0;
}
