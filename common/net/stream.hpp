// The reliable, ordered stream of messages that a connection's packets carry.
//
// Messages, each with a 4-byte length prefix, form a byte stream, which is split into numbered
// segments. It is selective-repeat ARQ: a sliding window, with cumulative and selective
// acknowledgements (SACK), and each segment sent again after the retransmission timeout (RTO).
#pragma once

#include "common/net/datagram.hpp"
#include "common/rules/units.hpp"

#include <vector>

namespace raywire {

constexpr std::size_t max_segment_bytes = 1024;
constexpr std::size_t max_window = 128;

/// How much the receiver of one direction will buffer.
struct StreamLimits {
    std::size_t window = 0; ///< The receive window, in segments from the first missing one.
    std::size_t max_message_bytes = 0;
};
constexpr StreamLimits to_client{.window = max_window, .max_message_bytes = 256 << 10};
constexpr StreamLimits to_server{.window = 8, .max_message_bytes = 4 << 10};

struct Segment {
    std::uint16_t number = 0;
    Bytes bytes;
};

struct StreamAck {
    std::uint16_t next = 0; ///< Cumulative acknowledgement: every segment before it has arrived.
    Bytes selective;        ///< Selective acknowledgement: bit i is set if `next` + i has too.
};

class StreamSender {
public:
    explicit StreamSender(StreamLimits limits);

    void push(Bytes message);
    /// Bytes that are not acknowledged yet.
    std::size_t backlog() const { return buffer_.size() - acknowledged_; }
    /// Bytes that were sent within the last `rto`, and are not acknowledged yet.
    std::size_t bytes_in_flight(Time now, Duration rto) const;

    /// Whether `next_segment` would return one, given enough room.
    bool has_due(Time now, Duration rto) const;
    /// The oldest segment that has gone unacknowledged for longer than `rto`, or else a new one, in
    /// at most `room` bytes. It is valid until the next `push` or `acknowledge`.
    std::optional<Segment> next_segment(std::size_t room, Time now, Duration rto);
    /// Returns how many bytes are acknowledged for the first time.
    std::size_t acknowledge(const StreamAck& ack);

private:
    struct InFlight {
        std::size_t offset = 0;
        std::size_t size = 0;
        Time sent_at;
        bool sacked = false;
    };
    std::vector<InFlight>::const_iterator overdue(Time now, Duration rto) const;
    bool can_send_new() const { return unsent_ < buffer_.size() && in_flight_.size() < window_; }
    void reclaim();

    std::size_t window_;
    std::vector<std::uint8_t> buffer_;
    std::size_t acknowledged_ = 0; ///< The offset in `buffer_` of the first unacknowledged byte,
    std::size_t unsent_ = 0;       ///< and of the first that has never been sent.
    std::int64_t first_in_flight_ = 0;
    std::vector<InFlight> in_flight_;
};

class StreamReceiver {
public:
    explicit StreamReceiver(StreamLimits limits);

    void receive(const Segment& segment);
    /// Valid until the next call.
    StreamAck ack();

    /// The next whole message, aligned for FlatBuffers and valid until the next call. Call it until
    /// it gives none after each packet: that is what bounds the memory.
    std::optional<Bytes> pop();
    /// The peer announced a message over the size limit. Nothing more will be delivered.
    bool broken() const { return broken_; }

private:
    std::vector<std::uint8_t>& slot(std::int64_t number) {
        return out_of_order_[number % out_of_order_.size()];
    }

    std::size_t max_message_bytes_;
    std::int64_t next_ = 0;
    std::vector<std::vector<std::uint8_t>> out_of_order_; ///< The reorder buffer, a ring.
    std::size_t out_of_order_count_ = 0;
    std::vector<std::uint8_t> ordered_;
    std::size_t popped_ = 0;
    std::vector<std::uint8_t> message_;
    std::array<std::uint8_t, max_window / 8> sack_bits_{};
    bool broken_ = false;
};

} // namespace raywire
