// Reading and writing whole files. Failures throw std::runtime_error with a sentence for the user.
#pragma once

#include "platform/file.hpp"

#include <cstdint>
#include <filesystem>
#include <span>
#include <string_view>
#include <vector>

namespace raywire {

/// The contents of `path`, which may hold at most `max_bytes`.
std::vector<std::uint8_t> read_file(const std::filesystem::path& path, std::size_t max_bytes);

/// An atomic write: a crash at any moment leaves the old contents or the new, whole. Missing
/// folders are created.
void write_file(const std::filesystem::path& path, std::span<const std::uint8_t> contents,
                Readers readers = Readers::anyone);
void write_file(const std::filesystem::path& path, std::string_view contents,
                Readers readers = Readers::anyone);

/// Renames a damaged file to an unused name beside it, and returns that name.
std::filesystem::path set_aside(const std::filesystem::path& path);

} // namespace raywire
