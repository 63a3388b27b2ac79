// Hosting from the menu: a server on a thread of this process, and a game on it.
#include "asset_loader/map_loader.hpp"
#include "client/game/remote_game.hpp"
#include "common/discovery/master_protocol.hpp"
#include "platform/folders.hpp"
#include "platform/net/local_networks.hpp"
#include "platform/router/port_mapper.hpp"
#include "server/run/identity_file.hpp"
#include "server/run/runner.hpp"

#include <spdlog/spdlog.h>

#include <thread>

namespace raywire {
namespace {

class HostedGame final : public Game {
public:
    HostedGame(const SharedPack& level, ServerSettings settings, const HostOptions& host,
               const KeyPair& identity, const PlayerOptions& player, const Key& secret)
        : runner_({.port = host.port}, std::move(settings), level, identity, {}, hosted_saves()),
          listening_(runner_.local_address()), key_(Fingerprint::of(identity.public_key)),
          game_({{"127.0.0.1", listening_.port}, key_}, player, secret,
                std::make_shared<LevelCache>(LevelCache{level}),
                [](const Key&) { return KeyVerdict::known; }),
          invitation_(host_invitation(listening_, key_, std::nullopt)) {
        if (host.audience == Audience::internet) {
            open_port();
        }
        thread_ = std::jthread([this] { runner_.run(); });
    }
    ~HostedGame() override {
        game_.leave();
        runner_.stop();
        thread_.join(); // The others are told before the port closes.
    }

    void update(Duration elapsed, const Intent& intent) override {
        news_.poll();
        game_.update(elapsed, intent);
    }
    const WorldView& view() const override { return game_.view(); }
    void ready_to_play() override { game_.ready_to_play(); }
    void say(std::string_view text) override { game_.say(text); }
    const Invitation* invitation() const override { return &invitation_; }

private:
    void open_port() {
        invitation_ = host_invitation(listening_, key_, PortStatus{.inside = listening_});
        const auto report = [this, post = news_.poster(), listening = listening_,
                             key = key_](const PortStatus& status) {
            post([this, status, invitation = host_invitation(listening, key, status)] {
                spdlog::info("{}", status.sentence());
                invitation_ = invitation;
            });
        };
        mapper_.emplace(listening_, usual_port_lease, report);
    }

    ServerRunner runner_;
    Address listening_;
    Fingerprint key_;
    RemoteGame game_;
    Invitation invitation_;
    EventLoop news_; ///< From the mapper's thread to the game's.
    std::optional<PortMapper> mapper_;
    std::jthread thread_;
};

/// Private ranges too, for a home with several subnets and for friends on a VPN.
std::vector<Subnet> nearby_networks() {
    std::vector<Subnet> subnets(private_subnets().begin(), private_subnets().end());
    for (const LocalNetwork& network : local_networks()) {
        subnets.push_back(network.subnet);
    }
    return subnets;
}

} // namespace

SaveFolder hosted_saves() {
    return SaveFolder::for_server(state_folder());
}

std::unique_ptr<Game> host_game(MapBundle map, const MatchOptions& match, const HostOptions& host,
                                const PlayerOptions& player) {
    const KeyPair identity = load_identity(state_folder());
    const Key secret = random_key();
    ServerSettings settings{.name = host.server_name,
                            .max_players = host.max_players,
                            .password = player.password,
                            .rules = match.rules,
                            .bots = match.bots,
                            .skill = match.skill,
                            .extra_votable = bundled_maps(),
                            .host_ticket = ticket_for(secret, identity.public_key)};
    if (host.audience == Audience::this_network) {
        settings.allowed_networks = nearby_networks();
    }
    std::ranges::transform(host.masters, std::back_inserter(settings.masters),
                           master::parse_address);
    return std::make_unique<HostedGame>(std::make_shared<LevelPack>(std::move(map)),
                                        std::move(settings), host, identity, player, secret);
}

} // namespace raywire
