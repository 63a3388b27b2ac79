#include "tests/endless/endless.hpp"

#include <malloc.h>

#ifdef __SANITIZE_ADDRESS__
extern "C" std::size_t __sanitizer_get_current_allocated_bytes();
#endif

namespace raywire::test {
namespace {

double heap_bytes() {
#ifdef __SANITIZE_ADDRESS__
    return static_cast<double>(__sanitizer_get_current_allocated_bytes());
#else
    const auto heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd);
#endif
}

struct Memory {
    double client = 0;
    double server = 0;
};

/// What each gives back when it is destroyed, after a run from the start.
Memory memory_after(int cells_run) {
    auto network =
        std::make_unique<Network>(endless_pack(), ServerSettings{.rules = {.time_limit = {}}});
    Seat& seat = network->join();
    seat.frame = 33ms;
    seat.hold(running);
    REQUIRE(network->run_until([&] { return network->player(seat).position.cell().y >= cells_run; },
                               2h));

    const double both = heap_bytes();
    network->seats.clear();
    const double without_client = heap_bytes();
    network.reset();
    return {both - without_client, without_client - heap_bytes()};
}

TEST_CASE("after 20,000 cells the server and the client hold what they held after 1,000") {
    const Memory early = memory_after(1000);
    const Memory late = memory_after(20'000);
    fmt::print("server: {:.0f} and {:.0f} KiB; client: {:.0f} and {:.0f} KiB\n",
               early.server / 1024, late.server / 1024, early.client / 1024, late.client / 1024);
    CHECK(early.client > 64 * sizeof(Chunk));
    CHECK(late.client == Approx(early.client).epsilon(0.1));
    CHECK(late.server == Approx(early.server).epsilon(0.1));
}

} // namespace
} // namespace raywire::test
