#include "client/window/window.hpp"

#include "client/gl/context.hpp"
#include "client/window/monitors.hpp"
#include "platform/process.hpp"

#include <GLFW/glfw3.h>
#include <spdlog/spdlog.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#ifdef __SANITIZE_ADDRESS__
// Keeps the graphics driver loaded, or LeakSanitizer would take all that its globals hold for
// leaks.
extern "C" int dlclose(void* /*library*/) {
    return 0;
}
#endif

namespace raywire {
namespace {

/// Often enough for a game's commands to keep flowing, and to notice a gamepad.
constexpr double idle_frame_seconds = 1.0 / 30;
/// Maximising, and entering or leaving fullscreen, come as several events.
constexpr std::chrono::milliseconds resize_settles_after{500};

Window& owner_of(GLFWwindow* handle) {
    return *static_cast<Window*>(glfwGetWindowUserPointer(handle));
}

GLFWwindow* create_window(const WindowOptions& options) {
    if (!options.allow_gl3) {
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    }
    glfwWindowHint(GLFW_DEPTH_BITS, 24);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_RESIZABLE, options.resizable ? GLFW_TRUE : GLFW_FALSE);
    glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);
    glfwWindowHint(GLFW_VISIBLE, window_system() == WindowSystem::windows ? GLFW_FALSE : GLFW_TRUE);
    // WM_CLASS, by which a desktop finds raywire.desktop and so the icon.
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "raywire");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "raywire");
    Screen screen = primary_screen();
#ifdef GLFW_PLATFORM_WAYLAND
    glfwWindowHintString(GLFW_WAYLAND_APP_ID, "raywire");
    if (options.size && !options.resizable) { // A screenshot's size need be no multiple of a scale.
        glfwWindowHint(GLFW_SCALE_FRAMEBUFFER, GLFW_FALSE);
        screen.scales_windows = false;
    }
#endif
    std::optional<glm::ivec2> pixels = options.size;
    if (!pixels && options.remembered.size) {
        pixels = restored_on(screen, *options.remembered.size);
    }
    const glm::ivec2 size = window_size_on(screen, pixels);
    GLFWwindow* window = glfwCreateWindow(size.x, size.y, "Raywire", nullptr, nullptr);
    if (window != nullptr && window_system() == WindowSystem::windows) {
        // Windows would put a large window partly below the screen.
        const glm::ivec2 corner = corner_to_centre(size, screen);
        glfwSetWindowPos(window, corner.x, corner.y);
        glfwShowWindow(window);
    }
    if (window != nullptr && !options.size && options.remembered.maximised) {
        glfwMaximizeWindow(window);
    }
    return window;
}

Gamepad first_gamepad() {
    Gamepad pad;
    for (int id = GLFW_JOYSTICK_1; id <= GLFW_JOYSTICK_LAST; ++id) {
        if (GLFWgamepadstate state; glfwGetGamepadState(id, &state) == GLFW_TRUE) {
            std::ranges::copy(state.buttons, pad.buttons.begin());
            std::ranges::copy(state.axes, pad.axes.begin());
            break;
        }
    }
    return pad;
}

} // namespace

Window::Library::Library() {
    glfwSetErrorCallback([](int, const char* text) { spdlog::debug("GLFW: {}", text); });
#ifdef GLFW_PLATFORM_WAYLAND
    // GLFW would try Wayland all the same, whose library then complains on standard error.
    if (!environment_variable("WAYLAND_DISPLAY") && !environment_variable("WAYLAND_SOCKET") &&
        glfwPlatformSupported(GLFW_PLATFORM_X11) == GLFW_TRUE) {
        glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
    }
#endif
    if (glfwInit() != GLFW_TRUE) {
        throw std::runtime_error("there is no display to open a window on; start Raywire from a "
                                 "desktop, or under xvfb-run");
    }
}

Window::Library::~Library() {
    pin_gamepad_library();
    glfwTerminate();
}

void Window::Close::operator()(GLFWwindow* window) const {
    glfwDestroyWindow(window);
}

