#include "common/media/image_bytes.hpp"

#include "common/media/image.hpp"

#include <fmt/core.h>

#include <cstring>
#include <stdexcept>

namespace raywire {

std::span<const std::uint8_t> ImageBytes::from(std::size_t at) const {
    if (at > bytes_.size()) {
        refuse_cut_image();
    }
    return bytes_.subspan(at);
}

std::span<const std::uint8_t> ImageBytes::part(std::size_t at, std::size_t count) const {
    if (count > from(at).size()) {
        refuse_cut_image();
    }
    return bytes_.subspan(at, count);
}

std::uint32_t ImageBytes::number(std::size_t at, std::size_t count) const {
    const auto digits = part(at, count);
    std::uint32_t value = 0;
    for (std::size_t index = 0; index < count; ++index) {
        value = value << 8 | digits[order_ == ByteOrder::big ? index : count - 1 - index];
    }
    return value;
}

void refuse_cut_image() {
    throw std::runtime_error("the image is cut short");
}

void check_image_size(std::int64_t width, std::int64_t height) {
    if (width <= 0 || height <= 0) {
        throw std::runtime_error(
            fmt::format("the image is damaged (its size is {}x{})", width, height));
    }
    if (width > max_image_side || height > max_image_side || width * height > max_image_pixels) {
        throw std::runtime_error(
            fmt::format("the image is {}x{}, and the limit is {}x{}; scale it down", width, height,
                        max_image_side, max_image_pixels / max_image_side));
    }
}

bool has_magic(std::span<const std::uint8_t> file, std::string_view magic, std::size_t at) {
    return file.size() >= at + magic.size() &&
           std::memcmp(file.data() + at, magic.data(), magic.size()) == 0;
}

} // namespace raywire
