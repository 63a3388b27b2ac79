#include "common/net/plain.hpp"
#include "tests/support/catch.hpp"

using namespace raywire;

namespace {

KeyPair key_of(std::uint8_t byte) {
    Key secret{};
    secret.fill(byte);
    return KeyPair::from_secret(secret);
}

Cipher each_available_cipher() {
    return GENERATE(filter(is_available, values({Cipher::chacha20_poly1305, Cipher::aes256_gcm})));
}

struct SealPair {
    Key key = random_key();
    Seal sender{ConnectionId{7}, each_available_cipher(), {key, key}};
    Seal receiver = sender;

    Datagram close() {
        Datagram datagram;
        sender.close(bytes_of("a packet"), datagram);
        return datagram;
    }
    Seal::Opened open(const Datagram& datagram) {
        Datagram packet;
        return receiver.open(datagram.bytes(), packet);
    }
};

} // namespace

TEST_CASE("the handshake gives the same bytes as another implementation of Noise NX") {
    // The expected values are what the dissononce library computes for these keys.
    const auto answer = noise_answer(bytes_of("prologue"), key_of(1).public_key, key_of(3),
                                     key_of(2), bytes_of("terms"));
    REQUIRE(answer);
    CHECK(to_hex(answer->message) == "ce8d3ad1ccb633ec7b70c17814a5c76ecd029685050d344745ba05870e587"
                                     "d590371d2a04ee5465efd1041627ed6"
                                     "3aea0207f49e661751190a4426a215ed69590532daf2273af7416ee79679f"
                                     "e5553090b990ecd986242218bfc7f84"
                                     "02c682dca562ba77ba");
    const auto result = noise_finish(bytes_of("prologue"), key_of(1), answer->message);
    REQUIRE(result);
    CHECK(result->server_identity == key_of(3).public_key);
    CHECK(text_of(result->payload) == "terms");
    CHECK(result->keys.send == answer->keys.receive);
    CHECK(result->keys.receive == answer->keys.send);
    std::array<std::uint8_t, 5 + tag_bytes> second_packet{};
    encrypt(Cipher::chacha20_poly1305, result->keys.send, 1, bytes_of("ad"), bytes_of("hello"),
            second_packet.data());
    CHECK(to_hex(second_packet) == "f8d343ae8693044e3c4706d9b6fd0728d9a6f7357a");
}

TEST_CASE("AES-GCM gives the same bytes as OpenSSL, where the processor has it") {
    if (!is_available(Cipher::aes256_gcm)) {
        CHECK((supported_features() & feature::aes_gcm) == 0);
        return;
    }
    Key key{};
    key.fill(7);
    std::array<std::uint8_t, 5 + tag_bytes> second_packet{};
    encrypt(Cipher::aes256_gcm, key, 1, bytes_of("ad"), bytes_of("hello"), second_packet.data());
    CHECK(to_hex(second_packet) == "57ff1fa66b6f06a2a576044891cdd44dd3a926de12");
}

TEST_CASE("a handshake fails if any byte, or the offered versions, were changed") {
    const plain::Hello hello;
    const auto answer =
        noise_answer(hello.prologue(), key_of(1).public_key, key_of(3), key_of(2), {});
    for (std::size_t i = 0; i < answer->message.size(); ++i) {
        auto changed = answer->message;
        changed[i] ^= 1;
        CHECK_FALSE(noise_finish(hello.prologue(), key_of(1), changed));
    }
    CHECK_FALSE(
        noise_finish(plain::Hello{.newest_version = 2}.prologue(), key_of(1), answer->message));
    CHECK_FALSE(noise_answer({}, Key{}, key_of(3), key_of(2), {}));
}

TEST_CASE("a sealed datagram opens once, in any order within the window") {
    SealPair pair;
    std::vector<Datagram> sent(300);
    std::ranges::generate(sent, [&] { return pair.close(); });
    CHECK(pair.open(sent[299]) == Seal::Opened::newest);
    CHECK(pair.open(sent[299]) == Seal::Opened::refused);
    CHECK(pair.open(sent[44]) == Seal::Opened::late);
    CHECK(pair.open(sent[44]) == Seal::Opened::refused);
    CHECK(pair.open(sent[43]) == Seal::Opened::refused);
}

TEST_CASE("a sealed datagram with any byte changed is refused, and does not spoil the true one") {
    SealPair pair;
    const Datagram sent = pair.close();
    CHECK(text_of(sent.bytes()).find("packet") == std::string_view::npos);
    for (std::size_t i = 0; i < sent.size; ++i) {
        Datagram changed = sent;
        changed.storage[i] ^= 0x40;
        CHECK(pair.open(changed) == Seal::Opened::refused);
    }
    CHECK(pair.open(sent) == Seal::Opened::newest);
}