Window::Window(const WindowOptions& options) : vsync_(std::max(options.vsync, 0)) {
    handle_.reset(create_window(options));
    if (!handle_) {
        throw std::runtime_error(gl::needs_opengl);
    }
    glfwMakeContextCurrent(handle_.get());
    gl::load(glfwGetProcAddress, options.allow_gl3);
    install_callbacks();
    shape_ = {size_, !options.size && options.remembered.maximised};
    apply_vsync();
    set_fullscreen(options.fullscreen);
    poll();
}

void Window::install_callbacks() {
    GLFWwindow* handle = handle_.get();
    glfwSetWindowUserPointer(handle, this);
    glfwGetFramebufferSize(handle, &size_.x, &size_.y);
    glfwSetFramebufferSizeCallback(handle, [](GLFWwindow* window, int width, int height) {
        owner_of(window).size_ = {width, height};
        owner_of(window).resized_at_ = std::chrono::steady_clock::now();
        owner_of(window).damaged_ = true;
    });
    glfwSetWindowRefreshCallback(handle,
                                 [](GLFWwindow* window) { owner_of(window).damaged_ = true; });
    glfwSetWindowFocusCallback(handle, [](GLFWwindow* window, int focused) {
        owner_of(window).focus_.set(focused == GLFW_TRUE);
    });
    glfwSetWindowIconifyCallback(handle, [](GLFWwindow* window, int minimised) {
        owner_of(window).minimised_ = minimised == GLFW_TRUE;
    });
    glfwSetKeyCallback(handle, [](GLFWwindow* window, int key, int, int action, int modifiers) {
        owner_of(window).press_key(key, action != GLFW_RELEASE, modifiers);
    });
    glfwSetCharCallback(handle, [](GLFWwindow* window, unsigned character) {
        owner_of(window).devices_.typed.push_back(character);
    });
    glfwSetMouseButtonCallback(handle, [](GLFWwindow* window, int button, int action, int) {
        owner_of(window).press_mouse_button(button, action != GLFW_RELEASE);
    });
    glfwSetScrollCallback(handle, [](GLFWwindow* window, double, double notches) {
        owner_of(window).devices_.wheel += static_cast<float>(notches);
    });
    // The pointer jumps into the window when it is captured, which must not turn the player.
    glfwSetCursorEnterCallback(
        handle, [](GLFWwindow* window, int) { owner_of(window).last_pointer_.reset(); });
    glfwSetCursorPosCallback(handle, [](GLFWwindow* window, double x, double y) {
        owner_of(window).move_pointer({x, y});
    });
}

void Window::press_key(int key, bool down, int modifiers) {
    if (down) {
        focus_.set(true); // Without a window manager, keys go to the window under the pointer.
        devices_.layout = current_layout();
        devices_.with_control = (modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_ALT)) == GLFW_MOD_CONTROL;
    }
    if (key != GLFW_KEY_UNKNOWN) {
        devices_.set(static_cast<Button>(key), down);
    }
}

void Window::press_mouse_button(int button, bool down) {
    if (down && !focused()) {
        glfwFocusWindow(handle_.get()); // Without a window manager, nothing else would.
    }
    if (!down || !focus_.swallows_click()) {
        devices_.set(Button::mouse_left + button, down);
    }
}

void Window::move_pointer(glm::dvec2 position) {
    if (captured_) {
        devices_.mouse_motion += glm::vec2(position - last_pointer_.value_or(position));
        last_pointer_ = position;
        return;
    }
    // On a high-DPI screen the pointer may be counted in larger units than the framebuffer.
    glm::ivec2 units{};
    glfwGetWindowSize(handle_.get(), &units.x, &units.y);
    if (units.x > 0 && units.y > 0) {
        devices_.pointer = position * glm::dvec2(size_) / glm::dvec2(units);
    }
}

const Devices& Window::poll(bool idle) {
    devices_.begin_frame();
    focus_.begin_frame(std::chrono::steady_clock::now());
    damaged_ = false;
    if (idle || minimised()) {
        glfwWaitEventsTimeout(idle_frame_seconds);
    } else {
        glfwPollEvents();
    }
    // A gamepad reports to every program, and is meant for the one in front.
    devices_.set(focused() ? first_gamepad() : Gamepad());
    polled_at_ = std::chrono::steady_clock::now();
    return devices_;
}

