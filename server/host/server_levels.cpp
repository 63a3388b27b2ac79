// How the Server goes from one match, and one map, to the next.
#include "server/host/server.hpp"
#include "server/host/votes.hpp"

#include <fmt/core.h>

#include <utility>

namespace raywire {
namespace {

/// A slot is held into the next match only for an outage that its player may still be riding out.
constexpr Duration recent_outage = std::chrono::minutes{1};

constexpr const char* no_bases =
    "An endless city has no bases for flags, so this match is played as teams";

} // namespace

void Server::request_map(const std::string& name_or_path, Done done) {
    if (!hooks_.load_map || on_map_) {
        done({false, {on_map_ ? "another map is still loading" : "this server cannot load maps"}});
        return;
    }
    for (Client* client : clients_.all()) {
        client->ballot.map.reset();
    }
    on_map_ = std::move(done);
    hooks_.load_map(name_or_path);
}

void Server::map_loaded(const SharedPack& level) {
    change_level(level, false, [this] {
        std::exchange(on_map_, {})({true, {fmt::format("now playing {}", info().map)}});
    });
}

void Server::map_failed(const std::string& why) {
    hooks_.log(Severity::warning, fmt::format("skipping a map: {}", printable(why)));
    std::exchange(on_map_, {})({false, {printable(why)}});
}

void Server::change_level(const SharedPack& level, bool keep_places, std::function<void()> then) {
    const auto layout = std::make_shared<SharedLayout>();
    hooks_.in_background(
        [level, layout, rules = settings_.rules] {
            *layout = std::make_shared<Layout>(level->shared_level(), rules);
        },
        [this, level, layout, keep_places, then = std::move(then)] {
            start_level(level, *layout, keep_places);
            then();
        });
}

void Server::start_level(SharedPack level, SharedLayout layout, bool keep_places) {
    auto old = std::pair(std::exchange(pack_, std::move(level)), match_.layout());
    match_.change_level(std::move(layout), keep_places);
    transport_.begin_level(match_.arena(), *pack_, settings_.max_players);
    // Even freeing a large map takes a good part of a tick.
    hooks_.in_background([old = std::move(old)]() mutable { old = {}; }, [] {});
    end_absences();

    const std::string name = info().map;
    rotation_.arrive_at(name);
    log(fmt::format("playing {} ({})", name, name_of(match_.arena().rules.mode)));
    warn_of_changed_mode();
    for (Client* client : clients_.all()) {
        if (client->player != nullptr) {
            send_level(*client);
        }
    }
}

void Server::send_level(Client& client) {
    const Arena& arena = match_.arena();
    if (auto refusal = client.compatibility.refusal(arena.map(), arena.rules)) {
        ++counters_.refused(Refusal::version);
        client.dismiss(std::move(*refusal));
        return;
    }
    client.level = {};
    broadcaster_.tell(
        client, message::Level{transport_.level_serial(), arena.level->bundle.name, arena.rules,
                               pack_->entries(client.compatibility.map_dialect()), arena.tick});
    if (lacks_bases()) {
        broadcaster_.notify(client, no_bases);
    }
}

bool Server::lacks_bases() const {
    return settings_.rules.has_flags() && match_.arena().streamed;
}

void Server::warn_of_changed_mode() const {
    if (lacks_bases()) {
        hooks_.log(Severity::warning, no_bases);
    }
}

void Server::start_next_match() {
    maps_skipped_ = 0;
    if (const auto tally = count_map_votes(clients_); tally.votes > 0) {
        request_map(tally.choice, [this](const CommandResult& result) {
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
    if (playable_on(match_.arena().map(), settings_.rules) == match_.arena().rules) {
        match_.restart();
        end_absences();
    } else {
        on_map_ = [](const CommandResult& /*result*/) {};
        map_loaded(pack_);
    }
}

void Server::end_absences() {
    release_slots([this](const Absence& absence) { return now_ > absence.since + recent_outage; });
    absences_.forget_those_without_slots();
}

} // namespace raywire
