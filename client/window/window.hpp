// The game's one window, its OpenGL context and its input. Only this folder calls GLFW.
#pragma once

#include "client/input/devices.hpp"
#include "client/window/placement.hpp"
#include "common/media/image.hpp"

#include <chrono>
#include <memory>
#include <optional>
#include <string>

struct GLFWwindow;

namespace raywire {

struct WindowOptions {
    /// In pixels, and kept exactly. Without it, see `window_size_on`.
    std::optional<glm::ivec2> size;
    bool fullscreen = false;
    int vsync = 1; ///< The swap interval, in refreshes; 0 or less turns vsync off.
    /// A window manager shrinks or tiles a window that may be resized.
    bool resizable = true;
    bool allow_gl3 = false; ///< 3.0 is enough for the overlay, though not for the world.
};

class Window {
public:
    /// Opens the window and makes its context current. Throws if there is no display or no
    /// OpenGL 4.3.
    explicit Window(const WindowOptions& options);
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window() = default;

    /// Gathers what has happened since the last call. While minimised it also waits a little,
    /// since there is then no swap to pace the loop.
    const Devices& poll();
    /// Shows the frame. If the driver ignores vsync, a frame limiter keeps to the refresh rate.
    void swap();

    /// Of the framebuffer, in pixels.
    glm::ivec2 size() const { return size_; }
    bool minimised() const { return minimised_ || size().x == 0 || size().y == 0; }
    bool close_requested() const;

    bool fullscreen() const;
    /// Fills the monitor that the window is on, at that monitor's own resolution.
    void set_fullscreen(bool fullscreen);
    /// A captured mouse is hidden and reports unbounded relative motion, raw where that is
    /// supported.
    void capture_mouse(bool captured);
    void set_icon(const Image& icon);

private:
    struct Library {
        Library();
        Library(const Library&) = delete;
        Library& operator=(const Library&) = delete;
        ~Library();
    };
    struct Close {
        void operator()(GLFWwindow* window) const;
    };

    void install_callbacks();
    void apply_vsync();
    void move_pointer(glm::dvec2 position);

    Library library_;
    std::unique_ptr<GLFWwindow, Close> handle_;
    Devices devices_;
    DesktopArea windowed_; ///< Where to return from fullscreen.
    glm::ivec2 size_{};
    std::optional<glm::dvec2> last_pointer_;
    int vsync_ = 1;
    std::chrono::nanoseconds shortest_frame_{};
    std::chrono::steady_clock::time_point next_frame_;
    bool captured_ = false;
    bool minimised_ = false;
};

// A window must be open for each of these.
std::string clipboard_text();
void set_clipboard_text(const std::string& text);
/// What is printed on `button` in the player's keyboard layout.
std::string button_label(Button button);

} // namespace raywire
