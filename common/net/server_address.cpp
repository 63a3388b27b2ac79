#include "common/net/server_address.hpp"

#include "common/text/letter_case.hpp"
#include "common/text/number.hpp"
#include "common/text/printable.hpp"

#include <fmt/core.h>

namespace raywire {
namespace {

constexpr std::string_view link_scheme = "raywire://";
constexpr std::size_t longest_host = 253; ///< DNS's limit. With it, any link has room.
constexpr std::string_view base32_letters = "abcdefghijklmnopqrstuvwxyz234567";

[[noreturn]] void malformed(std::string_view text, std::string_view why) {
    if (text.find('@') != std::string_view::npos) { // As in a URL, a password may precede it.
        throw std::runtime_error("a server's address has no @: give HOST or HOST:PORT");
    }
    throw std::runtime_error(fmt::format("`{}` is not a server's address: {}",
                                         printable_line(text, max_title_bytes), why));
}

/// One that was cut short could name another server.
std::string whole_address(std::string_view text) {
    std::string whole = printable_line(text, std::string::npos);
    if (whole.size() > max_address_bytes) {
        malformed(text, "it is too long");
    }
    return whole;
}

bool is_host_character(char c) {
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') ||
           std::string_view(".-_:%").find(c) != std::string_view::npos;
}

} // namespace

HostAndPort HostAndPort::parse(std::string_view text, std::uint16_t usual_port) {
    const std::string whole = whole_address(text);
    std::string_view host = whole;
    std::optional<std::string_view> port;
    if (host.starts_with('[')) {
        const std::size_t close = host.find(']');
        if (close == std::string_view::npos ||
            (close + 1 < host.size() && host[close + 1] != ':')) {
            malformed(text, "write IPv6 with a port as [::1]:27650");
        }
        port = close + 1 < host.size() ? std::optional(host.substr(close + 2)) : std::nullopt;
        host = host.substr(1, close - 1);
    } else if (std::ranges::count(host, ':') == 1) { // More colons mean an IPv6 address.
        port = host.substr(host.find(':') + 1);
        host = host.substr(0, host.find(':'));
    }

    HostAndPort result{ascii_lower(host), usual_port};
    const std::string without_zone = result.host.substr(0, result.host.find('%'));
    if (host.empty() || host.size() > longest_host ||
        !std::ranges::all_of(result.host, is_host_character) ||
        (host.find(':') != std::string_view::npos && !Address::parse(without_zone))) {
        malformed(text, "give HOST or HOST:PORT");
    }
    if (port) {
        constexpr NumberRange<std::uint16_t> ports{1, 65535};
        const auto number = ports.parse(*port);
        if (!number) {
            malformed(text, "the port must be " + ports.description());
        }
        result.port = *number;
    }
    return result;
}

std::string HostAndPort::text() const {
    return host.find(':') != std::string::npos ? fmt::format("[{}]:{}", host, port)
                                               : fmt::format("{}:{}", host, port);
}

Fingerprint Fingerprint::of(const Key& key) {
    const Digest hash = sha256({key});
    Fingerprint result;
    for (std::size_t i = 0; i < length; ++i) {
        const std::size_t bit = 5 * i;
        const unsigned two_bytes = hash[bit / 8] << 8U | hash[bit / 8 + 1];
        result.letters_[i] = base32_letters[two_bytes >> (11 - bit % 8) & 31U];
    }
    return result;
}

std::optional<Fingerprint> Fingerprint::parse(std::string_view text) {
    const std::string letters = ascii_lower(text);
    if (letters.size() != length ||
        letters.find_first_not_of(base32_letters) != std::string::npos) {
        return std::nullopt;
    }
    Fingerprint result;
    std::ranges::copy(letters, result.letters_.begin());
    return result;
}

ServerAddress ServerAddress::parse(std::string_view text) {
    const std::string whole = whole_address(text);
    if (!ascii_lower(whole).starts_with(link_scheme)) {
        return {HostAndPort::parse(text)};
    }
    std::string_view where = std::string_view(whole).substr(link_scheme.size());
    std::optional<Fingerprint> key;
    if (const std::size_t mark = where.find('#'); mark != std::string_view::npos) {
        key = Fingerprint::parse(where.substr(mark + 1));
        if (!key) {
            throw std::runtime_error(fmt::format(
                "the link's key is damaged: it must end in # and {} letters and digits, so copy "
                "the whole link and nothing more",
                Fingerprint::length));
        }
        where = where.substr(0, mark);
    }
    where.remove_suffix(where.ends_with('/') ? 1 : 0); // Windows and browsers add it.
    if (where.find_first_of("/?\\\" ") != std::string_view::npos) {
        throw std::runtime_error("a link only names a server: give raywire://HOST:PORT#KEY");
    }
    return {HostAndPort::parse(where), key};
}

std::string ServerAddress::text() const {
    return key ? fmt::format("{}{}#{}", link_scheme, where.text(), key->text()) : where.text();
}

} // namespace raywire
