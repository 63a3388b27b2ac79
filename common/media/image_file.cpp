// The one file that compiles stb_image and stb_image_write.
#include "common/media/image.hpp"

#include "common/media/bmp.hpp"
#include "common/media/image_bytes.hpp"
#include "common/media/jpeg_segments.hpp"
#include "common/media/tga.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <optional>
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
#define STBI_ONLY_TGA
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

/// stb skips a PNG's checksums, and would show a damaged file as noise.
Orientation check_png_chunks(std::span<const std::uint8_t> bytes) {
    const ImageBytes file(bytes, ByteOrder::big);
    Orientation orientation;
    for (std::size_t at = 8;;) {
        // Between its length and its checksum are its type and its data.
        const auto chunk = file.part(at + 4, std::size_t{file.u32(at)} + 4);
        at += chunk.size() + 8;
        [[maybe_unused]] const std::uint32_t checksum = file.u32(at - 4);
#ifndef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION // Checksums would only hinder the fuzzer.
        if (stbiw__crc32(const_cast<std::uint8_t*>(chunk.data()), static_cast<int>(chunk.size())) !=
            checksum) {
            throw std::runtime_error("the image is damaged (a checksum is wrong)");
        }
#endif
        if (has_magic(chunk, "eXIf")) {
            orientation = exif_orientation(chunk.subspan(4));
        } else if (has_magic(chunk, "IEND")) {
            return orientation;
        }
    }
}

[[noreturn]] void refuse_foreign_format(std::span<const std::uint8_t> file) {
    struct Signature {
        std::string_view magic;
        std::size_t at;
        std::string_view name;
    };
    constexpr auto signatures = std::to_array<Signature>({{"GIF8", 0, "a GIF"},
                                                          {"WEBP", 8, "a WebP"},
                                                          {"ftypavif", 4, "an AVIF"},
                                                          {"ftyp", 4, "a HEIC photo or a video"},
                                                          {"II*", 0, "a TIFF"},
                                                          {{"MM\0*", 4}, 0, "a TIFF"},
                                                          {"8BPS", 0, "a Photoshop file"},
                                                          {"gimp xcf", 0, "a GIMP file"},
                                                          {"DDS ", 0, "a DDS"}});
    for (const auto& [magic, at, name] : signatures) {
        if (has_magic(file, magic, at)) {
            throw std::runtime_error(fmt::format(
                "it is {}, whatever its name says; save it as a PNG, JPEG, BMP or TGA", name));
        }
    }
    throw std::runtime_error("it is not a PNG, JPEG, BMP or TGA image");
}

/// Of a file that has been checked, or rewritten.
Image decode_with_stb(std::span<const std::uint8_t> file) {
    Image image;
    allocation_limit = 1 << 20;
    if (stbi_info_from_memory(file.data(), static_cast<int>(file.size()), &image.width,
                              &image.height, nullptr) == 0) {
        throw std::runtime_error(
            "the image's header is damaged, unusual, or declares far too many pixels; save it "
            "again as a PNG of a few thousand pixels a side at most");
    }
    const std::int64_t rows = std::abs(std::int64_t{image.height}); // Negative in a top-down BMP.
    check_image_size(image.width, rows);
    // Room for 16 bits a channel, in a buffer that grows by doubling.
    allocation_limit = 16 * rows * image.width + 2 * file.size() + (1 << 20);

    Source source{file};
    const stbi_io_callbacks callbacks{Source::read, Source::skip, Source::at_end};
    const std::unique_ptr<stbi_uc, decltype(&stbi_image_free)> bytes(
        stbi_load_from_callbacks(&callbacks, &source, &image.width, &image.height, nullptr, 4),
        stbi_image_free);
    if (source.overrun) {
        refuse_cut_image();
    }
    if (!bytes) {
        throw std::runtime_error(
            "the image is damaged, or compressed in an unusual way; save it again as a PNG");
    }
    const auto* pixels = reinterpret_cast<const Rgba*>(bytes.get());
    image.pixels.assign(pixels, pixels + image.width * image.height);
    return image;
}

/// Many programs fill the fourth byte of a BMP or a TGA with zeros, and mean nothing by it.
Image without_blank_alpha(Image image) {
    if (std::ranges::all_of(image.pixels, [](Rgba pixel) { return pixel.a == 0; })) {
        for (Rgba& pixel : image.pixels) {
            pixel.a = 255;
        }
    }
    return image;
}

std::optional<Orientation> check_png_or_jpeg(std::span<const std::uint8_t> file) {
    if (has_magic(file, "\x89PNG")) {
        return check_png_chunks(file);
    }
    return is_jpeg(file) ? std::optional(check_jpeg_segments(file)) : std::nullopt;
}

Image decode_any_format(std::span<const std::uint8_t> file) {
    if (const auto orientation = check_png_or_jpeg(file)) {
        return upright(decode_with_stb(file), *orientation);
    }
    if (is_bmp(file)) {
        const std::vector<std::uint8_t> plain = plain_bmp(file);
        check_png_or_jpeg(plain);
        return without_blank_alpha(decode_with_stb(plain));
    }
    if (looks_like_tga(file)) {
        return upright(without_blank_alpha(decode_with_stb(plain_tga(file))),
                       tga_orientation(file));
    }
    refuse_foreign_format(file);
}

void append_bytes(void* file, void* data, int size) {
    const auto* bytes = static_cast<const std::uint8_t*>(data);
    auto& out = *static_cast<std::vector<std::uint8_t>*>(file);
    out.insert(out.end(), bytes, bytes + size);
}

} // namespace

Image decode_image(std::span<const std::uint8_t> file, Black black) {
    Image image = decode_any_format(file);
    if (black == Black::transparent && is_opaque(image)) {
        std::ranges::replace(image.pixels, Rgba{0, 0, 0, 255}, Rgba{0, 0, 0, 0});
    }
    return image;
}

bool is_jpeg(std::span<const std::uint8_t> file) {
    return has_magic(file, "\xFF\xD8");
}

bool is_upright_png_or_jpeg(std::span<const std::uint8_t> file) {
    return check_png_or_jpeg(file) == Orientation{};
}

std::vector<std::uint8_t> encode_png(const Image& image) {
    const int channels = is_opaque(image) ? 3 : 4;
    std::vector<std::uint8_t> rows(image.pixels.size() * channels);
    for (std::size_t index = 0; index < image.pixels.size(); ++index) {
        std::memcpy(&rows[index * channels], &image.pixels[index], channels);
    }
    std::vector<std::uint8_t> file;
    if (stbi_write_png_to_func(append_bytes, &file, image.width, image.height, channels,
                               rows.data(), 0) == 0) {
        throw std::runtime_error("there is not enough memory to write a PNG");
    }
    return file;
}

std::vector<std::uint8_t> encode_jpeg(const Image& image) {
    std::vector<std::uint8_t> file;
    stbi_write_jpg_to_func(append_bytes, &file, image.width, image.height, 4, image.pixels.data(),
                           90);
    return file;
}

} // namespace raywire
