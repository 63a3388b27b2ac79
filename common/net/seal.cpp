#include "common/net/seal.hpp"

#include <limits>
#include <stdexcept>

namespace raywire {
namespace {

constexpr std::uint8_t sealed_type = 1;
constexpr std::size_t id_offset = 1;
constexpr std::size_t counter_offset = 5;

} // namespace

std::optional<ConnectionId> connection_id_of(Bytes datagram) {
    if (datagram.size() < sealed_header_bytes + tag_bytes || datagram.size() > max_datagram_bytes ||
        datagram[0] != sealed_type) {
        return std::nullopt;
    }
    return ConnectionId{load_little_endian<std::uint32_t>(&datagram[id_offset])};
}

void Seal::close(Bytes packet, Datagram& out) {
    if (packet.size() > max_packet_bytes) {
        throw std::logic_error("a packet is too large for one datagram");
    }
    out.storage[0] = sealed_type;
    store_little_endian(static_cast<std::uint32_t>(id_), &out.storage[id_offset]);
    store_little_endian(sent_, &out.storage[counter_offset]);
    encrypt(cipher_, keys_.send, sent_++, {out.storage.data(), sealed_header_bytes}, packet,
            &out.storage[sealed_header_bytes]);
    out.size = sealed_header_bytes + packet.size() + tag_bytes;
}

Seal::Opened Seal::open(Bytes datagram, Datagram& packet) {
    if (connection_id_of(datagram) != id_) {
        return Opened::refused;
    }
    const auto counter = load_little_endian<std::uint64_t>(&datagram[counter_offset]);
    const bool newest = counter >= expected_;
    const std::uint64_t age = newest ? 0 : expected_ - 1 - counter;
    if (counter == std::numeric_limits<std::uint64_t>::max() || age >= replay_window ||
        (!newest && seen_[age]) ||
        !decrypt(cipher_, keys_.receive, counter, datagram.first(sealed_header_bytes),
                 datagram.subspan(sealed_header_bytes), packet.storage.data())) {
        return Opened::refused;
    }
    packet.size = datagram.size() - sealed_header_bytes - tag_bytes;
    if (newest) {
        seen_ <<= std::min<std::uint64_t>(counter + 1 - expected_, replay_window);
        expected_ = counter + 1;
    }
    seen_[age] = true;
    ++opened_;
    return newest ? Opened::newest : Opened::late;
}

} // namespace raywire
