#include "platform/secret.hpp"

#include "common/text/encoding.hpp"
#include "common/text/printable.hpp"
#include "platform/files.hpp"

#include <spdlog/spdlog.h>

#include <algorithm>
#include <stdexcept>

namespace raywire {
namespace {

constexpr std::size_t max_secret_file_bytes = 4096;

bool has_at_an_end(std::string_view text, std::initializer_list<std::string_view> marks) {
    return std::ranges::any_of(marks, [text](std::string_view mark) {
        return text.starts_with(mark) || text.ends_with(mark);
    });
}

/// U+0300 to U+033F, which hold the usual ones.
bool has_combining_accent(std::string_view utf8) {
    return utf8.find('\xCC') != std::string_view::npos;
}

/// The path is left out of messages: it may be the secret itself, given to the wrong option.
DecodedText read_secret_file(const std::filesystem::path& path) try {
    const auto bytes = read_file(path, max_secret_file_bytes);
    return decode_text(std::string(bytes.begin(), bytes.end()));
} catch (const std::runtime_error& error) {
    std::string sentence = error.what();
    const std::string shown = ' ' + printable(path.string()) + ':';
    const std::size_t start = sentence.find(shown);
    throw std::runtime_error(start == std::string::npos
                                 ? sentence
                                 : sentence.replace(start, shown.size(), " the secret's file:"));
}

} // namespace

Secret typed_secret(std::string text) {
    std::vector<std::string> doubts;
    if (text.find_first_of("\r\n") != std::string::npos) {
        doubts.emplace_back("has a line break, which counts as part of it; write it on one line");
    } else if (has_at_an_end(printable(text), {" "})) {
        doubts.emplace_back("starts or ends with a space, which counts as part of it");
    } else if (printable(text) != text || text.find("\uFFFD") != std::string::npos) {
        doubts.emplace_back("has a tab, or an invisible or damaged character; type it again");
    } else if (has_combining_accent(text)) {
        doubts.emplace_back("has an accent saved apart from its letter, which keyboards do not "
                            "type; type it again");
    }
    if (has_at_an_end(text, {"“", "”", "„", "‘", "’", "‚", "«", "»"})) {
        doubts.emplace_back("has curly quotes, which count as part of it; remove them");
    } else if (text.size() > 1 && text.front() == text.back() && has_at_an_end(text, {"\"", "'"})) {
        doubts.emplace_back("has quotes around it, which count as part of it");
    }
    if (text.starts_with("${") && text.ends_with('}')) {
        doubts.emplace_back("looks like a variable, but is taken letter for letter");
    }
    return {std::move(text), std::move(doubts)};
}

Secret read_secret(const std::filesystem::path& path) {
    const DecodedText file = read_secret_file(path);
    const std::size_t end = file.utf8.find('\n');
    Secret secret = typed_secret(file.utf8.substr(0, end));
    if (secret.text.empty() || secret.text.find('\0') != std::string::npos) {
        throw std::runtime_error(printable(path.string()) +
                                 " must be text, with the secret on its first line");
    }
    if (file.utf8.find_first_not_of(" \t\n", end) != std::string::npos) {
        secret.doubts.emplace_back("is only the first line of its file, which has more lines");
    }
    if (file.guessed) {
        secret.doubts.emplace_back(
            "was read as Windows-1252; if that is wrong, save its file as UTF-8");
    }
    return secret;
}

std::string warn_of_doubts(std::string_view name, Secret secret) {
    for (const std::string& doubt : secret.doubts) {
        spdlog::warn("{} {}", name, doubt);
    }
    return std::move(secret.text);
}

} // namespace raywire
