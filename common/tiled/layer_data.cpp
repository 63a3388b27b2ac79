#include "common/tiled/layer_data.hpp"

#include <fmt/core.h>
#include <zlib.h>
#include <zstd.h>

#include <charconv>
#include <stdexcept>

namespace raywire::tiled {
namespace {

using Packed = std::vector<std::uint8_t>;

constexpr std::string_view blanks = " \t\r\n";

[[noreturn]] void refuse_as_damaged(std::string_view format) {
    throw std::runtime_error(
        fmt::format("its {} data is damaged; save the map again from Tiled", format));
}

std::vector<Gid> from_csv(std::string_view text, std::size_t count) {
    std::vector<Gid> gids;
    const auto skip_blanks = [&text] {
        text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    };
    for (skip_blanks(); !text.empty() && gids.size() <= count; skip_blanks()) {
        const auto [end, error] =
            std::from_chars(text.data(), text.data() + text.size(), gids.emplace_back());
        if (error != std::errc{}) {
            refuse_as_damaged("CSV");
        }
        text.remove_prefix(end - text.data());
        skip_blanks();
        text.remove_prefix(text.starts_with(',') ? 1 : 0);
    }
    return gids;
}

Packed from_base64(std::string_view text) {
    constexpr std::string_view digits =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    Packed bytes;
    std::uint32_t bits = 0;
    int bit_count = 0;
    for (const char letter : text) {
        if (const std::size_t digit = digits.find(letter); digit != std::string_view::npos) {
            bits = bits << 6 | static_cast<std::uint32_t>(digit);
            bit_count += 6;
            if (bit_count >= 8) {
                bit_count -= 8;
                bytes.push_back(static_cast<std::uint8_t>(bits >> bit_count));
            }
        } else if (letter != '=' && blanks.find(letter) == std::string_view::npos) {
            refuse_as_damaged("base64");
        }
    }
    return bytes;
}

Packed inflated(Packed packed, std::size_t most_bytes, std::string_view format) {
    Packed plain(most_bytes);
    z_stream stream{};
    stream.next_in = packed.data();
    stream.avail_in = static_cast<uInt>(packed.size());
    stream.next_out = plain.data();
    stream.avail_out = static_cast<uInt>(plain.size());
    constexpr int either_header = 32;
    const bool is_whole = inflateInit2(&stream, MAX_WBITS + either_header) == Z_OK &&
                          inflate(&stream, Z_FINISH) == Z_STREAM_END;
    inflateEnd(&stream);
    if (!is_whole) {
        refuse_as_damaged(format);
    }
    plain.resize(stream.total_out);
    return plain;
}

Packed from_zstd(const Packed& packed, std::size_t most_bytes) {
    Packed plain(most_bytes);
    const std::size_t size =
        ZSTD_decompress(plain.data(), plain.size(), packed.data(), packed.size());
    if (ZSTD_isError(size) != 0) {
        refuse_as_damaged("Zstandard");
    }
    plain.resize(size);
    return plain;
}

[[noreturn]] void refuse_format(std::string_view name) {
    throw std::runtime_error(fmt::format(
        "its format {} is unknown; set Tile Layer Format to CSV in the map's properties",
        shown(name)));
}

std::vector<Gid> from_binary(Packed bytes, std::string_view compression, std::size_t count) {
    if (compression == "zlib" || compression == "gzip") {
        bytes = inflated(std::move(bytes), sizeof(Gid) * count, compression);
    } else if (compression == "zstd") {
        bytes = from_zstd(bytes, sizeof(Gid) * count);
    } else if (!compression.empty()) {
        refuse_format(compression);
    }
    if (bytes.size() != sizeof(Gid) * count) {
        refuse_cell_count(count);
    }
    std::vector<Gid> gids(count);
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        gids[at / sizeof(Gid)] |= Gid{bytes[at]} << 8 * (at % sizeof(Gid));
    }
    return gids;
}

} // namespace

std::vector<Gid> decode_gids(std::string_view text, std::string_view encoding,
                             std::string_view compression, std::size_t count) {
    if (encoding == "base64") {
        return from_binary(from_base64(text), compression, count);
    }
    if (encoding != "csv") {
        refuse_format(encoding);
    }
    std::vector<Gid> gids = from_csv(text, count);
    if (gids.size() != count) {
        refuse_cell_count(count);
    }
    return gids;
}

void refuse_cell_count(std::size_t count) {
    throw std::runtime_error(fmt::format(
        "its data does not hold the {} cells that its size needs; save the map again from Tiled",
        count));
}

} // namespace raywire::tiled
