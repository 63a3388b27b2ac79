// The operator's commands, the same on the console and from raywire-tool admin.
#pragma once

#include "server/host/server.hpp"

namespace raywire {

/// Whether its first word is one.
bool is_command(std::string_view line);

/// `done` is called once: at once, or for a command that needs the disk, when that has answered.
void run_command(Server& server, std::string_view line, const Server::Done& done);

/// By `#id`, by id or by whole name; null where there is none. Throws a CommandError where `word`
/// is one player's name and another's id.
const Player* player_named(const Roster& roster, const std::string& word);

} // namespace raywire
