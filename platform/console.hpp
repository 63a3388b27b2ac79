// The standard streams, and the signals that stop the program.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

namespace raywire {

/// Call first. Makes the standard streams safe to use, and makes them carry UTF-8 unchanged.
void prepare_standard_streams();
bool stderr_is_terminal();
/// Whether the program was started from a desktop, so that nobody reads its standard error.
bool stderr_is_unread();
/// Where the console was opened for this program alone and would close with it, waits for Enter.
void hold_own_console();

/// A background job may then write to a terminal with `stty tostop`, where it would be stopped.
void allow_writes_from_background();

/// Waits for the next bytes of standard input; a background job waits until it is in the
/// foreground. None once the input has ended, which a terminal does only when it is closed.
std::optional<std::string> read_standard_input();

enum class Signal : std::uint8_t {
    stop,    ///< SIGINT or SIGTERM; on Windows, Ctrl+C, Ctrl+Break or the console's closing.
    hang_up, ///< SIGHUP.
};

/// The `wanted` signals no longer end the process. `handle` is called on a thread of its own, and
/// replaces any earlier handler.
void handle_signals(std::initializer_list<Signal> wanted, std::function<void(Signal)> handle);

/// A hang-up no longer ends the process, and is kept until `handle_signals` asks for it.
void defer_hang_up();

/// While one exists, whatever the process writes to standard error is thrown away.
class MutedStderr {
public:
    MutedStderr();
    MutedStderr(const MutedStderr&) = delete;
    MutedStderr& operator=(const MutedStderr&) = delete;
    ~MutedStderr();

private:
    int original_;
};

} // namespace raywire
