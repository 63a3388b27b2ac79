#include "tests/virtual_network/raw_peers.hpp"

namespace raywire::test {

Bytes RawPeer::seal(Bytes packet) {
    seal_.close(packet.first(std::min(packet.size(), max_packet_bytes)), datagram_);
    return datagram_.bytes();
}

Bytes RawPeer::open(Bytes datagram) {
    return seal_.open(datagram, datagram_) == Seal::Opened::refused ? Bytes() : datagram_.bytes();
}

std::vector<Datagram> RawPeer::seal_message(Bytes message) {
    StreamSender stream(to_client);
    stream.push(message);
    PacketCodec codec;
    std::vector<Datagram> datagrams;
    while (const auto segment = stream.next_segment(max_segment_bytes, {}, {})) {
        codec.begin({});
        codec.add({next_segment_++, segment->bytes});
        datagrams.emplace_back().assign(seal(codec.finish({})));
    }
    return datagrams;
}

RawPeer raw_client(Network& network, const Address& from) {
    const KeyPair ephemeral = KeyPair::generate();
    plain::Hello hello{.ephemeral = ephemeral.public_key};
    const auto exchange = [&] {
        return read_plain(network.ask(from, write_plain(hello)).at(0)).value();
    };
    hello.cookie = std::get<plain::Retry>(exchange()).cookie;
    const NoiseResult result =
        noise_finish(hello.prologue(), ephemeral, std::get<plain::Accept>(exchange()).noise)
            .value();
    return RawPeer(read_terms(result.payload).value().seal_with(result.keys));
}

RawServedSession::RawServedSession(SessionOptions options)
    : session({"a raw server",
               {Address{}},
               [this](const Address& /*to*/, Bytes bytes) { sent.emplace_back().assign(bytes); }},
              std::move(options)) {
    static const KeyPair key = KeyPair::generate();
    session.update({}, {});
    const auto hello = std::get<plain::Hello>(read_plain(sent.at(0).bytes()).value());
    const NoiseAnswer answer =
        noise_answer(hello.prologue(), hello.ephemeral, key, key, write_terms({})).value();
    session.receive(write_plain(plain::Accept{hello.nonce, answer.message}), {});
    server.emplace(Terms{}.seal_with(answer.keys));
}

} // namespace raywire::test
