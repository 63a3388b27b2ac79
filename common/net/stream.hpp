// The reliable, ordered stream of messages that rides on a connection's packets.
//
// Messages, each behind a 4-byte length, make one run of bytes. That is cut into numbered
// segments, and a segment is sent again until it is acknowledged.
#pragma once

#include "common/net/datagram.hpp"
#include "common/rules/units.hpp"

#include <vector>

namespace raywire {

constexpr std::size_t max_segment_bytes = 1024;
constexpr std::size_t max_window = 128;

/// What the receiver of one direction is ready to hold.
struct StreamLimits {
    std::size_t window = 0; ///< Segments, counted from the first that is missing.
    std::size_t max_message_bytes = 0;
};
constexpr StreamLimits to_client{.window = max_window, .max_message_bytes = 256 << 10};
constexpr StreamLimits to_server{.window = 8, .max_message_bytes = 4 << 10};

struct Segment {
    std::uint16_t number = 0;
    Bytes bytes;
};

struct StreamAck {
    std::uint16_t next = 0; ///< Every segment before it has arrived.
    Bytes later;            ///< Bit i: so has segment `next` + i.
};

class StreamSender {
public:
    explicit StreamSender(StreamLimits limits);

    void push(Bytes message);
    /// Bytes that are not acknowledged yet.
    std::size_t backlog() const { return buffer_.size() - acknowledged_; }

    /// Whether `next_segment` would give one, with room for any.
    bool has_due(Time now, Duration patience) const;
    /// The oldest segment that has waited longer than `patience`, or else a new one, in at most
    /// `room` bytes. It is valid until the next `push` or `acknowledge`.
    std::optional<Segment> next_segment(std::size_t room, Time now, Duration patience);
    void acknowledge(const StreamAck& ack);

private:
    struct InFlight {
        std::size_t offset = 0;
        std::size_t size = 0;
        Time sent_at;
        bool arrived = false;
    };
    std::vector<InFlight>::const_iterator overdue(Time now, Duration patience) const;
    bool can_cut() const { return cut_ < buffer_.size() && in_flight_.size() < window_; }
    void reclaim();

    std::size_t window_;
    std::vector<std::uint8_t> buffer_;
    std::size_t acknowledged_ = 0; ///< Offsets into `buffer_`.
    std::size_t cut_ = 0;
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
    /// The other side announced a message past the limit. Nothing more will come.
    bool broken() const { return broken_; }

private:
    std::vector<std::uint8_t>& slot(std::int64_t number) { return early_[number % early_.size()]; }

    std::size_t max_message_bytes_;
    std::int64_t next_ = 0;
    std::vector<std::vector<std::uint8_t>> early_; ///< A ring of segments that came out of order.
    std::size_t early_count_ = 0;
    std::vector<std::uint8_t> ordered_;
    std::size_t popped_ = 0;
    std::vector<std::uint8_t> message_;
    std::array<std::uint8_t, max_window / 8> ack_bits_{};
    bool broken_ = false;
};

} // namespace raywire
