// How the Server goes from one match, and one map, to the next.
#include "server/host/server.hpp"

#include <fmt/core.h>

#include <utility>

namespace raywire {

void Server::request_map(const std::string& name_or_path, Done done) {
    if (!hooks_.load_map || on_map_) {
        done({false, {on_map_ ? "another map is still loading" : "this server cannot load maps"}});
        return;
    }
    for (Client* client : clients_.all()) {
        client->vote.reset();
    }
    on_map_ = std::move(done);
    hooks_.load_map(name_or_path);
}

void Server::map_loaded(SharedPack level) {
    change_level(std::move(level), false);
    std::exchange(on_map_, {})({true, {fmt::format("now playing {}", info().map)}});
}

void Server::map_failed(const std::string& why) {
    hooks_.log(Severity::warning, fmt::format("skipping a map: {}", printable(why)));
    std::exchange(on_map_, {})({false, {printable(why)}});
}

void Server::change_level(SharedPack level, bool keep_places) {
    pack_ = std::move(level);
    match_.change_level(pack_->shared_level(), settings_.rules, keep_places);
    transport_.begin_level(match_.arena(), *pack_, settings_.max_players);
    const std::string name = info().map;
    rotation_.arrive_at(name);
    log(fmt::format("playing {} ({})", name, name_of(settings_.rules.mode)));
    for (Client* client : clients_.all()) {
        if (client->player != nullptr) {
            send_level(*client);
        }
    }
}

void Server::send_level(Client& client) {
    const Arena& arena = match_.arena();
    if (auto refusal = client.compatibility.refusal(arena.rules)) {
        ++counters_.refused(Refusal::version);
        client.dismiss(std::move(*refusal));
        return;
    }
    client.level = {};
    broadcaster_.tell(
        client, message::Level{transport_.level_serial(), arena.level->bundle.name, arena.rules,
                               pack_->entries(client.compatibility.map_dialect()), arena.tick});
}

void Server::start_next_match() {
    maps_skipped_ = 0;
    if (const VoteTally tally = count_votes(clients_); tally.votes > 0) {
        request_map(tally.favourite, [this](const CommandResult& result) {
            if (!result.ok) {
                rotate();
            }
        });
    } else {
        rotate();
    }
}

void Server::rotate() {
    if (maps_skipped_ >= rotation_.size()) {
        replay_level();
        return;
    }
    request_map(rotation_.next(), [this](const CommandResult& result) {
        if (!result.ok) {
            ++maps_skipped_;
            rotate();
        }
    });
}

void Server::replay_level() {
    if (settings_.rules == match_.arena().rules) {
        match_.restart();
    } else {
        change_level(pack_, false);
    }
}

} // namespace raywire
