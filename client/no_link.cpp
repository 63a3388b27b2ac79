// Lets `raywire --camera` link until client/link has its code.
#include "client/link/game.hpp"
#include "client/link/server_browser.hpp"
#include <stdexcept>
namespace raywire {
[[noreturn]] static void missing() {
    throw std::runtime_error("only --camera works so far");
}
std::unique_ptr<LocalGame> play_alone(MapBundle, const MatchOptions&, const PlayerOptions&) {
    missing();
}
std::unique_ptr<Game> join_server(const std::string&, const PlayerOptions&) {
    missing();
}
std::unique_ptr<Game> host_game(MapBundle, const MatchOptions&, const HostOptions&,
                                const PlayerOptions&) {
    missing();
}
std::unique_ptr<ReplayGame> watch_replay(const std::filesystem::path&) {
    missing();
}
struct ServerBrowser::State {};
ServerBrowser::ServerBrowser(const std::vector<std::string>&) {}
ServerBrowser ServerBrowser::on_lan(std::uint16_t) {
    missing();
}
ServerBrowser::ServerBrowser(ServerBrowser&&) noexcept = default;
ServerBrowser::~ServerBrowser() = default;
void ServerBrowser::update() {}
const std::vector<ServerListing>& ServerBrowser::listings() const {
    missing();
}
} // namespace raywire
