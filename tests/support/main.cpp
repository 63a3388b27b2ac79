#include "tests/support/environment.hpp"

#include "platform/process.hpp"

#if __has_include(<catch2/catch_session.hpp>)
#include <catch2/catch_session.hpp>
#else
#define CATCH_CONFIG_RUNNER
#include <catch2/catch.hpp>
#endif

int main(int argc, char** argv) {
    // Property tests give the same cases in every run, unless the caller asks for others.
    if (!raywire::environment_variable("RC_PARAMS")) {
        raywire::test::set_environment("RC_PARAMS", "seed=1");
    }
    Catch::Session session;
#ifdef CATCH_CONFIG_RUNNER
    // A name that CTest has mangled matches no case, which Catch2 2 would count as a pass.
    session.configData().warnings = Catch::WarnAbout::NoTests;
#endif
    return session.run(argc, argv);
}
