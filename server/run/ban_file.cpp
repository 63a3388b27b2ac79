#include "server/run/ban_file.hpp"

#include "common/text/printable.hpp"
#include "common/yaml/document.hpp"
#include "common/yaml/quoted.hpp"
#include "platform/files.hpp"

#include <spdlog/spdlog.h>

namespace raywire {
namespace {

constexpr int ban_file_version = 1;
constexpr std::size_t max_file_bytes = 16 << 20;
constexpr std::size_t max_text_bytes = 128;

} // namespace

BanList BanFile::load() const {
    BanList bans;
    if (std::error_code unreachable; !std::filesystem::exists(path_, unreachable)) {
        return bans;
    }
    const yaml::Document document(text_of(read_file(path_, max_file_bytes)), path_.string());
    const yaml::Fields root = document.root().fields({"version", "bans"});
    if (const auto version = root.find("version");
        version && version->integer(1, 1'000'000) > ban_file_version) {
        version->fail("a later Raywire wrote this file: update the server");
    }
    const auto list = root.find("bans");
    for (const yaml::Value& item :
         list ? list->items(BanList::capacity) : std::vector<yaml::Value>()) {
        const yaml::Fields fields = item.fields({"address", "name", "reason"});
        const auto address = Address::parse(fields.at("address").text());
        if (!address) {
            fields.at("address").expected("an IPv4 or IPv6 address");
        }
        const auto text = [&fields](std::string_view key) {
            const auto value = fields.find(key);
            return value ? printable_line(value->text(), max_text_bytes) : std::string();
        };
        bans.add(*address, {text("name"), text("reason")});
    }
    for (const std::string& warning : document.warnings()) {
        spdlog::warn("{}", warning);
    }
    return bans;
}

std::optional<std::string> BanFile::save(const BanList& bans) const {
    std::string text = fmt::format("version: {}\nbans:\n", ban_file_version);
    for (const auto& [address, ban] : bans.all()) {
        text += fmt::format("  - {{address: \"{}\", name: {}, reason: {}}}\n", address.ip_text(),
                            yaml::quoted(ban.name), yaml::quoted(ban.reason));
    }
    try {
        write_file(path_, text, Readers::owner);
        return std::nullopt;
    } catch (const std::runtime_error& error) {
        spdlog::warn("{}; the bans hold until the server stops", error.what());
        return error.what();
    }
}

} // namespace raywire
