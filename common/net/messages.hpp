// The messages of the reliable stream, as checked values. Text that is for showing is printable.
#pragma once

#include "common/net/crypto.hpp"
#include "common/net/flat.hpp"
#include "common/net/snapshot.hpp"
#include "common/sim/flag.hpp"
#include "common/sim/tally.hpp"
#include "common/world/chunk.hpp"
#include "common/world/climate.hpp"

#include <variant>

namespace raywire {

constexpr std::size_t max_standings_rows = 64;
constexpr std::size_t max_votable_maps = 64;
constexpr std::size_t max_command_bytes = 1024;
constexpr std::size_t max_reply_lines = 512;
constexpr std::size_t max_reply_line_bytes = 400;

struct FileEntry {
    std::string name; ///< A key into the map's files, and never a path.
    std::uint32_t size = 0;
    Digest digest{};
    bool operator==(const FileEntry&) const = default;
};

/// What a server knows a returning player by.
using Ticket = Digest;

/// Each server gets another, so that none can pose as the player elsewhere.
inline Ticket ticket_for(const Key& player_secret, const Key& server_identity) {
    return hmac_sha256(player_secret, {server_identity});
}

/// See schemas/messages.fbs for what each means.
namespace message {

struct Join {
    std::string name;
    std::string password;
    bool spectate = false;
    std::optional<Ticket> ticket;
};
struct Admin {
    std::string secret;
    std::string command;
};
struct WantFiles {
    LevelSerial level{};
    std::vector<std::uint16_t> files;
};
struct Ready {
    LevelSerial level{};
};
struct Say {
    std::string text;
};

struct Welcome {
    PlayerId player{};
    std::string server_name;
    std::vector<std::string> votable_maps;
};
struct Level {
    LevelSerial serial{};
    std::string name;
    Rules rules;
    std::vector<FileEntry> files;
    Tick tick{};
};
struct FilePart {
    LevelSerial level{};
    std::uint16_t file = 0;
    Bytes bytes;
};
struct PlayerInfo {
    PlayerId player{};
    std::string name;
    Team team = Team::none;
    bool bot = false;
    bool absent = false;
    bool muted = false;
};
struct Kill {
    ActorId killer{};
    PlayerId victim{};
    Weapon weapon = sidearm;
};
struct Chat {
    std::string speaker;
    Team team = Team::none;
    std::string text;
};
struct TallyAt {
    Tally tally;
    Ticks played{};
    std::uint16_t tick = 0; ///< The low bits of the tick at which `played` was so.
};
struct Standings {
    struct Row {
        PlayerId player{};
        std::int16_t frags = 0;
        std::uint16_t deaths = 0;
        std::uint16_t ping_ms = 0;
        std::uint16_t captures = 0;
    };
    /// Not a vector: standings come all through a match, and frames must not allocate.
    std::array<Row, max_standings_rows + 1> rows{};
    std::size_t row_count = 0;
    int player_count = 0;
    int red_score = 0;
    int blue_score = 0;
    bool over = false;
    std::optional<Tick> deadline;
    std::optional<TallyAt> tally; ///< In co-op.

    std::span<const Row> listed() const { return {rows.data(), row_count}; }
};
struct ClimateAt {
    Tick tick{};
    Climate climate;
};
struct AdminReply {
    bool ok = false;
    std::vector<std::string> lines;
};

struct Chunk {
    ChunkKey key;
    Bytes contents; ///< See chunk_codec.hpp.
};

struct Markers {
    struct Row {
        PlayerId player{};
        Cell cell{};
    };

    std::array<Row, 8> rows{};
    std::size_t row_count = 0;

    std::span<const Row> listed() const { return {rows.data(), row_count}; }
};

/// A message of a later version, to be skipped.
struct Unknown {};

} // namespace message

using ClientMessage = std::variant<message::Unknown, message::Join, message::Admin,
                                   message::WantFiles, message::Ready, message::Say>;
using ServerMessage =
    std::variant<message::Unknown, message::Welcome, message::Level, message::FilePart,
                 message::PlayerInfo, message::Kill, message::Chat, message::Standings,
                 message::ClimateAt, message::AdminReply, Flag, FlagEvent, message::Chunk,
                 message::Markers>;

/// `bytes` start on an 8-byte boundary. None where they are malformed or out of range.
std::optional<ClientMessage> read_client_message(Bytes bytes);
std::optional<ServerMessage> read_server_message(Bytes bytes);

/// The result lives in `builder`, until its next use.
Bytes write_client_message(const ClientMessage& message, flat::Builder& builder);
Bytes write_server_message(const ServerMessage& message, flat::Builder& builder);

/// For `std::visit` with one lambda an alternative.
template <typename... Handlers>
struct Overloaded : Handlers... {
    using Handlers::operator()...;
};
template <typename... Handlers>
Overloaded(Handlers...) -> Overloaded<Handlers...>;

} // namespace raywire
