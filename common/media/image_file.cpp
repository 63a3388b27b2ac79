// The one file that compiles stb_image and stb_image_write.
#include "common/media/image.hpp"

#include "common/media/jpeg_segments.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <stdexcept>

namespace {

// A small PNG can inflate to gigabytes whatever size it declares, so stb's allocations are capped.
thread_local std::size_t allocation_limit = 0;

// Zeroed, because stb leaves uninitialised the parts that a damaged JPEG omits.
void* limited_allocate(std::size_t size) {
    return size <= allocation_limit ? std::calloc(size, 1) : nullptr;
}

void* limited_reallocate(void* block, std::size_t size) {
    return size <= allocation_limit ? std::realloc(block, size) : nullptr;
}

} // namespace

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#define STBI_ONLY_BMP
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_FAILURE_USERMSG
#define STBI_ASSERT(condition) static_cast<void>(0)
#define STBI_MALLOC limited_allocate
#define STBI_REALLOC limited_reallocate
#define STBI_FREE std::free
#include <stb/stb_image.h>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#include <stb/stb_image_write.h>

namespace raywire {
namespace {

/// stb's read callbacks. They detect a read past the end, which stb itself ignores.
struct Source {
    std::span<const std::uint8_t> rest;
    bool overrun = false;

    static int read(void* self, char* out, int wanted) {
        Source& source = *static_cast<Source*>(self);
        const std::size_t count = std::min<std::size_t>(wanted, source.rest.size());
        source.overrun |= wanted > 0 && count == 0;
        std::copy_n(source.rest.begin(), count, out);
        source.rest = source.rest.subspan(count);
        return static_cast<int>(count);
    }
    static void skip(void* self, int count) {
        auto& rest = static_cast<Source*>(self)->rest;
        rest = rest.subspan(std::min<std::size_t>(count, rest.size()));
    }
    static int at_end(void* self) { return int{static_cast<Source*>(self)->rest.empty()}; }
};

bool starts_with(std::span<const std::uint8_t> file, std::string_view magic) {
    return file.size() >= magic.size() && std::memcmp(file.data(), magic.data(), magic.size()) == 0;
}

/// stb skips a PNG's checksums, and would show a damaged file as noise.
void check_png_chunks(std::span<const std::uint8_t> file) {
    const auto word = [file](std::size_t at) {
        return std::uint32_t{file[at]} << 24 | file[at + 1] << 16 | file[at + 2] << 8 |
               file[at + 3];
    };
    constexpr std::size_t framing = 12; // Length, type and checksum.
    for (std::size_t at = 8;; at += framing + word(at)) {
        if (at + framing > file.size() || word(at) > file.size() - at - framing) {
            throw std::runtime_error("the image is cut short");
        }
#ifndef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION // Checksums would only hinder the fuzzer.
        if (stbiw__crc32(const_cast<std::uint8_t*>(&file[at + 4]),
                         static_cast<int>(word(at) + 4)) != word(at + 8 + word(at))) {
            throw std::runtime_error("the image is damaged (a checksum is wrong)");
        }
#endif
        if (starts_with(file.subspan(at + 4), "IEND")) {
            return;
        }
    }
}

/// Checks all that can be checked without decoding, and returns the number of pixels.
std::size_t check_header(std::span<const std::uint8_t> file) {
    if (starts_with(file, "\x89PNG")) {
        check_png_chunks(file);
    } else if (starts_with(file, "\xFF\xD8")) {
        check_jpeg_segments(file);
    } else if (!starts_with(file, "BM")) {
        throw std::runtime_error("it is not a PNG, JPEG or BMP image");
    }
    int width = 0;
    int height = 0;
    allocation_limit = 1 << 20;
    if (stbi_info_from_memory(file.data(), static_cast<int>(file.size()), &width, &height,
                              nullptr) == 0 ||
        width <= 0 || height == 0) {
        throw std::runtime_error(
            "the image's header is damaged, unusual, or declares far too many pixels; save it "
            "again as a PNG of a few thousand pixels a side at most");
    }
    const std::int64_t rows = std::abs(std::int64_t{height}); // Negative in a top-down BMP.
    if (width > max_image_side || rows > max_image_side || width * rows > max_image_pixels) {
        throw std::runtime_error(
            fmt::format("the image is {}x{}, and the limit is {}x{}; scale it down", width, rows,
                        max_image_side, max_image_pixels / max_image_side));
    }
    return width * rows;
}

} // namespace

Image decode_image(std::span<const std::uint8_t> file, Black black) {
    // Room for 16 bits a channel, in a buffer that grows by doubling.
    allocation_limit = 16 * check_header(file) + 2 * file.size() + (1 << 20);

    Image image;
    int channels = 0;
    Source source{file};
    const stbi_io_callbacks callbacks{Source::read, Source::skip, Source::at_end};
    const std::unique_ptr<stbi_uc, decltype(&stbi_image_free)> bytes(
        stbi_load_from_callbacks(&callbacks, &source, &image.width, &image.height, &channels, 4),
        stbi_image_free);
    if (source.overrun) {
        throw std::runtime_error("the image is cut short");
    }
    if (!bytes) {
        throw std::runtime_error(
            "the image is damaged, or compressed in an unusual way; save it again as a PNG");
    }
    const auto* pixels = reinterpret_cast<const Rgba*>(bytes.get());
    image.pixels.assign(pixels, pixels + image.width * image.height);

    const bool has_alpha = channels == 2 || channels == 4;
    if (black == Black::transparent && !has_alpha) {
        std::ranges::replace(image.pixels, Rgba{0, 0, 0, 255}, Rgba{0, 0, 0, 0});
    }
    return image;
}

std::vector<std::uint8_t> encode_png(const Image& image) {
    std::vector<std::uint8_t> file;
    const auto keep = [](void* out, void* data, int size) {
        const auto* bytes = static_cast<const std::uint8_t*>(data);
        static_cast<std::vector<std::uint8_t>*>(out)->assign(bytes, bytes + size);
    };
    if (stbi_write_png_to_func(keep, &file, image.width, image.height, 4, image.pixels.data(), 0) ==
        0) {
        throw std::runtime_error("there is not enough memory to write a PNG");
    }
    return file;
}

} // namespace raywire
