// Encodes and decodes a packet, the plaintext of a sealed datagram, as validated values.
#pragma once

#include "common/net/snapshot_codec.hpp"
#include "common/net/stream.hpp"

namespace raywire {

constexpr std::size_t max_commands_in_packet = 64;
constexpr std::size_t max_segments_in_packet = 8;

struct Input {
    LevelSerial level{};
    std::optional<std::uint16_t> snapshot; ///< Acknowledges the newest tick decoded: its low bits.
    std::uint16_t last_command = 0;        ///< The low bits of `commands.back()`'s sequence number.
    std::span<const Command> commands;
};

struct Goodbye {
    std::string reason;
    bool wants_password = false;
    bool may_return = false;
};

/// What a connection adds to each packet: timestamps for measuring RTT, and acknowledgements.
struct PacketHeader {
    std::uint16_t clock = 0;           ///< The sender's, in milliseconds.
    std::optional<std::uint16_t> echo; ///< The peer's newest `clock`, plus the time since it came.
    StreamAck ack;
};

/// The unreliable part of a packet, which the connection's caller supplies. A `snapshot` is
/// delta-compressed against `baseline`, if there is one.
struct Payload {
    const Input* input = nullptr;
    const Snapshot* snapshot = nullptr;
    const Snapshot* baseline = nullptr;
    std::uint32_t path_token = 0;
    const Goodbye* goodbye = nullptr;
};

struct Packet {
    Bytes bytes;
    PacketHeader header;
    std::span<const Segment> segments;
    std::optional<Input> input;
    const wire::Snapshot* snapshot = nullptr; ///< For a `SnapshotDecoder`.
    std::uint32_t path_token = 0;
    std::optional<Goodbye> goodbye;
};

/// The result of `read` or `finish` is valid until the next packet is read or begun, respectively.
/// One codec can serve any number of connections.
class PacketCodec {
public:
    /// `bytes` start on an 8-byte boundary. `now` is the server's tick, to within half a minute,
    /// for unwrapping the commands' timestamps. Null if the packet is malformed.
    const Packet* read(Bytes bytes, Tick now);

    /// Starts a packet. Segments then fill what room is left.
    void begin(const Payload& payload);
    /// The size of the largest segment that can be added.
    std::size_t room() const;
    void add(const Segment& segment);
    Bytes finish(const PacketHeader& header);

private:
    Packet read_;
    std::array<Segment, max_segments_in_packet> read_segments_;
    std::array<Command, max_commands_in_packet> read_commands_;

    flat::Builder builder_{2 * max_datagram_bytes};
    /// Offsets in `builder_`; zero for a part that is absent.
    flatbuffers::uoffset_t input_ = 0;
    flatbuffers::uoffset_t snapshot_ = 0;
    flatbuffers::uoffset_t goodbye_ = 0;
    std::array<flatbuffers::uoffset_t, max_segments_in_packet> segments_{};
    std::size_t segment_count_ = 0;
    std::uint32_t path_token_ = 0;
};

} // namespace raywire
