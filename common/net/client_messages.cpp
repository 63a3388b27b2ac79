#include "common/net/messages.hpp"

#include "common/net/server_info.hpp"
#include "common/world/map_limits.hpp"
#include "schemas/messages_generated.h"

namespace raywire {
namespace {

std::string secret(const flatbuffers::String* string) {
    return std::string(flat::raw(string));
}

auto write(flat::Builder& builder, const message::Join& join) {
    const auto name = builder.CreateString(join.name);
    const auto ticket = join.ticket ? flat::add(builder, *join.ticket) : 0;
    return wire::CreateJoin(builder, name, builder.CreateString(join.password), join.spectate,
                            ticket);
}

auto write(flat::Builder& builder, const message::Admin& admin) {
    const auto secret = builder.CreateString(admin.secret);
    return wire::CreateAdmin(builder, secret, builder.CreateString(admin.command));
}

auto write(flat::Builder& builder, const message::WantFiles& want) {
    return wire::CreateWantFilesDirect(builder, static_cast<std::uint8_t>(want.level), &want.files);
}

auto write(flat::Builder& builder, const message::Ready& ready) {
    return wire::CreateReady(builder, static_cast<std::uint8_t>(ready.level));
}

auto write(flat::Builder& builder, const message::Say& say) {
    return wire::CreateSay(builder, builder.CreateString(say.text));
}

} // namespace

std::optional<ClientMessage> read_client_message(Bytes bytes) {
    const auto* root = flat::verified<wire::ClientMessage>(bytes);
    if (root == nullptr) {
        return std::nullopt;
    }
    if (const auto* join = root->body_as_Join()) {
        Ticket ticket{};
        const bool has_ticket = flat::copy_exactly(join->ticket(), ticket);
        return message::Join{flat::text(join->name(), max_name_bytes), secret(join->password()),
                             join->spectate(), has_ticket ? std::optional(ticket) : std::nullopt};
    }
    if (const auto* admin = root->body_as_Admin()) {
        return message::Admin{secret(admin->secret()),
                              flat::text(admin->command(), max_command_bytes)};
    }
    if (const auto* from = root->body_as_WantFiles()) {
        message::WantFiles want{LevelSerial{from->level()}};
        flat::for_each(from->files(), map_limits::files + 1,
                       [&want](std::uint16_t file) { want.files.push_back(file); });
        if (std::ranges::adjacent_find(want.files, std::greater_equal()) != want.files.end()) {
            return std::nullopt;
        }
        return want;
    }
    if (const auto* ready = root->body_as_Ready()) {
        return message::Ready{LevelSerial{ready->level()}};
    }
    if (const auto* say = root->body_as_Say()) {
        return message::Say{flat::text(say->text(), max_chat_bytes)};
    }
    return message::Unknown{};
}

Bytes write_client_message(const ClientMessage& message, flat::Builder& builder) {
    builder.Clear();
    const auto wrap = [&builder]<typename Table>(flatbuffers::Offset<Table> body) {
        return wire::CreateClientMessage(builder, wire::ClientBodyTraits<Table>::enum_value,
                                         body.Union());
    };
    return flat::finish(
        builder, std::visit([&](const auto& body) { return wrap(write(builder, body)); }, message));
}

} // namespace raywire
