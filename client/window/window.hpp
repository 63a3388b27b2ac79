// The game's one window, its OpenGL context and its input. Only this folder calls GLFW.
#pragma once

#include "client/input/devices.hpp"
#include "client/input/input_focus.hpp"
#include "client/window/key_labels.hpp"
#include "client/window/placement.hpp"
#include "common/media/image.hpp"

#include <chrono>
#include <memory>
#include <optional>
#include <string>

struct GLFWwindow;

namespace raywire {

/// How the player has left the window, fullscreen aside.
struct WindowShape {
    std::optional<glm::ivec2> size; ///< In pixels, when it is not maximised.
    bool maximised = false;
    bool operator==(const WindowShape&) const = default;
};

struct WindowOptions {
    /// In pixels, and kept exactly. Without it, see `window_size_on`.
    std::optional<glm::ivec2> size;
    bool fullscreen = false;
    int vsync = 1; ///< The swap interval, in refreshes; 0 or less turns vsync off.
    /// A window manager shrinks or tiles a window that may be resized.
    bool resizable = true;
    bool allow_gl3 = false;   ///< 3.0 is enough for the overlay, though not for the world.
    WindowShape remembered{}; ///< Used unless there is a `size`.
};

/// Both count from the moment when the frame's input was read.
struct FrameTimes {
    std::chrono::nanoseconds drawn{};   ///< Until the GPU had finished it.
    std::chrono::nanoseconds swapped{}; ///< This has any wait for vsync too.
};

class Window {
public:
    /// Opens the window and makes its context current. Throws if there is no display or no
    /// OpenGL 4.3.
    explicit Window(const WindowOptions& options);
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window() = default;

    /// Gathers what has happened since the last call. When `idle` or minimised it waits a
    /// little for an event, since there is then no swap to pace the loop.
    const Devices& poll(bool idle = false);
    /// Shows the frame, and waits until it has gone out. A driver would otherwise queue two or
    /// three, each made from input that grows older meanwhile. If it ignores vsync, a frame limiter
    /// keeps to the refresh rate.
    void swap();
    const FrameTimes& last_frame() const { return last_frame_; }

    /// Of the framebuffer, in pixels.
    glm::ivec2 size() const { return size_; }
    bool minimised() const { return minimised_ || size().x == 0 || size().y == 0; }
    bool focused() const { return focus_.focused(); }
    /// Whether the last poll found it uncovered or resized, so that it must be drawn again.
    bool damaged() const { return damaged_; }
    bool close_requested() const;

    /// Whether its shape has changed within the last moment, and so may be changing still.
    bool resizing() const;
    /// Its shape, if that has changed since it opened or since the last call.
    std::optional<WindowShape> take_new_shape();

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
    void press_key(int key, bool down, int modifiers);
    void press_mouse_button(int button, bool down);
    void apply_vsync();
    void move_pointer(glm::dvec2 position);

    Library library_;
    std::unique_ptr<GLFWwindow, Close> handle_;
    Devices devices_;
    InputFocus focus_;
    WindowShape shape_;
    std::optional<std::chrono::steady_clock::time_point> resized_at_; ///< Until that is taken.
    DesktopArea windowed_; ///< Where to return from fullscreen.
    glm::ivec2 size_{};
    std::optional<glm::dvec2> last_pointer_;
    int vsync_ = 1;
    std::chrono::nanoseconds shortest_frame_{};
    std::chrono::steady_clock::time_point next_frame_;
    std::chrono::steady_clock::time_point polled_at_;
    FrameTimes last_frame_;
    bool captured_ = false;
    bool minimised_ = false;
    bool damaged_ = false;
};

// A window must be open for each of these.
std::string clipboard_text();
void set_clipboard_text(const std::string& text);

} // namespace raywire
