#include "server/host/transport.hpp"

#include "common/net/prefetch.hpp"

namespace raywire {
namespace {

using namespace std::chrono_literals;

/// A download is fed to the stream only as fast as it drains.
constexpr std::size_t upload_backlog = 144 << 10;
/// Chunks wait beyond this, so that a slow link is not sent those that its player has left behind.
constexpr std::size_t chunk_backlog = 16 << 10;
constexpr int most_chunks_a_snapshot = 8;
constexpr int most_stream_packets_a_tick = 24;
constexpr auto keep_alive = 50ms;
constexpr int goodbye_copies = 3;
/// A map may put any number of enemies in sight. In co-op, a snapshot that would take a player past
/// this many bytes, with the headers of IPv6 and UDP, waits for the next turn.
constexpr Rate coop_bandwidth{Duration{1s} / 11'200, 500};
constexpr int header_bytes = 48;

} // namespace

Transport::Transport(SendDatagram send, Counters& counters)
    : send_(std::move(send)), counters_(&counters) {}

void Transport::begin_level(const Arena& arena, const LevelPack& pack, PvsCache cache) {
    arena_ = &arena;
    pack_ = &pack;
    serial_ = static_cast<LevelSerial>(static_cast<int>(serial_) + 1);
    maker_.emplace(arena, std::move(cache));
}

void Transport::send(const Address& to, Bytes datagram) {
    if (!datagram.empty()) {
        ++counters_->datagrams_out;
        counters_->bytes_out += datagram.size();
        send_(to, datagram);
    }
}

const Packet* Transport::receive(Client& client, const Address& from, Bytes datagram, Time now) {
    client.level.history.prefetch_list();
    if (client.player != nullptr) {
        prefetch_object(client.player->presence);
    }
    const auto [packet, newest] = client.connection.receive(datagram, now, arena_->tick, scratch_);
    if (packet == nullptr) {
        return nullptr;
    }
    client.last_heard = now;
    if (packet->input && packet->input->level == serial_ && client.is_playing()) {
        take_input(client, *packet->input);
    }
    if (newest && from != client.address) {
        follow(client, from, *packet, datagram.size());
    }
    return packet;
}

/// A client could forge its source address to aim its snapshots at a stranger. So a new address
/// gets only a token, and no more bytes than came from it, until the token comes back from there.
void Transport::follow(Client& client, const Address& from, const Packet& packet,
                       std::size_t size) {
    if (!client.probe || client.probe->address != from) {
        client.probe = {from, random_number() | 1};
    } else if (packet.path_token == client.probe->token) {
        client.address = from;
        client.probe.reset();
        return;
    }
    const Bytes challenge = client.connection.send_path_token(client.probe->token, scratch_);
    // A keep-alive is smaller than the token, so it may take two of them to pay for one.
    if (std::size_t& credit = client.probe->credit; (credit += size) >= challenge.size()) {
        credit -= challenge.size();
        send(from, challenge);
    }
}

void Transport::take_input(Client& client, const Input& input) const {
    LevelState& level = client.level;
    level.commands.receive(input);
    if (input.snapshot) {
        const Tick tick{unwrap_sequence(*input.snapshot, arena_->tick.count())};
        if (level.history.find(tick) != nullptr) {
            level.acknowledged = tick;
            // Commands that still wait may name the snapshots before it.
            const Tick basis = level.collisions.basis();
            level.history.forget_before(basis != Tick{0} ? std::min(tick, basis + Ticks{1}) : tick);
        }
    }
}

void Transport::transmit(std::span<Client* const> clients, EventBroadcaster& broadcaster,
                         SnapshotPace pace, Time now) {
    pace_ = pace;
    due_.clear();
    loading_.clear();
    for (Client* client : clients) {
        if (!client->is_playing()) {
            loading_.push_back(client);
        } else if ((arena_->tick + Ticks{static_cast<int>(client->player->id)}) % pace.interval ==
                   Ticks{0}) {
            // A share of the players is served on each tick, which evens the load.
            if (!arena_->rules.is_coop() || client->bandwidth.has_token(coop_bandwidth, now)) {
                due_.push_back(client);
            }
        }
    }
    for (std::size_t i = 0; i < due_.size(); ++i) {
        // Software prefetching, in stages: each reads a pointer that the stage before has fetched.
        const auto later = [&](std::size_t by) -> const Client& {
            return *due_[std::min(i + by, due_.size() - 1)];
        };
        later(3).prefetch();
        later(2).level.history.prefetch_list();
        later(1).level.history.prefetch_entities(later(1).level.acknowledged.value_or(Tick{0}));
        prefetch_object(later(1).known_players);
        maker_->prefetch_for(*later(1).player, *later(2).player);
        if (arena_->streamed) {
            feed_chunks(*due_[i], broadcaster, now);
        }
        send_snapshot(*due_[i], broadcaster, now);
        send_stream(*due_[i], now);
    }
    // Downloads go last, so that no snapshot queues behind them.
    if (!CongestionControl::is_time_to_drain(now)) {
        for (Client* client : loading_) {
            feed_download(*client, broadcaster);
            send_stream(*client, now);
        }
    }
}

void Transport::feed_download(Client& client, EventBroadcaster& broadcaster) {
    while (client.connection.outbox().backlog() < upload_backlog) {
        const auto part =
            client.level.upload.next(*pack_, client.compatibility.map_dialect(), serial_);
        if (!part) {
            break;
        }
        broadcaster.tell(client, *part);
    }
}

void Transport::feed_chunks(Client& client, EventBroadcaster& broadcaster, Time now) const {
    for (int i = 0;
         i < most_chunks_a_snapshot && client.connection.outbox().backlog() < chunk_backlog; ++i) {
        const auto chunk =
            client.level.chunks.next(arena_->terrain(), client.player->position, now);
        if (!chunk) {
            break;
        }
        broadcaster.tell(client, *chunk);
    }
}

void Transport::send_stream(Client& client, Time now) {
    const Connection& connection = client.connection;
    for (int i = 0; i < most_stream_packets_a_tick && connection.has_segments_due(now); ++i) {
        send_packet(client, {}, now);
    }
    if (now >= client.last_sent + keep_alive) {
        send_packet(client, {}, now);
    }
}

void Transport::close(Client& client, Time now) {
    const Goodbye& goodbye = client.pending_goodbye.value();
    const bool has_left = goodbye.reason.empty();
    const Bytes datagram = client.connection.send({.goodbye = &goodbye}, now, scratch_);
    for (int i = 0; i < (has_left ? 1 : goodbye_copies); ++i) {
        send(client.address, datagram);
    }
    closing_.add(client.connection.seal(), datagram, has_left, now);
}

void Transport::receive_closed(const Address& from, Bytes datagram, Time now) {
    send(from, closing_.answer(datagram, now, scratch_));
}

void Transport::send_snapshot(Client& client, EventBroadcaster& broadcaster, Time now) {
    LevelState& level = client.level;
    const Duration round_trip = client.connection.round_trip();
    client.player->ping = std::chrono::round<std::chrono::milliseconds>(round_trip);
    // The client draws from this snapshot until the next arrives, or the one after a lost one.
    // A slower pace is not allowed for, since the wider PVS would add to the overload.
    const Ticks buffered = Ticks{level.commands.waiting()} + 2 * snapshot_interval;
    const auto turn = arena_->tick / pace_.interval + static_cast<int>(client.player->id);
    maker_->make({.player = *client.player,
                  .lead = round_trip + std::chrono::ceil<Duration>(buffered),
                  .acknowledged = level.acknowledged.value_or(Tick{0}),
                  .sent = *client.sent,
                  .near_only = turn % pace_.far_every != 0},
                 snapshot_);
    client.compatibility.adapt(snapshot_);
    snapshot_.level = serial_;
    snapshot_.command_done = static_cast<std::uint16_t>(level.commands.done());
    snapshot_.commands_waiting = static_cast<std::uint8_t>(level.commands.waiting());
    snapshot_.slow_down = level.commands.is_sending_too_fast();

    broadcaster.introduce_all(client, snapshot_);

    const bool has_baseline =
        level.acknowledged && arena_->tick - *level.acknowledged <= oldest_baseline;
    send_packet(client,
                {.snapshot = &snapshot_,
                 .baseline = has_baseline ? level.history.find(*level.acknowledged) : nullptr},
                now);
    level.history.keep(snapshot_);
    ++counters_->snapshots;
}

void Transport::send_packet(Client& client, const Payload& payload, Time now) {
    client.last_sent = now;
    const Bytes datagram = client.connection.send(payload, now, scratch_);
    if (arena_->rules.is_coop() && client.is_playing()) {
        client.bandwidth.spend(coop_bandwidth, now,
                               static_cast<int>(datagram.size()) + header_bytes);
    }
    send(client.address, datagram);
}

} // namespace raywire
