#include "platform/files.hpp"
#include "platform/folders.hpp"
#include "server/run/ban_file.hpp"
#include "tests/desktop/programs.hpp"
#include "tests/support/catch.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <csignal>

namespace raywire::test {
namespace fs = std::filesystem;
namespace {

nlohmann::json query(const std::string& address) {
    return nlohmann::json::parse(run_tool({"query", address, "--json"}).output);
}

/// One player, called swarm-1, who stays until sent away.
Process visitor(const TestServer& server) {
    return Process(
        {built("raywire-tool"), "swarm", server.address, "--clients", "1", "--seconds", "200"});
}

std::string port_of(const TestServer& server) {
    return server.address.substr(server.address.rfind(':') + 1);
}

/// What the server's log has between `before` and the end of that line.
std::string logged_after(const TestServer& server, const std::string& before) {
    const std::string log = server.process.errors();
    const std::size_t start = log.find(before);
    REQUIRE(start != std::string::npos);
    return log.substr(start + before.size(), log.find('\n', start) - start - before.size());
}

} // namespace

TEST_CASE("a server keeps its place in a campaign across a restart") {
    const ScratchFolder state;
    const std::string campaign = RAYWIRE_SOURCE_DIR "/tests/fixtures/campaign-1/campaign.yaml";
    {
        TestServer server({"--map", campaign, "--state-dir", state.path(), "--bots", "1"});
        REQUIRE(server.logs("playing second (coop)"));
    }
    const TestServer server({"--map", campaign, "--state-dir", state.path()});
    CHECK(query(server.address)["map"] == "second");
}

TEST_CASE("query and swarm report a real server") {
    const TestServer server({"--map", "duel", "--name", "Zoë \"\x1b[2J", "--bots", "2"});
    const auto info = query(server.address);
    CHECK_THAT(info["name"], ContainsSubstring("Zoë \"") && !ContainsSubstring("\x1b"));
    CHECK(info["map"] == "duel");
    CHECK(info["mode"] == "deathmatch");
    CHECK(info["players"] == 2);
    CHECK(info["max_players"] == 16);
    CHECK(info["scores"].size() == 2);

    const auto swarm = nlohmann::json::parse(
        run_tool({"swarm", server.address, "--clients", "3", "--seconds", "1", "--json"}).output);
    CHECK(swarm["joined"] == 3);
    CHECK(swarm["dropped"] == 0);
    CHECK(swarm["bytes_down_per_second"] > 0);
}

TEST_CASE("a switch takes true or false after =, and nothing else") {
    CHECK(run_server({"--open-port=false", "--agones", "--check"}).exit_code == 0);
    const Outcome wrong = run_server({"--open-port=27650", "--check"});
    CHECK(wrong.exit_code == 2);
    CHECK_THAT(wrong.errors, ContainsSubstring("--open-port must be true or false"));
}

TEST_CASE("a port in use is exit code 1, and a bad flag exit code 2") {
    const TestServer first({});
    const Outcome second = run_server({"--port", port_of(first)});
    CHECK(second.exit_code == 1);
    CHECK_THAT(second.errors, ContainsSubstring("port " + port_of(first) + " is in use"));
    CHECK(run_server({"--max-players", "4097"}).exit_code == 2);
}

TEST_CASE("SIGINT, SIGTERM and stop tell the players and exit with 0") {
    const int signal = GENERATE(SIGINT, SIGTERM, 0);
    TestServer server({});
    Process player = visitor(server);
    REQUIRE(server.logs("swarm-1 joined"));
    signal != 0 ? server.process.signal(signal) : server.process.type_line("stop");
    CHECK(server.process.exit_code() == 0);
    player.exit_code();
    CHECK_THAT(player.errors(), ContainsSubstring("the server has been stopped"));
}

TEST_CASE("a server with its standard input closed serves") {
    Process server(
        {"sh", "-c", "exec \"$0\" --bind 127.0.0.1 --port 0 <&-", built("raywire-server")});
    CHECK(query(server.line_after("listening on "))["map"] == "default");
}

TEST_CASE("admin is off without a secret, refuses a wrong one, and runs the console's commands") {
    const TestServer closed({});
    CHECK_THAT(run_tool({"admin", closed.address, "--secret", "x", "status"}).errors,
               ContainsSubstring("is off"));

    const std::vector<std::string> secret{"RAYWIRE_ADMIN_SECRET=right"};
    TestServer server({}, secret);
    const Outcome wrong = run_tool({"admin", server.address, "--secret", "wrong", "stop"});
    CHECK(wrong.exit_code == 1);
    CHECK_THAT(wrong.errors, ContainsSubstring("secret is wrong"));

    CHECK(run_tool({"admin", server.address, "map", "absent"}, secret).exit_code == 1);
    CHECK(run_tool({"admin", server.address, "map", "duel"}, secret).output ==
          "now playing duel\n");
    server.process.type_line("status");
    CHECK_THAT(server.process.line_after("Raywire server: "), ContainsSubstring("duel"));
    CHECK(run_tool({"admin", server.address, "stop"}, secret).exit_code == 0);
    CHECK(server.process.exit_code() == 0);
    CHECK_THAT(server.process.errors(), !ContainsSubstring("right"));
}

TEST_CASE("admin sends no secret to a server whose key has changed, until told to") {
    const ScratchFolder home;
    const std::vector<std::string> user{"XDG_STATE_HOME=" + home.path().string(),
                                        "RAYWIRE_ADMIN_SECRET=s"};
    std::optional<TestServer> server(std::in_place,
                                     std::vector<std::string>{"--admin-secret", "s"});
    const std::string address = server->address;
    REQUIRE(run_tool({"admin", address, "status"}, user).exit_code == 0);

    server.emplace(std::vector<std::string>{"--admin-secret", "s", "--port", port_of(*server)});
    CHECK_THAT(run_tool({"admin", address, "status"}, user).errors,
               ContainsSubstring("--trust-new-key"));
    CHECK_THAT(server->process.errors(), !ContainsSubstring("admin at"));
    CHECK(run_tool({"admin", address, "--trust-new-key", "status"}, user).exit_code == 0);
    CHECK(run_tool({"admin", address, "status"}, user).exit_code == 0);
}

TEST_CASE("every confirmed ban, and the key, survive kill -9 in the middle of banning") {
    const ScratchFolder state;
    std::string key;
    std::size_t confirmed = 0;
    for (int round = 0; round < 6; ++round) {
        TestServer server({"--state-dir", state.path()});
        key = round == 0 ? logged_after(server, "key starts ") : key;
        CHECK(logged_after(server, "key starts ") == key);

        for (int i = 0; i < 40; ++i) {
            server.process.type_line(fmt::format("ban 192.0.{}.{}", round, i));
        }
        server.process.line_after(fmt::format("banned 192.0.{}.{}", round, 3 * round));
        server.process.signal(SIGKILL);
        confirmed += 3 * round + 1;
        REQUIRE(server.process.exit_code() == 128 + SIGKILL);
        CHECK(BanFile(state.path()).load().all().size() >= confirmed);
    }
    CHECK(fs::status(state / "identity.key").permissions() == fs::perms(0600));
}

TEST_CASE("a state folder that cannot be written, or a full disk, is only a warning") {
    const ScratchFolder folder;
    const bool is_full = GENERATE(false, true);
    write_file(folder / "file", "");
    TestServer server({"--state-dir", is_full ? folder.path() : folder / "file" / "below"});
    fs::create_symlink("/dev/full", folder / "bans.yaml");
    Process player = visitor(server);
    REQUIRE(server.logs("swarm-1 joined"));

    server.process.type_line("ban swarm-1 too good");
    CHECK_THAT(server.process.line_after("warning: "),
               ContainsSubstring(is_full ? "No space left" : "Not a directory"));
    player.exit_code();
    CHECK_THAT(player.errors(), ContainsSubstring("banned from this server: too good"));
    CHECK_THAT(run_tool({"swarm", server.address, "--clients", "1"}).errors,
               ContainsSubstring("banned"));
}

TEST_CASE("SIGHUP reloads the config, and a broken one changes nothing") {
    const ScratchFolder folder;
    write_file(folder / "s.yaml", "name: first\nrotation: [absent, duel]\n");
    TestServer server({"--config", folder / "s.yaml"});
    CHECK(server.logs("skipping a map: absent"));
    CHECK(query(server.address)["map"] == "duel");

    write_file(folder / "s.yaml", "name: second\nbots: many\n");
    server.process.signal(SIGHUP);
    CHECK_THAT(server.process.line_after("error: "), ContainsSubstring("s.yaml:2: "));
    CHECK(query(server.address)["name"] == "first");

    write_file(folder / "s.yaml", "name: second\nbots: 2\n");
    server.process.signal(SIGHUP);
    server.process.line_after("reloaded");
    CHECK(query(server.address)["name"] == "second");
    CHECK(query(server.address)["players"] == 2);
}

TEST_CASE("metrics are on loopback, and count players, ticks, bytes and refusals") {
    const TestServer server({"--metrics", "0", "--bots", "2", "--password", "right"});
    run_tool({"swarm", server.address, "--clients", "1", "--password", "wrong"});
    const std::string url = logged_after(server, "metrics at ");
    CHECK(url.starts_with("http://127.0.0.1:"));

    Process curl({"curl", "--silent", "--noproxy", "*", url});
    REQUIRE(curl.exit_code() == 0);
    CHECK(curl.line_after("raywire_players{kind=\"bot\"} ") == "2");
    CHECK(curl.line_after("raywire_refusals_total{reason=\"password\"} ") == "1");
    CHECK(std::stod(curl.line_after("raywire_bytes_total{direction=\"out\"} ")) > 0);
    CHECK(std::stod(curl.line_after("raywire_tick_seconds_count ")) > 0);
    CHECK(std::stod(curl.line_after("raywire_packet_loss_ratio ")) == 0);
}

TEST_CASE("an installed tree works after it is moved") {
    const ScratchFolder folder;
    for (const char* component : {"common", "server"}) {
        REQUIRE(Process({RAYWIRE_CMAKE, "--install", program_folder().parent_path(), "--prefix",
                         folder / "here", "--component", component})
                    .exit_code() == 0);
    }
    fs::rename(folder / "here", folder / "over there");
    CHECK_FALSE(fs::is_symlink(folder / "over there/share/raywire/maps"));
    CHECK(Process({folder / "over there/bin/raywire-server", "--map", "courtyard", "--check"})
              .exit_code() == 0);
}

} // namespace raywire::test
