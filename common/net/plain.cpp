#include "common/net/plain.hpp"

#include "common/net/flat.hpp"
#include "schemas/handshake_generated.h"

namespace raywire {
namespace {

constexpr std::string_view plain_mark = "RWIR";
constexpr std::size_t hello_bytes = 256;
/// Room for an `Info` with the longest texts, and for fields that later versions may add.
constexpr std::size_t brief_query_bytes = 320;
constexpr std::size_t max_cookie_bytes = 64;
constexpr std::size_t max_scores = 64;

std::vector<std::uint8_t> copy_of(Bytes bytes) {
    return {bytes.begin(), bytes.end()};
}

plain::Info read(const wire::Info& info) {
    ServerInfo server{.name = flat::text(info.name(), max_title_bytes),
                      .map = flat::text(info.map(), max_title_bytes),
                      .mode = flat::text(info.mode(), max_name_bytes),
                      .players = info.players(),
                      .bots = std::min(info.bots(), info.players()),
                      .max_players = info.max_players(),
                      .needs_password = info.needs_password()};
    flat::for_each(info.scores(), max_scores, [&server](const wire::InfoScore* row) {
        server.scores.push_back(
            {flat::text(row->name(), max_name_bytes), row->frags(), row->deaths()});
    });
    return {info.nonce(), std::move(server)};
}

std::optional<Plain> read(const wire::Hello& from) {
    plain::Hello hello{.nonce = from.nonce(),
                       .oldest_version = from.oldest_version(),
                       .newest_version = from.newest_version(),
                       .features = from.features(),
                       .cookie = copy_of(flat::bytes(from.cookie()))};
    // A later version may exchange keys in another way, and must still be told what is wrong.
    if (!flat::copy_exactly(from.noise(), hello.ephemeral) &&
        hello.oldest_version <= newest_protocol) {
        return std::nullopt;
    }
    return hello;
}

auto write(flat::Builder& builder, const plain::Query& query) {
    return wire::CreateQuery(builder, query.nonce);
}

auto write(flat::Builder& builder, const plain::Info& info) {
    const ServerInfo& server = info.server;
    std::vector<flatbuffers::Offset<wire::InfoScore>> scores;
    scores.reserve(server.scores.size());
    for (const ServerInfo::Score& row : server.scores) {
        scores.push_back(
            wire::CreateInfoScoreDirect(builder, row.name.c_str(), row.frags, row.deaths));
    }
    return wire::CreateInfoDirect(
        builder, info.nonce, server.name.c_str(), server.map.c_str(), server.mode.c_str(),
        static_cast<std::uint16_t>(server.players), static_cast<std::uint16_t>(server.max_players),
        server.needs_password, &scores, static_cast<std::uint16_t>(server.bots));
}

auto write(flat::Builder& builder, const plain::Hello& hello) {
    const auto noise = flat::add(builder, hello.ephemeral);
    const auto cookie = flat::add(builder, hello.cookie);
    return wire::CreateHello(builder, hello.nonce, hello.oldest_version, hello.newest_version,
                             hello.features, noise, cookie);
}

auto write(flat::Builder& builder, const plain::Retry& retry) {
    return wire::CreateRetryDirect(builder, retry.nonce, &retry.cookie);
}

auto write(flat::Builder& builder, const plain::Refuse& refuse) {
    return wire::CreateRefuseDirect(builder, refuse.nonce, refuse.reason.c_str());
}

auto write(flat::Builder& builder, const plain::Accept& accept) {
    return wire::CreateAcceptDirect(builder, accept.nonce, &accept.noise);
}

} // namespace

std::vector<std::uint8_t> plain::Hello::prologue() const {
    std::vector<std::uint8_t> bytes(12);
    std::ranges::copy(bytes_of(plain_mark), bytes.begin());
    store_little_endian(oldest_version, &bytes[4]);
    store_little_endian(newest_version, &bytes[6]);
    store_little_endian(features, &bytes[8]);
    return bytes;
}

std::optional<Plain> read_plain(Bytes datagram) {
    if (datagram.size() > max_datagram_bytes || !text_of(datagram).starts_with(plain_mark)) {
        return std::nullopt;
    }
    Datagram aligned;
    aligned.assign(datagram.subspan(plain_mark.size()));
    const auto* root = flat::verified<wire::Plain>(aligned.bytes());
    if (root == nullptr) {
        return std::nullopt;
    }
    if (const auto* query = root->body_as_Query()) {
        return plain::Query{query->nonce()};
    }
    if (const auto* info = root->body_as_Info()) {
        return read(*info);
    }
    if (const auto* hello = root->body_as_Hello()) {
        return read(*hello);
    }
    if (const auto* retry = root->body_as_Retry();
        retry != nullptr && flat::bytes(retry->cookie()).size() <= max_cookie_bytes) {
        return plain::Retry{retry->nonce(), copy_of(flat::bytes(retry->cookie()))};
    }
    if (const auto* refuse = root->body_as_Refuse()) {
        return plain::Refuse{refuse->nonce(), flat::text(refuse->reason(), max_reason_bytes)};
    }
    if (const auto* accept = root->body_as_Accept()) {
        return plain::Accept{accept->nonce(), copy_of(flat::bytes(accept->noise()))};
    }
    return std::nullopt;
}

std::vector<std::uint8_t> write_plain(const Plain& message) {
    flat::Builder builder;
    const auto wrap = [&builder]<typename Table>(flatbuffers::Offset<Table> body) {
        return wire::CreatePlain(builder, wire::PlainBodyTraits<Table>::enum_value, body.Union());
    };
    const Bytes flat = flat::finish(
        builder, std::visit([&](const auto& body) { return wrap(write(builder, body)); }, message));

    std::vector<std::uint8_t> datagram(plain_mark.size() + flat.size());
    std::ranges::copy(flat, std::ranges::copy(bytes_of(plain_mark), datagram.begin()).out);
    if (const auto* query = std::get_if<plain::Query>(&message)) {
        datagram.resize(query->wants_scores ? max_datagram_bytes : brief_query_bytes);
    } else if (std::holds_alternative<plain::Hello>(message)) {
        datagram.resize(std::max(datagram.size(), hello_bytes));
    }
    return datagram;
}

std::optional<Terms> read_terms(const std::vector<std::uint8_t>& payload) {
    const auto* terms = flat::verified<wire::Terms>(payload);
    if (terms == nullptr) {
        return std::nullopt;
    }
    return Terms{ConnectionId{terms->connection()}, terms->version(), terms->features()};
}

std::vector<std::uint8_t> write_terms(const Terms& terms) {
    flat::Builder builder;
    return copy_of(flat::finish(
        builder, wire::CreateTerms(builder, static_cast<std::uint32_t>(terms.connection),
                                   terms.version, terms.features)));
}

} // namespace raywire
