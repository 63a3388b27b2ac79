// Moves packets between the server and its clients: opens what comes, and sends what is due.
#pragma once

#include "server/host/closing_connections.hpp"
#include "server/host/counters.hpp"
#include "server/host/event_broadcaster.hpp"
#include "server/host/load_shedder.hpp"

namespace raywire {

class Transport {
public:
    /// `counters` must outlive the transport.
    Transport(SendDatagram send, Counters& counters);

    /// From now on, snapshots are of the arena's present level, which gets the next serial.
    void begin_level(const Arena& arena, const LevelPack& pack, PvsCache cache);
    LevelSerial level_serial() const { return serial_; }

    void send(const Address& to, Bytes datagram);

    /// Takes in a sealed datagram's commands and acknowledgements, and follows its sender to a new
    /// address. Null where it was refused.
    const Packet* receive(Client& client, const Address& from, Bytes datagram, Time now);
    /// Call each tick, after the match's.
    void transmit(std::span<Client* const> clients, EventBroadcaster& broadcaster,
                  SnapshotPace pace, Time now);

    /// Sends the client its pending goodbye, and again whenever `receive_closed` hears from it.
    void close(Client& client, Time now);
    /// For a sealed datagram of no present client.
    void receive_closed(const Address& from, Bytes datagram, Time now);
    const ClosingConnections& closing() const { return closing_; }

private:
    void follow(Client& client, const Address& from, const Packet& packet, std::size_t size);
    void take_input(Client& client, const Input& input) const;
    void feed_download(Client& client, EventBroadcaster& broadcaster);
    void feed_chunks(Client& client, EventBroadcaster& broadcaster, Time now) const;
    void send_stream(Client& client, Time now);
    void send_snapshot(Client& client, EventBroadcaster& broadcaster, Time now);
    void send_packet(Client& client, const Payload& payload, Time now);

    SendDatagram send_;
    Counters* counters_;
    const Arena* arena_ = nullptr;
    const LevelPack* pack_ = nullptr;
    LevelSerial serial_{};
    std::optional<SnapshotMaker> maker_;
    std::vector<Client*> due_;
    std::vector<Client*> loading_;
    ClosingConnections closing_;
    SnapshotPace pace_;
    Snapshot snapshot_;
    PacketScratch scratch_;
};

} // namespace raywire
