#include "tests/desktop/process.hpp"

#include "platform/folders.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <fstream>
#include <sstream>

namespace raywire::test {
namespace {

std::string contents_of(const std::filesystem::path& file) {
    std::ostringstream text;
    text << std::ifstream(file).rdbuf();
    return text.str();
}

} // namespace

std::string built(const std::string& program) {
    return program_folder() / program;
}

Process::Process(const std::vector<std::string>& command,
                 const std::vector<std::string>& environment) {
    std::vector<std::string> words{
        "env", "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY", "ALSOFT_DRIVERS=null"};
    for (const char* kind : {"CONFIG", "STATE", "CACHE", "DATA"}) {
        words.push_back(std::string("XDG_") + kind + "_HOME=" + (folder_ / kind).string());
    }
    // Compiling shaders is most of a short run, so all runs share what they have compiled.
    words.push_back("MESA_SHADER_CACHE_DIR=" +
                    (program_folder().parent_path() / "shader-cache").string());
    words.insert(words.end(), environment.begin(), environment.end());
    words.insert(words.end(), command.begin(), command.end());
    std::vector<char*> arguments(words.size() + 1);
    for (std::size_t i = 0; i < words.size(); ++i) {
        arguments[i] = words[i].data();
    }

    // A socket, because writing to a pipe whose reader has died would end the test.
    std::array<int, 2> input{};
    if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, input.data()) != 0) {
        throw std::runtime_error("cannot make a socket pair");
    }
    const std::string output = folder_ / "output";
    const std::string errors = folder_ / "errors";
    id_ = ::fork();
    if (id_ == 0) {
        ::prctl(PR_SET_PDEATHSIG, SIGTERM);
        ::dup2(input[0], STDIN_FILENO);
        ::dup2(::creat(output.c_str(), 0600), STDOUT_FILENO);
        ::dup2(::creat(errors.c_str(), 0600), STDERR_FILENO);
        ::execvp(arguments[0], arguments.data());
        ::_exit(127);
    }
    ::close(input[0]);
    input_ = input[1];
    if (id_ < 0) {
        throw std::runtime_error("cannot start " + command.front());
    }
}

Process::~Process() {
    ::close(input_);
    signal(SIGTERM);
    if (!eventually([this] { return !running(); })) {
        signal(SIGKILL);
        ::waitpid(id_, nullptr, 0);
    }
}

std::string Process::output() const {
    return contents_of(folder_ / "output");
}

std::string Process::errors() const {
    return contents_of(folder_ / "errors");
}

std::string Process::line_after(const std::string& start) {
    std::optional<std::string> rest;
    eventually([&] {
        const bool may_write_more = running();
        std::istringstream lines(output());
        for (std::string line; !rest && std::getline(lines, line).good();) {
            if (line.starts_with(start)) {
                rest = line.substr(start.size());
            }
        }
        return rest || !may_write_more;
    });
    if (!rest) {
        const std::string state = exit_code_ ? "exit " + std::to_string(*exit_code_) : "running";
        throw std::runtime_error("no line began with '" + start + "' (" + state + "): " + errors());
    }
    return *rest;
}

void Process::type_line(const std::string& line) const {
    const std::string text = line + '\n';
    if (::send(input_, text.data(), text.size(), MSG_NOSIGNAL) != std::ssize(text)) {
        throw std::runtime_error("the program is not reading: " + errors());
    }
}

void Process::signal(int number) const {
    if (!exit_code_) {
        ::kill(id_, number);
    }
}

bool Process::running() {
    if (int status = 0; !exit_code_ && ::waitpid(id_, &status, WNOHANG) == id_) {
        exit_code_ = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    }
    return !exit_code_;
}

int Process::exit_code() {
    eventually([this] { return !running(); });
    return exit_code_ ? *exit_code_
                      : throw std::runtime_error("the program did not end: " + errors());
}

} // namespace raywire::test
