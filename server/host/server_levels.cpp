// How the Server goes from one match, and one map, to the next.
#include "server/game/saving.hpp"
#include "server/host/server.hpp"
#include "server/host/votes.hpp"

#include <fmt/core.h>

#include <utility>

namespace raywire {
namespace {

/// A slot is held into the next match only for an outage that its player may still be riding out.
constexpr Duration recent_outage = std::chrono::minutes{1};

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
    const auto cache = std::make_shared<std::optional<PvsCache>>();
    hooks_.in_background(
        [level, layout, cache, rules = settings_.rules, players = settings_.max_players] {
            *layout = std::make_shared<Layout>(level->shared_level(), rules);
            if (!level->level().terrain.is_endless()) {
                *cache = PvsCache::for_players(level->level().terrain_for(rules), players);
            }
        },
        [this, level, layout, cache, keep_places, then = std::move(then)] {
            start_level(level, *layout, keep_places, std::move(*cache));
            then();
        });
}

void Server::start_level(SharedPack level, SharedLayout layout, bool keep_places,
                         std::optional<PvsCache> cache) {
    if (!match_.arena().over) {
        save_game();
    }
    auto old = std::pair(std::exchange(pack_, std::move(level)), match_.layout());
    match_.change_level(std::move(layout), keep_places);
    // An endless level's terrain is the arena's own, and the map may have chosen another mode.
    if (const Terrain& terrain = match_.arena().terrain();
        !cache || &cache->terrain() != &terrain) {
        cache = PvsCache::for_players(terrain, terrain.is_endless() ? settings_.max_players : 0);
    }
    transport_.begin_level(match_.arena(), *pack_, std::move(*cache));
    // Even freeing a large map takes a good part of a tick.
    hooks_.in_background([old = std::move(old)]() mutable { old = {}; }, [] {});
    end_absences();

    log(fmt::format("playing {} ({})", info().map, name_of(match_.arena().rules.mode)));
    arrive();
    for (Client* client : clients_.all()) {
        if (client->player != nullptr) {
            send_level(*client);
        }
    }
}

void Server::arrive() {
    const std::optional<Chapter>& chapter = pack_->level().bundle.chapter;
    rotation_.arrive_at(chapter ? chapter->campaign.name : info().map);
    if (!mode_notice().empty()) {
        hooks_.log(Severity::warning, std::string(mode_notice()));
    }
    save_game();
}

void Server::save_game() const {
    const Arena& arena = match_.arena();
    if (const std::optional<Chapter>& chapter = arena.level->bundle.chapter;
        chapter && hooks_.save_game) {
        const auto players = arena.roster.all();
        const auto person = std::ranges::find(players, false, &Player::bot);
        const bool is_alone = settings_.is_single_player && person != players.end();
        hooks_.save_game(save_of(arena, is_alone ? *person : nullptr), chapter->campaign);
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
    if (!mode_notice().empty()) {
        broadcaster_.notify(client, std::string(mode_notice()));
    }
}

std::string_view Server::mode_notice() const {
    const Arena& arena = match_.arena();
    if (arena.streamed && settings_.rules.has_flags()) {
        return "An endless city has no bases for flags, so this match is played as teams";
    }
    if (arena.streamed && settings_.rules.is_coop()) {
        return "An endless city has no enemies, so this match is played as explore";
    }
    return arena.rules.is_coop() && !arena.map().is_for_coop()
               ? "This map has no enemies and no exit: for co-op, try the map called campaign"
               : "";
}

void Server::start_next_match() {
    maps_skipped_ = 0;
    if (const auto tally = count_map_votes(clients_); tally.votes > 0) {
        request_map(tally.choice, [this](const CommandResult& result) {
            if (!result.ok) {
                rotate();
            }
        });
    } else if (const std::optional<Chapter>& chapter = pack_->level().bundle.chapter) {
        // After the last level, a lone player is left with its tally, and a server plays on.
        const std::size_t next = next_level(match_.arena());
        const bool is_over = next == chapter->campaign.levels.size();
        if (!is_over || !settings_.is_single_player) {
            go_on(chapter->campaign, is_over && rotation_.size() == 0 ? 0 : next);
        }
    } else {
        rotate();
    }
}

/// A level that cannot be loaded is skipped.
void Server::go_on(const Campaign& campaign, std::size_t index) {
    if (index == campaign.levels.size()) {
        rotate();
        return;
    }
    request_map(
        campaign.name_of_level(index), [this, campaign, index](const CommandResult& result) {
            if (!result.ok) {
                broadcaster_.notify_all(
                    fmt::format("Level {} could not be loaded: the log says why", index + 1));
                go_on(campaign, campaign.level_after(index));
            }
        });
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
    // Clients take a secret to be open for as long as they are in its level.
    const Rules& rules = match_.arena().rules;
    if (playable_on(pack_->level().bundle, settings_.rules) == rules && !rules.is_coop()) {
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
