#include "common/net/stream.hpp"

#include <utility>

namespace raywire {
namespace {

using Length = std::uint32_t;

/// Enough for the messages of ordinary play, which then allocate nothing.
constexpr std::size_t usual_bytes = 2048;

} // namespace

StreamSender::StreamSender(StreamLimits limits) : window_(limits.window) {
    buffer_.reserve(usual_bytes);
    in_flight_.reserve(to_server.window);
}

void StreamSender::push(Bytes message) {
    const std::size_t start = buffer_.size();
    buffer_.resize(start + sizeof(Length));
    store_little_endian(static_cast<Length>(message.size()), &buffer_[start]);
    buffer_.insert(buffer_.end(), message.begin(), message.end());
}

std::vector<StreamSender::InFlight>::const_iterator StreamSender::overdue(Time now,
                                                                          Duration rto) const {
    return std::ranges::find_if(in_flight_, [&](const InFlight& segment) {
        return !segment.sacked && now - segment.sent_at > rto;
    });
}

std::size_t StreamSender::bytes_in_flight(Time now, Duration rto) const {
    std::size_t bytes = 0;
    for (const InFlight& segment : in_flight_) {
        bytes += !segment.sacked && now - segment.sent_at <= rto ? segment.size : 0;
    }
    return bytes;
}

bool StreamSender::has_due(Time now, Duration rto) const {
    return can_send_new() || overdue(now, rto) != in_flight_.end();
}

std::optional<Segment> StreamSender::next_segment(std::size_t room, Time now, Duration rto) {
    const std::size_t index = overdue(now, rto) - in_flight_.begin();
    if (index == in_flight_.size()) {
        const std::size_t size = std::min(buffer_.size() - unsent_, max_segment_bytes);
        if (!can_send_new() || size > room) {
            return std::nullopt;
        }
        in_flight_.push_back({.offset = unsent_, .size = size});
        unsent_ += size;
    }
    InFlight& segment = in_flight_[index];
    if (segment.size > room) {
        return std::nullopt;
    }
    segment.sent_at = now;
    return Segment{static_cast<std::uint16_t>(first_in_flight_ + index),
                   {&buffer_[segment.offset], segment.size}};
}

std::size_t StreamSender::acknowledge(const StreamAck& ack) {
    const std::int64_t done = unwrap_sequence(ack.next, first_in_flight_) - first_in_flight_;
    if (in_flight_.empty() || done < 0 || done > std::ssize(in_flight_)) {
        return 0;
    }
    std::size_t delivered = 0;
    const auto mark = [&delivered](InFlight& segment) {
        delivered += std::exchange(segment.sacked, true) ? 0 : segment.size;
    };
    std::for_each_n(in_flight_.begin(), done, mark);
    in_flight_.erase(in_flight_.begin(), in_flight_.begin() + done);
    first_in_flight_ += done;
    for (std::size_t i = 0; i < std::min(in_flight_.size(), 8 * ack.selective.size()); ++i) {
        if ((ack.selective[i / 8] >> (i % 8) & 1) != 0) {
            mark(in_flight_[i]);
        }
    }
    if (!in_flight_.empty()) {
        // The cumulative acknowledgement says that it is missing; a SACK for it would stall the
        // stream for good.
        in_flight_.front().sacked = false;
    }
    acknowledged_ = in_flight_.empty() ? unsent_ : in_flight_.front().offset;
    reclaim();
    return delivered;
}

void StreamSender::reclaim() {
    if (acknowledged_ < backlog()) {
        return;
    }
    buffer_.erase(buffer_.begin(), buffer_.begin() + static_cast<std::ptrdiff_t>(acknowledged_));
    for (InFlight& segment : in_flight_) {
        segment.offset -= acknowledged_;
    }
    unsent_ -= acknowledged_;
    acknowledged_ = 0;
    if (buffer_.empty() && buffer_.capacity() > 8 * usual_bytes) {
        // A download is over; a server with thousands of players must not keep its memory.
        buffer_.shrink_to_fit();
        buffer_.reserve(usual_bytes);
    }
}

StreamReceiver::StreamReceiver(StreamLimits limits)
    : max_message_bytes_(limits.max_message_bytes), out_of_order_(limits.window) {
    ordered_.reserve(usual_bytes);
    message_.reserve(usual_bytes);
}

void StreamReceiver::receive(const Segment& segment) {
    const std::int64_t number = unwrap_sequence(segment.number, next_);
    if (broken_ || segment.bytes.empty() || number < next_ ||
        number >= next_ + std::ssize(out_of_order_)) {
        return;
    }
    if (number > next_) {
        out_of_order_count_ += slot(number).empty() ? 1 : 0;
        slot(number).assign(segment.bytes.begin(), segment.bytes.end());
        return;
    }
    ordered_.insert(ordered_.end(), segment.bytes.begin(), segment.bytes.end());
    while (!slot(++next_).empty()) {
        ordered_.insert(ordered_.end(), slot(next_).begin(), slot(next_).end());
        slot(next_).clear();
        --out_of_order_count_;
    }
}

StreamAck StreamReceiver::ack() {
    std::size_t used = 0;
    if (out_of_order_count_ > 0) {
        sack_bits_ = {};
        for (std::int64_t i = 1; i < std::ssize(out_of_order_); ++i) {
            if (!slot(next_ + i).empty()) {
                sack_bits_[i / 8] |= static_cast<std::uint8_t>(1 << (i % 8));
                used = i / 8 + 1;
            }
        }
    }
    return {static_cast<std::uint16_t>(next_), {sack_bits_.data(), used}};
}

std::optional<Bytes> StreamReceiver::pop() {
    const Bytes unread = Bytes(ordered_).subspan(popped_);
    if (unread.size() >= sizeof(Length)) {
        const std::size_t size = load_little_endian<Length>(unread.data());
        broken_ = size > max_message_bytes_;
        if (!broken_ && unread.size() >= sizeof(Length) + size) {
            const Bytes message = unread.subspan(sizeof(Length), size);
            message_.assign(message.begin(), message.end());
            popped_ += sizeof(Length) + size;
            return message_;
        }
    }
    ordered_.erase(ordered_.begin(), ordered_.begin() + static_cast<std::ptrdiff_t>(popped_));
    popped_ = 0;
    return std::nullopt;
}

} // namespace raywire
