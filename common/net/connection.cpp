#include "common/net/connection.hpp"

namespace raywire {
namespace {

using std::chrono::milliseconds;

constexpr milliseconds max_rtt{2000};
constexpr std::uint64_t packets_in_loss_sample = 32;

std::uint16_t low_milliseconds(Duration duration) {
    return static_cast<std::uint16_t>(std::chrono::round<milliseconds>(duration).count());
}

} // namespace

Connection::Connection(Side side, const Seal& seal)
    : seal_(seal), outbox_(side == Side::server ? to_client : to_server),
      inbox_(side == Side::server ? to_server : to_client) {}

Connection::Arrival Connection::receive(Bytes datagram, Time now, Tick tick,
                                        PacketScratch& scratch) {
    const Seal::Opened opened = seal_.open(datagram, scratch.opened);
    if (opened == Seal::Opened::refused) {
        return {};
    }
    const Packet* packet = scratch.codec.read(scratch.opened.bytes(), tick);
    if (packet == nullptr) {
        return {};
    }
    // A packet with only a path token has no valid acknowledgements or timestamps.
    const bool lone_token = packet->path_token != 0 && !packet->header.echo;
    if (!lone_token) {
        congestion_.on_delivered(outbox_.acknowledge(packet->header.ack));
        if (opened == Seal::Opened::newest) {
            update_rtt_and_loss(packet->header, now);
        }
    }
    for (const Segment& segment : packet->segments) {
        inbox_.receive(segment);
    }
    return {packet, opened == Seal::Opened::newest};
}

Bytes Connection::send(const Payload& payload, Time now, PacketScratch& scratch) {
    PacketCodec& codec = scratch.codec;
    codec.begin(payload);
    while (has_segments_due(now)) {
        const auto segment = outbox_.next_segment(codec.room(), now, retransmission_timeout());
        if (!segment) {
            break;
        }
        codec.add(*segment);
        congestion_.on_sent(segment->bytes.size(), now);
    }
    PacketHeader header{.clock = low_milliseconds(now.time_since_epoch()), .ack = inbox_.ack()};
    if (peer_clock_) {
        header.echo = *peer_clock_ + low_milliseconds(now - peer_clock_at_);
    }
    seal_.close(codec.finish(header), scratch.sealed);
    return scratch.sealed.bytes();
}

Bytes Connection::send_path_token(std::uint32_t token, PacketScratch& scratch) {
    scratch.codec.begin({.path_token = token});
    seal_.close(scratch.codec.finish({}), scratch.sealed);
    return scratch.sealed.bytes();
}

bool Connection::has_segments_due(Time now) const {
    const Duration rto = retransmission_timeout();
    return outbox_.has_due(now, rto) && congestion_.allows(outbox_.bytes_in_flight(now, rto), now);
}

Duration Connection::retransmission_timeout() const {
    // The constant allows for a delayed acknowledgement: it rides on the peer's next packet, a few
    // ticks later at most.
    return smoothed_rtt_.value_or(milliseconds{150}) * 5 / 4 + milliseconds{50};
}

void Connection::update_rtt_and_loss(const PacketHeader& header, Time now) {
    peer_clock_ = header.clock;
    peer_clock_at_ = now;
    if (header.echo) {
        const milliseconds measured{
            static_cast<std::int16_t>(low_milliseconds(now.time_since_epoch()) - *header.echo)};
        Duration sample = std::clamp(measured, milliseconds{0}, max_rtt);
        congestion_.on_round_trip(sample, now);
        if (smoothed_rtt_) {
            // Clamp outliers, so that packets delayed by a stall do not inflate the moving average.
            sample = std::min(sample, 2 * *smoothed_rtt_ + milliseconds{100});
        }
        smoothed_rtt_ = (smoothed_rtt_.value_or(sample) * 15 + sample) / 16;
    }

    if (const auto expected = seal_.expected() - expected_before_;
        expected >= packets_in_loss_sample) {
        const auto arrived = static_cast<float>(seal_.opened() - opened_before_);
        loss_ += (std::max(0.0F, 1 - arrived / static_cast<float>(expected)) - loss_) / 3;
        expected_before_ = seal_.expected();
        opened_before_ = seal_.opened();
    }
}

} // namespace raywire
