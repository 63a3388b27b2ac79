#include "client/game/player_secret.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/scratch_folder.hpp"

#include <fstream>

namespace raywire::test {
namespace {

TEST_CASE("games at once have different secrets, and one that crashed gets its own back") {
    const ScratchFolder folder;
    Key of_the_second{};
    {
        PlayerSecret first(folder.path(), "Ada");
        const PlayerSecret second(folder.path(), "Ada");
        of_the_second = second.key();
        CHECK(first.key() != second.key());
        first.mark_finished();
    }
    CHECK(PlayerSecret(folder.path(), "Bob").key() != of_the_second);
    CHECK(PlayerSecret(folder.path(), "Ada").key() == of_the_second);
}

TEST_CASE("where no secret can be stored, games are still different players") {
    const ScratchFolder folder;
    const std::ofstream in_the_way(folder / "file");
    const PlayerSecret first(folder / "file", "Ada");
    CHECK(PlayerSecret(folder / "file", "Ada").key() != first.key());
}

} // namespace
} // namespace raywire::test
