// One end of an established connection: encryption, the reliable stream with its congestion
// control, and estimates of the round-trip time (RTT) and packet loss. It is the same on client and
// server, and knows no addresses.
#pragma once

#include "common/net/congestion.hpp"
#include "common/net/packet.hpp"
#include "common/net/seal.hpp"

namespace raywire {

/// Scratch space that all connections of a thread share, so that none allocates for a packet.
struct PacketScratch {
    PacketCodec codec;
    Datagram opened;
    Datagram sealed;
};

enum class Side : std::uint8_t { client, server };

class Connection {
public:
    struct Arrival {
        const Packet* packet = nullptr; ///< Null where the datagram was refused.
        /// False for a packet that was reordered behind a later one.
        bool newest = false;
    };

    Connection(Side side, const Seal& seal);

    ConnectionId id() const { return seal_.id(); }
    const Seal& seal() const { return seal_; }

    /// Processes the packet's acknowledgements and segments. Messages then come from `inbox`.
    Arrival receive(Bytes datagram, Time now, Tick tick, PacketScratch& scratch);
    /// A datagram with `payload`, and with as much of the stream as is due and fits.
    Bytes send(const Payload& payload, Time now, PacketScratch& scratch);
    /// The smallest datagram that carries `token`, for path validation.
    Bytes send_path_token(std::uint32_t token, PacketScratch& scratch);

    StreamSender& outbox() { return outbox_; }
    const StreamSender& outbox() const { return outbox_; }
    StreamReceiver& inbox() { return inbox_; }
    /// Whether the stream has something to send, and congestion control lets it.
    bool has_segments_due(Time now) const;

    /// The smoothed RTT; zero until it has been measured.
    Duration round_trip() const { return smoothed_rtt_.value_or(Duration{0}); }
    /// The fraction of the peer's recent datagrams that were lost.
    float loss() const { return loss_; }

private:
    Duration retransmission_timeout() const;
    void update_rtt_and_loss(const PacketHeader& header, Time now);

    Seal seal_;
    StreamSender outbox_;
    StreamReceiver inbox_;
    CongestionControl congestion_;
    std::optional<std::uint16_t> peer_clock_;
    Time peer_clock_at_;
    std::optional<Duration> smoothed_rtt_;
    float loss_ = 0;
    std::uint64_t expected_before_ = 0;
    std::uint64_t opened_before_ = 0;
};

} // namespace raywire
