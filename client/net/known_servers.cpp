#include "client/net/known_servers.hpp"

#include "common/text/printable.hpp"
#include "platform/files.hpp"
#include "platform/folders.hpp"

#include <spdlog/spdlog.h>

#include <sstream>

namespace raywire {
namespace {

constexpr std::size_t max_file_bytes = 16 << 20;

/// The key that `line` gives for `server`, as text; none for any other line.
std::optional<std::string> key_in(const std::string& line, const std::string& server) {
    std::string name;
    std::string key;
    std::istringstream(line) >> name >> key;
    return printable(name) == server ? std::optional(key) : std::nullopt;
}

} // namespace

KnownServers::KnownServers() : file_(state_folder() / "known_servers") {}

KeyVerdict KnownServers::verify(const ServerAddress& address, const Key& key,
                                bool has_secret) const {
    const std::string server = address.where.text();
    const bool is_linked = address.key == Fingerprint::of(key);
    try {
        std::istringstream lines(read());
        for (std::string line; std::getline(lines, line);) {
            if (const auto known = key_in(line, server)) {
                const bool same = is_linked || key_from_hex(*known) == key;
                if (!same && !has_secret) {
                    spdlog::warn("the key of {} has changed; no password will be sent to it "
                                 "until you agree",
                                 server);
                }
                return same         ? KeyVerdict::known
                       : has_secret ? KeyVerdict::refused
                                    : KeyVerdict::changed;
            }
        }
    } catch (const std::runtime_error& error) {
        spdlog::warn("{}", error.what());
        return has_secret && !is_linked ? KeyVerdict::refused : KeyVerdict::known;
    }
    remember(server, key);
    return KeyVerdict::known;
}

void KnownServers::remember(const std::string& server, const Key& key) const {
    try {
        std::string text;
        std::istringstream lines(read());
        for (std::string line; std::getline(lines, line);) {
            text += key_in(line, server) ? "" : line + '\n';
        }
        write_file(file_, fmt::format("{}{} {}\n", text, server, to_hex(key)), Readers::owner);
    } catch (const std::runtime_error& error) {
        spdlog::warn("{}; the key of {} is not remembered", error.what(), server);
    }
}

std::string KnownServers::read() const {
    std::error_code absent;
    return std::filesystem::exists(file_, absent)
               ? std::string(text_of(read_file(file_, max_file_bytes)))
               : std::string();
}

} // namespace raywire
