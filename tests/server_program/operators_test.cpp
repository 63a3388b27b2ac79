#include "platform/files.hpp"
#include "tests/desktop/programs.hpp"
#include "tests/support/catch.hpp"

#include <asio/io_context.hpp>
#include <asio/ip/tcp.hpp>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <utility>

namespace raywire::test {
namespace {

/// A named pipe, which stands in for a reader or a disk that has stalled.
class Fifo {
public:
    explicit Fifo(std::filesystem::path path) : path_(std::move(path)) {
        std::filesystem::remove(path_);
        REQUIRE(::mkfifo(path_.c_str(), 0600) == 0);
    }
    Fifo(const Fifo&) = delete;
    Fifo& operator=(const Fifo&) = delete;
    ~Fifo() { ::close(end_); }

    void open_and_fill() {
        end_ = ::open(path_.c_str(), O_RDWR | O_NONBLOCK | O_CLOEXEC);
        while (::write(end_, "\n", 1) == 1) {
        }
    }
    /// Whether `text` comes through it.
    bool yields(const std::string& text) const {
        std::string all;
        return eventually([&] {
            std::array<char, 1 << 16> block{};
            all.append(block.data(), std::max(0L, ::read(end_, block.data(), block.size())));
            return all.find(text) != std::string::npos;
        });
    }

