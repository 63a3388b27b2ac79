// Any bytes are refused, or give an image within the limits.
#include "common/media/image.hpp"
#include "tests/fuzz/fuzzer.hpp"

using namespace raywire;

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (const auto image = fuzz::accepted([&] {
            return decode_image({data, size}, Black::transparent);
        })) {
        fuzz::require(image->width > 0 && image->width <= max_image_side && image->height > 0 &&
                          image->height <= max_image_side,
                      "an image's sides are within the limit");
        fuzz::require(std::ssize(image->pixels) == image->width * image->height,
                      "an image has all its pixels");
    }
    return 0;
}
