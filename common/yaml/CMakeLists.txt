find_package(yaml-cpp REQUIRED)
# Its target has had a namespace since 0.8.
raywire_library(yaml
    PRIVATE raywire_text fmt::fmt headers::json headers::utf8
        $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>)