void Window::swap() {
    gl::finish();
    last_frame_.drawn = std::chrono::steady_clock::now() - polled_at_;
    glfwSwapBuffers(handle_.get());
    gl::finish();
    last_frame_.swapped = std::chrono::steady_clock::now() - polled_at_;
    if (vsync_ > 0) {
        next_frame_ = std::max(next_frame_ + shortest_frame_,
                               std::chrono::steady_clock::now() - shortest_frame_);
        sleep_until(next_frame_);
    }
}

bool Window::close_requested() const {
    return glfwWindowShouldClose(handle_.get()) == GLFW_TRUE;
}

bool Window::resizing() const {
    return resized_at_ && std::chrono::steady_clock::now() < *resized_at_ + resize_settles_after;
}

std::optional<WindowShape> Window::take_new_shape() {
    if (!std::exchange(resized_at_, std::nullopt) || fullscreen() || minimised()) {
        return std::nullopt;
    }
    const bool maximised = glfwGetWindowAttrib(handle_.get(), GLFW_MAXIMIZED) == GLFW_TRUE;
    const WindowShape shape{maximised ? shape_.size : size_, maximised};
    return std::exchange(shape_, shape) != shape ? std::optional(shape) : std::nullopt;
}

bool Window::fullscreen() const {
    return glfwGetWindowMonitor(handle_.get()) != nullptr;
}

void Window::set_fullscreen(bool fullscreen) {
    GLFWwindow* handle = handle_.get();
    if (fullscreen == this->fullscreen()) {
        return;
    }
    if (fullscreen) {
        glfwGetWindowPos(handle, &windowed_.corner.x, &windowed_.corner.y);
        glfwGetWindowSize(handle, &windowed_.size.x, &windowed_.size.y);
        GLFWmonitor* monitor = monitor_under(windowed_);
        if (const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr) {
            glfwSetWindowMonitor(handle, monitor, 0, 0, mode->width, mode->height,
                                 mode->refreshRate);
        }
    } else {
        glfwSetWindowMonitor(handle, nullptr, windowed_.corner.x, windowed_.corner.y,
                             windowed_.size.x, windowed_.size.y, GLFW_DONT_CARE);
    }
    // The change moves the pointer, and some drivers forget the swap interval.
    last_pointer_.reset();
    apply_vsync();
}

void Window::apply_vsync() {
    // On Wayland a swap with vsync blocks for as long as the window is hidden, and the server would
    // drop the player. Wayland does not tear, so the frame limiter is used instead.
    const bool limiter_only = window_system() == WindowSystem::wayland;
    // Elsewhere the limit is just above the refresh rate, so that a working vsync sets the pace.
    const int rate = fastest_refresh() + (limiter_only ? 0 : 1);
    shortest_frame_ = std::chrono::nanoseconds(std::chrono::seconds(vsync_)) / rate;
    glfwSwapInterval(limiter_only ? 0 : vsync_);
}

void Window::capture_mouse(bool captured) {
    if (captured == captured_) {
        return;
    }
    captured_ = captured;
    last_pointer_.reset();
    glfwSetInputMode(handle_.get(), GLFW_CURSOR,
                     captured ? GLFW_CURSOR_DISABLED : GLFW_CURSOR_NORMAL);
    if (glfwRawMouseMotionSupported() == GLFW_TRUE) {
        glfwSetInputMode(handle_.get(), GLFW_RAW_MOUSE_MOTION, captured ? GLFW_TRUE : GLFW_FALSE);
    }
    glm::dvec2 position{};
    glfwGetCursorPos(handle_.get(), &position.x, &position.y);
    move_pointer(position);
}

void Window::set_icon(const Image& icon) {
    // GLFW copies the pixels, and leaves out the const only because its struct has other uses.
    auto* pixels = const_cast<Rgba*>(icon.pixels.data());
    const GLFWimage image{icon.width, icon.height, reinterpret_cast<unsigned char*>(pixels)};
    glfwSetWindowIcon(handle_.get(), 1, &image);
}

std::string clipboard_text() {
    const char* text = glfwGetClipboardString(nullptr);
    return text != nullptr ? text : "";
}

void set_clipboard_text(const std::string& text) {
    glfwSetClipboardString(nullptr, text.c_str());
}

} // namespace raywire
