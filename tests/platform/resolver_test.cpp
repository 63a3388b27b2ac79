#include "platform/net/resolver.hpp"
#include "tests/support/catch.hpp"

namespace raywire {
namespace {

const HostAndPort game_host{"game.test"};
const std::vector<Address> game_addresses{*Address::parse("127.0.0.9", default_port)};

} // namespace

TEST_CASE("a lookup asks again while its first query hangs") {
    std::promise<void> test_has_ended;
    const auto ask = [end = test_has_ended.get_future().share()](const HostAndPort&, int attempt) {
        if (attempt == 0) {
            end.wait();
        }
        return DnsAnswer(game_addresses);
    };
    CHECK(DnsLookup(game_host, ask).get() == game_addresses);
}

TEST_CASE("a lookup asks again after a name server's failure") {
    const auto ask = [](const HostAndPort&, int attempt) {
        return attempt == 0 ? DnsAnswer() : game_addresses;
    };
    CHECK(DnsLookup(game_host, ask).get() == game_addresses);
}

TEST_CASE("only a name server's own word makes a name misspelt") {
    const DnsLookup unknown(game_host, [](auto&&...) { return DnsAnswer(std::in_place); });
    const DnsLookup unanswered(game_host, [](auto&&...) { return DnsAnswer(); });
    CHECK_THROWS_WITH(unknown.get(), ContainsSubstring("spelling"));
    CHECK_THROWS_WITH(unanswered.get(),
                      ContainsSubstring("did not answer") && !ContainsSubstring("spelling"));
}

TEST_CASE("an address with a password before an @ is refused without being quoted") {
    CHECK_THROWS_WITH(HostAndPort::parse("ada:sesame@host"),
                      ContainsSubstring("HOST:PORT") && !ContainsSubstring("sesame"));
}

} // namespace raywire
