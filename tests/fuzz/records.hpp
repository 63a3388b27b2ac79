// The connection fuzzers read their input as a replay file is read: packets and messages in turn.
#pragma once

#include "tests/fuzz/fuzzer.hpp"
#include "tests/virtual_network/raw_peers.hpp"

namespace raywire::fuzz {

/// Seals each record of `input` with `peer`, and passes on its datagrams. Between them it calls
/// `wait` with the time that passes, which is kept short.
template <typename Deliver, typename Wait>
void play_records(Bytes input, test::RawPeer& peer, Deliver deliver, Wait wait) {
    constexpr Duration longest_wait = std::chrono::milliseconds{100};
    Time last;
    for (const Record& record :
         accepted([input] { return read_records(input); }).value_or(std::vector<Record>())) {
        wait(std::min(record.at - std::exchange(last, record.at), longest_wait));
        if (record.kind == Record::Kind::packet) {
            deliver(peer.seal(record.bytes));
        } else if (record.kind == Record::Kind::message) {
            for (const Datagram& datagram : peer.seal_message(record.bytes)) {
                deliver(datagram.bytes());
            }
        }
    }
    wait(longest_wait);
}

} // namespace raywire::fuzz
