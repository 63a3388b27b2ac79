#include "platform/process.hpp"

#include "platform/windows/win32.hpp"

#include <mmsystem.h>
#include <psapi.h>
#include <shellapi.h>

#include <array>
#include <bit>
#include <stdexcept>

namespace raywire {
namespace {

/// Windows' unit of time, 100 ns.
using SystemTicks = std::chrono::duration<std::int64_t, std::ratio<1, 10'000'000>>;

win32::Handle make_timer() {
    constexpr DWORD high_resolution = 2; // Windows 10 has known this flag since version 1803.
    HANDLE timer = ::CreateWaitableTimerExW(nullptr, nullptr, high_resolution, TIMER_ALL_ACCESS);
    return win32::Handle(timer != nullptr ? timer
                                          : ::CreateWaitableTimerW(nullptr, FALSE, nullptr));
}

/// So that CommandLineToArgvW gives `word` back: backslashes are doubled only before a quote.
std::string quoted_argument(const std::string& word) {
    std::string text = "\"";
    std::size_t backslashes = 0;
    for (const char c : word) {
        text.append(c == '"' ? backslashes + 1 : 0, '\\').push_back(c);
        backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    return text.append(backslashes, '\\') + '"';
}

} // namespace

std::vector<std::string> arguments_of(int /*argc*/, char** /*argv*/) {
    // `argv` is in a legacy code page, which has lost the letters of other scripts.
    int count = 0;
    const win32::Local<wchar_t*> words(::CommandLineToArgvW(::GetCommandLineW(), &count));
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i) {
        arguments.push_back(win32::utf8(words.get()[i]));
    }
    return arguments;
}

std::optional<std::string> environment_variable(const char* name) {
    const std::wstring value = win32::text_from([name](wchar_t* text, DWORD size) {
        return ::GetEnvironmentVariableW(win32::wide(name).c_str(), text, size);
    });
    return value.empty() ? std::nullopt : std::optional(win32::utf8(value));
}

std::vector<std::string> environment_names() {
    std::vector<std::string> names;
    wchar_t* const block = ::GetEnvironmentStringsW();
    for (const wchar_t* at = block; at != nullptr && *at != 0;) {
        const std::wstring_view entry(at);
        names.push_back(win32::utf8(entry.substr(0, entry.find(L'='))));
        at += entry.size() + 1;
    }
    ::FreeEnvironmentStringsW(block);
    return names;
}

void request_fine_timers() {
    ::timeBeginPeriod(1); // The usual period is 15.6 ms, nearly a whole tick.

    // Windows 11 ignores that while a process shows no window, as a server does, unless it is told
    // not to. Older versions refuse this call, and MinGW's headers lack some of its names.
    constexpr auto power_throttling = static_cast<PROCESS_INFORMATION_CLASS>(4);
    constexpr ULONG ignore_timer_resolution = 4;
    struct {
        ULONG version = 1;
        ULONG control_mask = ignore_timer_resolution;
        ULONG state_mask = 0;
    } throttling;
    ::SetProcessInformation(::GetCurrentProcess(), power_throttling, &throttling,
                            sizeof throttling);
}

void sleep_until(std::chrono::steady_clock::time_point time) {
    const auto left = std::chrono::ceil<SystemTicks>(time - std::chrono::steady_clock::now());
    if (left.count() <= 0) {
        return;
    }
    const win32::Handle timer = make_timer();
    const LARGE_INTEGER from_now{.QuadPart = -left.count()};
    if (::SetWaitableTimer(timer.get(), &from_now, 0, nullptr, nullptr, FALSE) != FALSE) {
        ::WaitForSingleObject(timer.get(), INFINITE);
    }
}

void pin_gamepad_library() {
    HMODULE library = nullptr;
    ::GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_PIN, L"xinput1_4.dll", &library);
}

std::uint32_t process_id() {
    return ::GetCurrentProcessId();
}

std::chrono::nanoseconds thread_cpu_time() {
    FILETIME created{};
    FILETIME ended{};
    FILETIME kernel{};
    FILETIME user{};
    ::GetThreadTimes(::GetCurrentThread(), &created, &ended, &kernel, &user);
    return SystemTicks(std::bit_cast<std::int64_t>(kernel) + std::bit_cast<std::int64_t>(user));
}

std::int64_t resident_bytes() {
    PROCESS_MEMORY_COUNTERS counters{};
    ::GetProcessMemoryInfo(::GetCurrentProcess(), &counters, sizeof counters);
    return static_cast<std::int64_t>(counters.WorkingSetSize);
}

void prefer_huge_pages(std::size_t /*bytes*/) {} // They take a privilege that few accounts have.

void allow_open_files(std::size_t /*count*/) {} // A process may have millions of sockets.

std::string output_of(std::vector<std::string> command) {
    std::wstring line;
    for (const std::string& word : command) {
        line += (line.empty() ? L"" : L" ") + win32::wide(quoted_argument(word));
    }
    HANDLE read_end = nullptr;
    HANDLE write_end = nullptr;
    if (::CreatePipe(&read_end, &write_end, nullptr, 0) == FALSE) {
        throw std::runtime_error("cannot make a pipe");
    }
    const win32::Handle reader(read_end);
    win32::Handle writer(write_end);
    ::SetHandleInformation(write_end, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);

    STARTUPINFOW start{.cb = sizeof start,
                       .dwFlags = STARTF_USESTDHANDLES,
                       .hStdOutput = write_end,
                       .hStdError = ::GetStdHandle(STD_ERROR_HANDLE)};
    PROCESS_INFORMATION child{};
    if (::CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr, &start,
                         &child) == FALSE) {
        throw std::runtime_error(command[0] + " failed");
    }
    const win32::Handle process(child.hProcess);
    ::CloseHandle(child.hThread);
    writer.reset();

    std::string output;
    std::array<char, 4096> block{};
    for (DWORD count = 0; ::ReadFile(read_end, block.data(), block.size(), &count, nullptr) != 0;) {
        output.append(block.data(), count);
    }
    DWORD code = 1;
    ::WaitForSingleObject(process.get(), INFINITE);
    ::GetExitCodeProcess(process.get(), &code);
    return code == 0 ? output : throw std::runtime_error(command[0] + " failed");
}

} // namespace raywire
