// What the readers of image files share: bounds-checked numbers, and the commonest refusals.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace raywire {

enum class ByteOrder : std::uint8_t { little, big };

/// Each of these throws std::runtime_error, with a cause for `decode_image`'s caller.
class ImageBytes {
public:
    explicit ImageBytes(std::span<const std::uint8_t> bytes, ByteOrder order = ByteOrder::little)
        : bytes_(bytes), order_(order) {}

    std::size_t size() const { return bytes_.size(); }
    std::span<const std::uint8_t> part(std::size_t at, std::size_t count) const;
    std::span<const std::uint8_t> from(std::size_t at) const;
    std::uint8_t u8(std::size_t at) const { return part(at, 1)[0]; }
    std::uint16_t u16(std::size_t at) const { return static_cast<std::uint16_t>(number(at, 2)); }
    std::uint32_t u32(std::size_t at) const { return number(at, 4); }

private:
    std::uint32_t number(std::size_t at, std::size_t count) const;

    std::span<const std::uint8_t> bytes_;
    ByteOrder order_;
};

[[noreturn]] void refuse_cut_image();
void check_image_size(std::int64_t width, std::int64_t height);

bool has_magic(std::span<const std::uint8_t> file, std::string_view magic, std::size_t at = 0);

} // namespace raywire
