// Hooks one of OpenGL's functions, so that a test can spy on it or fake it.
#pragma once

#include <glad/gl.h>

#include <functional>
#include <type_traits>

namespace raywire::test {

template <auto* Function, typename Pointer = std::remove_pointer_t<decltype(Function)>>
class Intercept;

/// While it lives, calls go to `stand_in`, which may pass them on to `real`. OpenGL must be loaded.
template <auto* Function, typename Result, typename... Arguments>
class Intercept<Function, Result (*)(Arguments...)> {
public:
    explicit Intercept(std::function<Result(Arguments...)> stand_in) {
        stand_in_ = std::move(stand_in);
        real = *Function;
        *Function = [](Arguments... arguments) { return stand_in_(arguments...); };
    }
    Intercept(const Intercept&) = delete;
    Intercept& operator=(const Intercept&) = delete;
    ~Intercept() { *Function = real; }

    static inline Result (*real)(Arguments...) = nullptr;

private:
    static inline std::function<Result(Arguments...)> stand_in_;
};

} // namespace raywire::test
