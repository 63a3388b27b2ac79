#include "server/host/server.hpp"

#include <fmt/core.h>

#include <limits>
#include <utility>

namespace raywire {
namespace {

using namespace std::chrono_literals;

constexpr Ticks review_interval{15};
/// A server that falls further behind than this gives up on the time that it has lost.
constexpr Ticks longest_catch_up{15};
/// The longest interpolation delay, and then a command that is lost a few times.
constexpr auto longest_view_delay = 280ms;
/// A client that named the same snapshot for ever would walk through everyone.
constexpr Ticks oldest_basis = 1s;
constexpr Rate guess_rate{10s, 5};

/// Whether someone is at the controls. The turn that a client makes by itself at a spawn is no
/// sign.
bool shows_life(const Command& command, Angle last_heading, const Player& player) {
    return command.forward != 0 || command.strafe != 0 || command.fire || command.use ||
           command.weapon ||
           (command.heading != last_heading && command.heading != player.spawn_heading);
}

} // namespace

Server::Server(ServerSettings settings, SharedPack level, const KeyPair& identity,
               ServerHooks hooks, std::uint64_t seed)
    : hooks_(std::move(hooks)), pack_(std::move(level)),
      match_(pack_->shared_level(), settings.rules, seed), bots_(seed + 1),
      handshakes_(identity, clients_, counters_), broadcaster_(match_, clients_),
      transport_(hooks_.send, counters_),
      announcer_(hooks_, std::bind_front(&Transport::send, &transport_)), guesses_(guess_rate) {
    apply(std::move(settings));
    transport_.begin_level(match_.arena(), *pack_,
                           PvsCache::for_players(match_.arena().terrain(), settings_.max_players));
    arrive();
}

void Server::receive(const Address& from, Bytes datagram, Time now) {
    now_ = now;
    ++counters_.datagrams_in;
    counters_.bytes_in += datagram.size();
    if (const auto id = connection_id_of(datagram); !id) {
        receive_plain(from, datagram);
    } else if (Client* client = clients_.find(*id)) {
        receive_sealed(*client, from, datagram);
    } else {
        transport_.receive_closed(from, datagram, now);
    }
}

void Server::prefetch_client(Bytes datagram) const {
    if (const auto id = connection_id_of(datagram)) {
        clients_.prefetch(*id);
    }
}

int Server::update(Time now) {
    return run_due_ticks(now, std::numeric_limits<int>::max());
}

bool Server::step(Time now) {
    if (run_due_ticks(now, 1) == 0) {
        return false;
    }
    shedder_.observe(next_tick() && *next_tick() <= now);
    if (shedder_.pace() != SnapshotPace{} &&
        (!warned_of_overload_ || now > *warned_of_overload_ + 5min)) {
        warned_of_overload_ = now;
        hooks_.log(Severity::warning, "the server cannot keep up, so it sends fewer snapshots: "
                                      "allow fewer players or bots, or give it a faster core");
    }
    return true;
}

int Server::run_due_ticks(Time now, int most) {
    now_ = now;
    if (!next_tick()) {
        epoch_.reset();
    } else if (!epoch_ || now - *next_tick() > longest_catch_up) {
        epoch_ = now - std::chrono::ceil<Duration>(match_.arena().tick + Ticks{1});
    }
    int count = 0;
    for (auto due = next_tick(); due && *due <= now && count < most; due = next_tick()) {
        tick();
        ++count;
    }
    announcer_.update(occupancy(), now);
    return count;
}

std::optional<Time> Server::next_tick() const {
    if (clients_.all().empty() && bots_.size() == 0) {
        return std::nullopt;
    }
    return epoch_ ? *epoch_ + std::chrono::ceil<Duration>(match_.arena().tick + Ticks{1}) : now_;
}

void Server::shut_down(const std::string& reason) {
    save_game();
    for (Client* client : clients_.all()) {
        client->dismiss(reason);
    }
    drop_the_departed();
    shut_down_at_ = now_;
}

bool Server::is_saying_goodbye() const {
    return shut_down_at_ && transport_.closing().awaits_any_since(*shut_down_at_);
}

void Server::apply(ServerSettings settings) {
    settings_ = std::move(settings);
    settings_.name = printable_line(settings_.name, max_title_bytes);
    rotation_.set_maps(settings_.rotation, settings_.extra_votable);
    announcer_.set_masters(settings_.masters);
    fill_with_bots();
}

void Server::set_climate(const Climate& climate) {
    match_.set_climate(climate);
    broadcaster_.announce_climate();
}

void Server::announce(const std::string& text) {
    broadcaster_.notify_all(text);
    log(text);
}

void Server::kick(PlayerId id, const std::string& reason) {
    if (Client* client = clients_.of_player(id)) {
        client->dismiss(reason);
    } else if (!match_.player_with(id).bot) {
        release_slots([id](const Absence& absence) { return absence.held->id == id; });
    } else {
        bots_.dismiss(match_, id);
        settings_.bots = static_cast<int>(bots_.size());
        broadcaster_.standings_changed();
    }
}

void Server::set_muted(Client& client, bool muted) {
    muted_.lift(client);
    if (muted) {
        muted_.add(client, clients_);
    }
    client.member.muted = muted;
    announce(fmt::format("{} {}", client.player->name, muted ? "is muted" : "may chat again"));
}

void Server::set_bans(BanList bans) {
    bans_ = std::move(bans);
    for (Client* client : clients_.all()) {
        if (const auto* ban = bans_.find(client->address); ban != nullptr && !client->is_admin) {
            client->dismiss(ban->sentence());
        }
    }
    release_slots(
        [this](const Absence& absence) { return bans_.find(absence.subscriber) != nullptr; });
}

void Server::receive_plain(const Address& from, Bytes datagram) {
    const auto request = read_plain(datagram);
    if (const auto* query = request ? std::get_if<plain::Query>(&*request) : nullptr) {
        if (is_within_reach(from) && takes_request(from)) {
            transport_.send(
                from, HandshakeHandler::answer_query({query->nonce, info()}, datagram.size()));
        }
    } else if (const auto* hello = request ? std::get_if<plain::Hello>(&*request) : nullptr) {
        if (takes_request(from)) {
            transport_.send(from,
                            is_within_reach(from)
                                ? handshakes_.answer_hello(*hello, datagram.size(), from,
                                                           settings_.connections_per_address, now_)
                                : handshakes_.refuse_outsider(*hello, datagram.size()));
        }
    } else {
        receive_out_of_band(from, datagram);
    }
}

bool Server::is_within_reach(const Address& from) const {
    return settings_.allowed_networks.empty() || is_in_any(settings_.allowed_networks, from);
}

bool Server::takes_request(const Address& from) {
    if (shut_down_at_ || !handshakes_.allows(from, now_)) {
        return false;
    }
    if (!next_tick()) {
        release_old_slots(); // Asleep, it has had no tick to do so.
    }
    return true;
}

void Server::receive_sealed(Client& client, const Address& from, Bytes datagram) {
    const Address before = client.address;
    const Packet* packet = transport_.receive(client, from, datagram, now_);
    if (packet == nullptr) {
        return;
    }
    if (client.address != before && client.player != nullptr) {
        if (const auto* ban = bans_.find(client.address)) {
            client.dismiss(ban->sentence());
        }
    }
    const bool leaves = packet->goodbye.has_value();
    StreamReceiver& inbox = client.connection.inbox();
    while (const auto bytes = inbox.pop()) {
        if (const auto message = read_client_message(*bytes); !message) {
            ++counters_.refused(Refusal::malformed);
            client.dismiss("the server could not read a message from this client");
        } else if (!client.pending_goodbye) {
            handle(client, *message);
        }
    }
    if (inbox.broken()) {
        client.dismiss("this client sent a message that is too large");
    }
    if (leaves) {
        client.dismiss({});
    }
}

void Server::tick() {
    if (match_.next_match_due() && !on_map_) {
        start_next_match();
    }
    if (match_.arena().tick % review_interval == Ticks{0}) {
        review_players();
        settle_votes();
    }
    const bool was_over = match_.arena().over;
    match_.begin_tick();
    run_commands();
    bots_.play(match_, settings_.skill);
    match_.end_tick();
    if (match_.arena().over && !was_over) {
        save_game();
    }
    broadcaster_.report();
    transport_.transmit(clients_.all(), broadcaster_, shedder_.pace(), now_);
    drop_the_departed();
}

void Server::run_commands() {
    const auto clients = clients_.all();
    for (std::size_t i = 0; i < clients.size(); ++i) {
        // Software prefetching, in stages: each reads a pointer that the stage before has fetched.
        const auto later = [&](std::size_t by) -> const Client& {
            return *clients[std::min(i + by, clients.size() - 1)];
        };
        later(4).prefetch();
        if (const Player* player = later(2).player) {
            prefetch_object(player->position);
            prefetch_object(player->contact);
        }
        if (const LevelState& level = later(2).level; level.has_new_basis()) {
            level.history.prefetch_list();
        }
        if (const LevelState& level = later(1).level; level.has_new_basis()) {
            level.history.prefetch_entities(level.commands.next().basis);
        }
        later(1).level.collisions.prefetch_bodies();
        if (Client& client = *clients[i]; client.is_playing()) {
            for (int left = client.level.commands.begin_tick(); left > 0; --left) {
                run_next_command(client);
            }
        }
    }
}

void Server::run_next_command(Client& client) {
    LevelState& level = client.level;
    const Arena& arena = match_.arena();
    Command command = level.commands.pop();
    ++counters_.commands;
    if (shows_life(command, std::exchange(client.last_heading, command.heading), *client.player)) {
        client.last_active = arena.tick;
    }
    // No honest client shows the others later than this, and nobody may shoot into an older past.
    const FineTicks latest =
        client.connection.round_trip() + longest_view_delay + Ticks{level.commands.waiting()};
    command.seen_at = std::max(command.seen_at, arena.tick - latest);

    CollisionView& view = level.collisions;
    if (const Snapshot* basis =
            command.basis > view.basis() ? level.history.find(command.basis) : nullptr) {
        view.learn(*basis, level.commands.done(), arena.terrain());
    }
    if (command.basis == Tick{0} || command.basis != view.basis() ||
        arena.tick - view.basis() > oldest_basis) {
        match_.run(*client.player, command);
        return;
    }
    const Surroundings known = view.begin_step(arena.terrain(), client.player->position);
    match_.run(*client.player, command, &known);
    view.end_step();
}

void Server::fill_with_bots() {
    bots_.resize(match_, std::clamp(settings_.max_players - human_count_, 0, settings_.bots));
    broadcaster_.standings_changed();
}

} // namespace raywire
