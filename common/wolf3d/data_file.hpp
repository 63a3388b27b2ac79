// One of the game's files in memory, and little-endian reads that cannot leave it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>

namespace raywire::wolf3d {

using Bytes = std::span<const std::uint8_t>;
using Word = std::uint16_t;

struct DataFile {
    std::string name; ///< Printable, for errors.
    Bytes bytes;

    bool holds(std::size_t offset, std::size_t length) const {
        return offset <= bytes.size() && length <= bytes.size() - offset;
    }
};

/// Past the end it gives zeros and remembers that, so a caller checks once after many reads.
class ByteReader {
public:
    explicit ByteReader(Bytes bytes, std::size_t offset = 0) : bytes_(bytes), next_(offset) {}

    std::uint8_t byte() {
        overran_ |= at_end();
        return overran_ ? 0 : bytes_[next_++];
    }
    Word word() {
        const std::uint8_t low = byte();
        return static_cast<Word>(byte() << 8 | low);
    }
    std::uint32_t double_word() {
        const Word low = word();
        return std::uint32_t{word()} << 16 | low;
    }

    bool at_end() const { return next_ >= bytes_.size(); }
    bool overran() const { return overran_; }

private:
    Bytes bytes_;
    std::size_t next_;
    bool overran_ = false;
};

} // namespace raywire::wolf3d
