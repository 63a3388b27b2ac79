#include "client/net/download_cache.hpp"
#include "client/net/known_servers.hpp"
#include "platform/files.hpp"
#include "server/run/ban_file.hpp"
#include "server/run/identity_file.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/error_of.hpp"
#include "tests/support/scratch_folder.hpp"

namespace raywire {
namespace fs = std::filesystem;
namespace {

/// The fixtures hold Alice's key pair from RFC 7748, section 6.1.
const Key alice =
    key_from_hex("8520f0098930a754748b7ddcb43ef75a0dbf3a0d26381af4eba4a98eaa9b4e6a").value();

struct Stored {
    fs::path from_fixture(const std::string& fixture, const std::string& name) const {
        fs::copy_file(RAYWIRE_SOURCE_DIR "/tests/fixtures/" + fixture, folder / name);
        return folder / name;
    }

    test::ScratchFolder folder;
};

} // namespace

TEST_CASE_METHOD(Stored, "bans of version 1 are read, and are the same after saving") {
    from_fixture("bans-1.yaml", "bans.yaml");
    BanFile file(folder.path());
    const BanList bans = file.load();
    REQUIRE(bans.all().size() == 2);
    CHECK(*bans.find(*Address::parse("192.0.2.7", 99)) == BanList::Ban{"Zoë \"Z\": #1", "spam"});
    CHECK(bans.find(*Address::parse("2001:db8:1:2::abcd")) != nullptr);
    CHECK(bans.find(*Address::parse("2001:db8:1:3::")) == nullptr);

    REQUIRE_FALSE(file.save(bans));
    CHECK(file.load().all() == bans.all());
    REQUIRE_FALSE(file.save({}));
    CHECK(file.load().all().empty());
}

TEST_CASE_METHOD(Stored, "damaged bans, or a later version's, are an error and not an empty list") {
    const auto error_for = [this](const std::string& text) {
        write_file(folder / "bans.yaml", text);
        return test::error_of([this] { BanFile(folder.path()).load(); });
    };
    CHECK_THAT(error_for("bans:\n  - {address: nowhere}\n"), ContainsSubstring("bans.yaml:2: "));
    CHECK_THAT(error_for("version: 2\n"), ContainsSubstring("update the server"));
}

TEST_CASE_METHOD(Stored, "an identity of version 1 is read, and made its owner's alone") {
    const fs::path file = from_fixture("identity-1.txt", "identity.key");
    fs::permissions(file, fs::perms(0644));
    CHECK(load_identity(folder.path()).public_key == alice);
#ifndef _WIN32 // There a file has a list of users in place of these bits.
    CHECK(fs::status(file).permissions() == fs::perms(0600));
#endif
}

TEST_CASE_METHOD(Stored, "a damaged identity is kept aside, and its successor lasts") {
    write_file(folder / "identity.key", "raywire-identity-1 7707");
    const Key key = load_identity(folder.path()).public_key;
    CHECK(load_identity(folder.path()).public_key == key);
    CHECK(text_of(read_file(folder / "identity.key.damaged", 99)) == "raywire-identity-1 7707");
}

TEST_CASE_METHOD(Stored, "a changed key gets no secret until agreed to, even after a visit") {
    const KnownServers known(from_fixture("known-servers-1.txt", "known_servers"));
    const Key other = random_key();
    CHECK(known.verify({{"::1", 27650}}, alice, true) == KeyVerdict::known);
    CHECK(known.verify({{"::1", 27650}}, other, false) == KeyVerdict::changed);
    CHECK(known.verify({{"::1", 27650}}, other, true) == KeyVerdict::refused);

    CHECK(known.verify({{"::1", 1}}, other, true) == KeyVerdict::known);
    CHECK(known.verify({{"::1", 1}}, alice, true) == KeyVerdict::refused);

    known.remember("[::1]:27650", other);
    CHECK(known.verify({{"::1", 27650}}, other, true) == KeyVerdict::known);
    CHECK(known.verify({{"::1", 27650}}, alice, true) == KeyVerdict::refused);
}

TEST_CASE_METHOD(Stored, "a link vouches for its key, but does not replace a remembered one") {
    const KnownServers known(from_fixture("known-servers-1.txt", "known_servers"));
    const Key other = random_key();
    CHECK(known.verify({{"::1"}, Fingerprint::of(other)}, other, true) == KeyVerdict::known);
    CHECK(known.verify({{"::1"}}, other, true) == KeyVerdict::refused);

    CHECK(known.verify({{"new"}, Fingerprint::of(other)}, other, true) == KeyVerdict::known);
    CHECK(known.verify({{"new"}}, alice, true) == KeyVerdict::refused);
}

TEST_CASE_METHOD(Stored, "downloads are kept by digest, and the least recently used make way") {
    const auto cache = cache_in(folder.path(), 250);
    const std::vector<std::uint8_t> contents(100, 7);
    std::array<FileEntry, 3> entries;
    for (FileEntry& entry : entries) {
        entry.size = 100;
        entry.digest = random_key();
    }
    cache->store(entries[0], contents);
    cache->store(entries[1], contents);
    fs::last_write_time(folder / to_hex(entries[1].digest),
                        fs::file_time_type::clock::now() - std::chrono::hours{1});
    cache->store(entries[2], contents);
    CHECK(cache->load(entries[0]) == contents);
    CHECK(cache->load(entries[1]).empty());
    CHECK(cache->load(entries[2]) == contents);
}

} // namespace raywire
