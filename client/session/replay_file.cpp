#include "client/session/replay_file.hpp"

#include <fmt/core.h>

#include <stdexcept>

namespace raywire {
namespace {

using std::chrono::milliseconds;

constexpr std::string_view magic = "RWREPLAY";
constexpr std::size_t file_header_bytes = 12;
constexpr std::size_t record_header_bytes = 9;

} // namespace

void ReplayWriter::write(Record::Kind kind, Bytes bytes, Time now) {
    if (!began_) {
        began_ = now;
        std::array<std::uint8_t, file_header_bytes> header{};
        std::ranges::copy(bytes_of(magic), header.begin());
        store_little_endian(replay_version, &header[magic.size()]);
        append_(header);
    }
    std::array<std::uint8_t, record_header_bytes> header{static_cast<std::uint8_t>(kind)};
    const auto at = std::chrono::floor<milliseconds>(now - *began_);
    store_little_endian(static_cast<std::uint32_t>(at.count()), &header[1]);
    store_little_endian(static_cast<std::uint32_t>(bytes.size()), &header[5]);
    append_(header);
    append_(bytes);
}

void ReplayWriter::write_level(const message::Level& announcement, const LevelPack& level,
                               Time now) {
    for (std::size_t i = 0; i < level.entries().size(); ++i) {
        if (files_written_.insert(level.entries()[i].digest).second) {
            write(Record::Kind::file, level.file(i), now);
        }
    }
    flat::Builder builder;
    write(Record::Kind::message, write_server_message(announcement, builder), now);
}

std::vector<Record> read_records(Bytes file) {
    if (file.size() < file_header_bytes || !text_of(file).starts_with(magic)) {
        throw std::runtime_error("it is not a Raywire replay");
    }
    if (const auto version = load_little_endian<std::uint32_t>(&file[magic.size()]);
        version > replay_version) {
        throw std::runtime_error(
            fmt::format("its format ({}) is newer than this game's: update Raywire", version));
    }
    std::vector<Record> records;
    Time latest;
    for (Bytes rest = file.subspan(file_header_bytes); rest.size() >= record_header_bytes;) {
        const std::size_t size = load_little_endian<std::uint32_t>(&rest[5]);
        if (size > rest.size() - record_header_bytes) {
            break;
        }
        latest =
            std::max<Time>(latest, Time{milliseconds{load_little_endian<std::uint32_t>(&rest[1])}});
        records.push_back({Record::Kind{rest[0]}, latest, rest.subspan(record_header_bytes, size)});
        rest = rest.subspan(record_header_bytes + size);
    }
    return records;
}

} // namespace raywire
