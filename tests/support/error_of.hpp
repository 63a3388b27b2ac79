// The message that something fails with, for tests of errors.
#pragma once

#include <stdexcept>
#include <string>

namespace raywire::test {

/// "no error" where `action` returns.
template <typename Action>
std::string error_of(Action action) {
    try {
        action();
    } catch (const std::runtime_error& error) {
        return error.what();
    }
    return "no error";
}

} // namespace raywire::test