    /// Whether a program comes to read it, and so to wait for `give`.
    bool gets_reader() {
        return eventually([this] {
            return (end_ = ::open(path_.c_str(), O_WRONLY | O_NONBLOCK | O_CLOEXEC)) >= 0;
        });
    }
    void give(const std::string& text) {
        REQUIRE(::write(end_, text.data(), text.size()) == std::ssize(text));
        ::close(std::exchange(end_, -1));
    }

private:
    std::filesystem::path path_;
    int end_ = -1;
};

std::string metrics_address_of(const TestServer& server) {
    const std::string log = server.process.errors();
    const std::size_t start = log.find("http://") + 7;
    return log.substr(start, log.find("/metrics", start) - start);
}

} // namespace

TEST_CASE("the server and its console work however a shell's job control is used") {
    const std::string scenario =
        GENERATE("started_in_background", "suspended_and_resumed", "with_tostop",
                 "after_end_of_input", "paused", "terminal_closed", "under_nohup");
    const std::string script = RAYWIRE_SOURCE_DIR "/tests/server_program/job_control.py";
    Process shell(
        {RAYWIRE_PYTHON, script, built("raywire-server"), built("raywire-tool"), scenario});
    const int exit_code = shell.exit_code();
    CAPTURE(scenario, shell.errors());
    CHECK(exit_code == 0);
}

TEST_CASE("a full pipe for the log stops neither the server nor its exit") {
    const ScratchFolder folder;
    Fifo log(folder / "log");
    log.open_and_fill();
    Process server({"sh", "-c", R"(exec "$0" --bind 127.0.0.1 --port 0 2>"$1")",
                    built("raywire-server"), folder / "log"});
    const std::string address = server.line_after("listening on ");
    CHECK(run_tool({"swarm", address, "--clients", "1", "--seconds", "0"}).exit_code == 0);
    if (GENERATE(false, true)) {
        CHECK(log.yields("swarm-1 joined"));
    }
    server.signal(SIGTERM);
    CHECK(server.exit_code() == 0);
}

TEST_CASE("a full pipe for the console's answers stops neither the server nor its exit") {
    const ScratchFolder folder;
    Fifo answers(folder / "answers");
    answers.open_and_fill();
    Process server({"sh", "-c", R"(exec "$0" --bind 127.0.0.1 --port 0 >"$1")",
                    built("raywire-server"), folder / "answers"});
    for (const char* line : {"help", "say still here", "stop"}) {
        server.type_line(line);
    }
    CHECK(server.exit_code() == 0);
    CHECK_THAT(server.errors(), ContainsSubstring("still here"));
}

TEST_CASE("SIGHUP during start-up becomes a reload") {
    const ScratchFolder folder;
    Fifo config(folder / "s.yaml");
    Process server({built("raywire-server"), "--bind", "127.0.0.1", "--port", "0", "--config",
                    folder / "s.yaml"});
    REQUIRE(config.gets_reader());
    server.signal(SIGHUP);
    std::filesystem::remove(folder / "s.yaml");
    write_file(folder / "s.yaml", "name: second\n");
    config.give("name: first\n");
    server.line_after("reloaded");
    CHECK_THAT(run_tool({"query", server.line_after("listening on ")}).output,
               StartsWith("second"));
}

TEST_CASE("the server plays on while a reload waits for the disk, and loses no ban to it") {
    const ScratchFolder folder;
    write_file(folder / "s.yaml", "name: first\n");
    TestServer server({"--config", folder / "s.yaml", "--state-dir", folder.path()});
    write_file(folder / "s.yaml", "name: second\n");
    Fifo old_bans(folder / "bans.yaml");
    server.process.signal(SIGHUP);
    REQUIRE(old_bans.gets_reader());
    CHECK_THAT(run_tool({"query", server.address}).output, StartsWith("first"));

    std::filesystem::remove(folder / "bans.yaml");
    server.process.type_line("ban 192.0.2.1");
    server.process.line_after("banned 192.0.2.1");
    old_bans.give("bans: []\n");
    server.process.line_after("reloaded");
    CHECK_THAT(run_tool({"query", server.address}).output, StartsWith("second"));
    server.process.type_line("bans");
    CHECK(server.process.line_after("1 banned").empty());
}

TEST_CASE("a ban holds at once, is confirmed once stored, and a stalled disk stops nothing") {
    const ScratchFolder folder;
    TestServer server({"--state-dir", folder.path()});
    Fifo disk(folder / "bans.yaml");
    disk.open_and_fill();
    server.process.type_line("ban 192.0.2.1");
    server.process.type_line("ban 192.0.2.2");
    server.process.type_line("bans");
    server.process.line_after("2 banned");
    CHECK(run_tool({"query", server.address}).exit_code == 0);
    CHECK_THAT(server.process.output(), !ContainsSubstring("banned 192"));

    if (GENERATE(false, true)) {
        CHECK(disk.yields("192.0.2.2"));
        server.process.line_after("banned 192.0.2.2");
    }
    server.process.type_line("stop");
    CHECK(server.process.exit_code() == 0);
}

TEST_CASE("a map that never loads does not keep the server from stopping") {
    const ScratchFolder folder;
    Fifo map(folder / "m.yaml");
    TestServer server({});
    server.process.type_line("map " + (folder / "m.yaml").string());
    server.process.type_line("stop");
    CHECK(server.process.exit_code() == 0);
}

TEST_CASE("metrics are served on IPv4 and IPv6, beside idle connections") {
    const std::string ip = GENERATE("127.0.0.1", "::1");
    TestServer server({"--metrics", ip == "::1" ? "[::1]:0" : "0"});
    const std::string address = metrics_address_of(server);
    const asio::ip::tcp::endpoint endpoint(
        asio::ip::make_address(ip),
        static_cast<std::uint16_t>(std::stoi(address.substr(address.rfind(':') + 1))));
    asio::io_context context;
    std::vector<asio::ip::tcp::socket> idle;
    while (idle.size() < 100) {
        idle.emplace_back(context).connect(endpoint);
    }

    Process curl({"curl", "--silent", "--fail", "--globoff", "--noproxy", "*", "--max-time", "25",
                  "http://" + address + "/metrics"});
    REQUIRE(curl.exit_code() == 0);
    CHECK(curl.line_after("raywire_send_failures_total ") == "0");
    CHECK(curl.line_after("raywire_dropped_lines_total ") == "0");
    server.process.type_line("stop");
    CHECK(server.process.exit_code() == 0);
}

} // namespace raywire::test
