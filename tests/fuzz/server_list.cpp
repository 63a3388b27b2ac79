// Any datagram from a master, to a browser that then asks the servers in it.
#include "client/browser/master_query.hpp"
#include "client/browser/server_poller.hpp"
#include "common/net/subnet.hpp"
#include "tests/fuzz/fuzzer.hpp"

using namespace raywire;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const Address master = *Address::parse("192.0.2.9", 27950);
    std::map<Address, int> queries;
    ServerPoller poller(
        [&queries](const Address& to, Bytes) {
            fuzz::require(is_public(to) && to.port != 0, "a public list stays on the internet");
            fuzz::require(++queries[to.subscriber()] <= QueryQueue::unanswered_by_address,
                          "no list floods an address");
        },
        false);
    Time now{std::chrono::hours{1}};
    for (const Address& server : MasterQuery({master}).receive(master, {data, size}, now)) {
        poller.add_listed(server);
    }
    for (; !poller.progress().is_over; now += std::chrono::milliseconds{500}) {
        poller.update(now);
    }
    return 0;
}
