#include "tests/desktop/desktop.hpp"

#include "platform/files.hpp"

#include <algorithm>

namespace raywire::test {
namespace {

std::string spelled(glm::ivec2 size) {
    return std::to_string(size.x) + 'x' + std::to_string(size.y);
}

} // namespace

Desktop::Desktop(glm::ivec2 size)
    : size_(size), server_({"Xvfb", "-displayfd", "1", "-screen", "0", spelled(size) + "x24",
                            "-fbdir", folder_.path(), "-nolisten", "tcp", "-noreset", "-nocursor"}),
      display_(':' + server_.line_after("")) {}

Process Desktop::raywire(std::vector<std::string> flags,
                         std::vector<std::string> environment) const {
    if (std::ranges::find(flags, "-s") == flags.end()) {
        flags.insert(flags.end(), {"--window-size", spelled(size_)});
    }
    flags.insert(flags.begin(), built("raywire"));
    environment.push_back("DISPLAY=" + display_);
    return Process(flags, environment);
}

std::string Desktop::xdotool(std::vector<std::string> arguments) const {
    arguments.insert(arguments.begin(), "xdotool");
    Process xdotool(arguments, {"DISPLAY=" + display_});
    if (xdotool.exit_code() != 0) {
        throw std::runtime_error("xdotool failed: " + xdotool.errors());
    }
    return xdotool.output();
}

Image Desktop::picture() const {
    // Xvfb keeps the screen in a file that ends with its pixels: blue, green, red and padding.
    const std::vector<std::uint8_t> file = read_file(folder_ / "Xvfb_screen0", 64 << 20);
    Image image = Image::filled(size_.x, size_.y);
    const std::uint8_t* bytes = file.data() + file.size() - 4 * image.pixels.size();
    for (Rgba& pixel : image.pixels) {
        pixel = {bytes[2], bytes[1], bytes[0]};
        bytes += 4;
    }
    return image;
}

} // namespace raywire::test
