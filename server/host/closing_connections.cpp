#include "server/host/closing_connections.hpp"

namespace raywire {
namespace {

constexpr Duration closing_time = std::chrono::minutes{1};

} // namespace

void ClosingConnections::add(const Seal& seal, Bytes goodbye, bool acknowledged, Time now) {
    const auto is_over = [now](const auto& entry) {
        return now > entry.second.since + closing_time;
    };
    if (now >= next_sweep_) {
        next_sweep_ = now + closing_time / 10;
        std::erase_if(closing_, is_over);
    }
    if (closing_.size() < 2 * player_limit) {
        closing_.insert_or_assign(
            seal.id(), Closing{seal, {goodbye.begin(), goodbye.end()}, now, acknowledged});
    }
}

Bytes ClosingConnections::answer(Bytes datagram, Time now, PacketScratch& scratch) {
    const auto found = closing_.find(connection_id_of(datagram).value());
    if (found == closing_.end() || now > found->second.since + closing_time ||
        found->second.seal.open(datagram, scratch.opened) == Seal::Opened::refused) {
        return {};
    }
    Closing& closing = found->second;
    const Packet* packet = scratch.codec.read(scratch.opened.bytes(), Tick{});
    closing.acknowledged |= packet != nullptr && packet->goodbye;
    closing.credit += datagram.size();
    if (closing.credit < closing.goodbye.size()) {
        return {};
    }
    closing.credit -= closing.goodbye.size();
    return closing.goodbye;
}

bool ClosingConnections::awaits_any_since(Time time) const {
    return std::ranges::any_of(closing_, [time](const auto& entry) {
        return entry.second.since >= time && !entry.second.acknowledged;
    });
}

} // namespace raywire
