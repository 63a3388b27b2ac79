#include "platform/console.hpp"

#include "platform/signal_handler.hpp"
#include "platform/windows/win32.hpp"

#include <fcntl.h>
#include <io.h>

#include <array>
#include <bit>
#include <cstdio>

namespace raywire {
namespace {

bool stderr_has_reader = true;

bool is_console(DWORD stream) {
    DWORD mode = 0;
    return ::GetConsoleMode(::GetStdHandle(stream), &mode) != FALSE;
}

/// The stream's handle, or null if it is not connected.
HANDLE connected(DWORD stream) {
    HANDLE handle = ::GetStdHandle(stream);
    return handle != nullptr && ::GetFileType(handle) != FILE_TYPE_UNKNOWN ? handle : nullptr;
}

/// Points a stream at `inherited`, which attaching to a console may have replaced, or at `device`.
void connect_stream(std::FILE* file, DWORD stream, HANDLE inherited, const char* device) {
    if (inherited != nullptr) {
        ::SetStdHandle(stream, inherited);
    } else if (std::freopen(device, "w+", file) != nullptr) { // Console modes need read and write.
        ::SetStdHandle(stream, std::bit_cast<HANDLE>(::_get_osfhandle(::_fileno(file))));
    }
}

/// The game is a GUI-subsystem program, so it has only the streams that were redirected. For the
/// others it attaches to its parent's console, if there is one.
void connect_missing_streams() {
    HANDLE output = connected(STD_OUTPUT_HANDLE);
    HANDLE errors = connected(STD_ERROR_HANDLE);
    const bool attached = ::AttachConsole(ATTACH_PARENT_PROCESS) != FALSE;
    const char* device = attached ? "CONOUT$" : "NUL";
    connect_stream(stdout, STD_OUTPUT_HANDLE, output, device);
    connect_stream(stderr, STD_ERROR_HANDLE, errors, device);
    stderr_has_reader = errors != nullptr || attached;
}

/// The console outlives this program, so its code page is restored at exit.
void show_utf8() {
    static const UINT original = ::GetConsoleOutputCP();
    ::SetConsoleOutputCP(CP_UTF8);
    std::atexit([] {
        std::fflush(nullptr);
        ::SetConsoleOutputCP(original);
    });
    if (DWORD mode = 0; ::GetConsoleMode(::GetStdHandle(STD_ERROR_HANDLE), &mode) != FALSE) {
        ::SetConsoleMode(::GetStdHandle(STD_ERROR_HANDLE),
                         mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    }
}

BOOL WINAPI note_control_event(DWORD event) {
    SignalHandler::instance().call(Signal::stop);
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) {
        // Windows ends the process when this returns, and otherwise gives it five seconds.
        ::Sleep(INFINITE);
    }
    return TRUE;
}

} // namespace

void prepare_standard_streams() {
    connect_missing_streams();
    // In text mode a map or JSON on standard output would not be the bytes that Linux writes.
    ::_setmode(::_fileno(stdout), _O_BINARY);
    ::_setmode(::_fileno(stderr), _O_BINARY);
    // Unbuffered, a UTF-8 sequence can be split across writes, which a console shows as garbage.
    std::setvbuf(stdout, nullptr, _IOFBF, 1 << 16);
    std::setvbuf(stderr, nullptr, _IOFBF, 1 << 12);
    show_utf8();
}

bool stderr_is_terminal() {
    return is_console(STD_ERROR_HANDLE); // `_isatty` would count NUL too.
}

bool stderr_is_unread() {
    return !stderr_has_reader;
}

void hold_own_console() {
    DWORD only_user = 0;
    if (is_console(STD_INPUT_HANDLE) && stderr_is_terminal() &&
        ::IsWindowVisible(::GetConsoleWindow()) != FALSE &&
        ::GetConsoleProcessList(&only_user, 1) == 1) {
        std::fputs("Press Enter to close this window.\n", stderr);
        std::fflush(stderr);
        read_standard_input();
    }
}

void allow_writes_from_background() {} // Windows has no job control.

std::optional<std::string> read_standard_input() {
    HANDLE input = ::GetStdHandle(STD_INPUT_HANDLE);
    DWORD count = 0;
    static const bool from_console = is_console(STD_INPUT_HANDLE);
    if (from_console) {
        // Read as bytes, a console gives zeros for what is not ASCII.
        std::array<wchar_t, 4096> line{};
        while (::ReadConsoleW(input, line.data(), line.size(), &count, nullptr) == FALSE) {
            ::Sleep(100); // A console has no EOF, but Ctrl+C can interrupt a read.
        }
        return win32::utf8({line.data(), count});
    }
    std::array<char, 256> block{};
    return ::ReadFile(input, block.data(), block.size(), &count, nullptr) != FALSE && count > 0
               ? std::optional(std::string(block.data(), count))
               : std::nullopt;
}

void handle_signals(std::initializer_list<Signal> /*only stop is ever sent*/,
                    std::function<void(Signal)> handle) {
    SignalHandler::instance().set(std::move(handle));
    static std::once_flag once;
    std::call_once(once, [] { ::SetConsoleCtrlHandler(note_control_event, TRUE); });
}

void defer_hang_up() {} // Windows sends none.

// Windows' libraries do not write to standard error.
MutedStderr::MutedStderr() : original_(-1) {}
MutedStderr::~MutedStderr() {
    static_cast<void>(original_);
}

} // namespace raywire
