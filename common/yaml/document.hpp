// Reads a YAML file strictly: every mistake is a std::runtime_error, "file:line: cause".
//
//     const yaml::Document document(text, "server.yaml");
//     const yaml::Fields fields = document.root().fields({"name", "port"});
//     const std::string name = fields.at("name").text();
//     if (const auto port = fields.find("port")) { config.port = port->integer(0, 65535); }
//     for (const std::string& warning : document.warnings()) { ... }
#pragma once

#include "common/yaml/tree.hpp"

#include <initializer_list>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace raywire::yaml {

class Document;
class Fields;

/// One value of a Document, which must outlive it. An accessor fails on a value of another type.
class Value {
public:
    bool is_null() const { return node().kind == Kind::null; }
    bool is_list() const { return node().kind == Kind::list; }
    bool is_mapping() const { return node().kind == Kind::mapping; }
    bool is_scalar() const { return node().kind == Kind::scalar; }
    bool is_quoted() const { return node().quoted; }
    /// Whether it is a finite number, with or without quotes.
    bool is_number() const;
    /// Whether it is exactly this word.
    bool is(std::string_view word) const;
    /// The same in any letter case, and as `word` reads it.
    bool means(std::string_view word) const;

    /// Valid UTF-8, though not yet `printable`.
    std::string text() const;
    /// A name of something: its text, without no-break spaces or curly quotes around it.
    std::string word() const;
    /// A text for people to read, after `warn_if_cut`.
    std::string prose() const;
    bool boolean() const;
    /// Numbers are decimal under any locale, with or without leading zeros; `0x1F` is hexadecimal.
    int integer(int min, int max) const;
    float number(float min, float max) const;
    /// The position of the one of `words` that it `means`.
    std::size_t choice(std::span<const std::string_view> words) const;

    /// The items of a list. A key with nothing after it is an empty list or mapping.
    std::vector<Value> items(std::size_t max_count) const;
    /// A mapping with set keys. Any other key is a warning that names the nearest of `known`.
    Fields fields(std::span<const std::string_view> known) const;
    Fields fields(std::initializer_list<std::string_view> known) const;
    /// The keys and values of a mapping whose keys the user chooses.
    std::vector<std::pair<Value, Value>> entries() const;

    /// For messages: the key that it stands under, and how it is written.
    std::string name() const;
    std::string spelling() const;
    [[noreturn]] void fail(std::string_view cause) const;
    /// Fails with "`port` must be <wanted>, not <spelling>".
    [[noreturn]] void expected(std::string_view wanted) const;
    void warn(std::string_view cause) const;
    /// Warns where a #, ! or & that was typed as part of a text has cost it some words.
    void warn_if_cut() const;
    /// For a null where something was typed: ", since ...", with the remedy. Otherwise empty.
    std::string why_null() const;
    /// "file:line".
    std::string place() const;
    std::uint32_t line() const { return node().line; }

private:
    friend class Document;
    friend class Fields;
    Value(const Document& document, NodeId id, std::string_view key)
        : document_(&document), id_(id), key_(key) {}
    const TreeNode& node() const;
    std::optional<std::string_view> scalar() const;
    std::string_view typed() const;
    bool is_confidential() const;

    const Document* document_;
    NodeId id_;
    std::string_view key_;
};

class Fields {
public:
    /// None where the key is absent or has nothing after it.
    std::optional<Value> find(std::string_view key) const;
    /// The same for a key with two spellings, of which at most one may be there.
    std::optional<Value> find(std::string_view key, std::string_view other_spelling) const;
    /// Fails where `find` finds nothing.
    Value at(std::string_view key) const;
    /// The number under an optional key.
    float number_or(std::string_view key, float fallback, float min, float max) const;
    bool boolean_or(std::string_view key, bool fallback) const;
    /// Warns of each key with nothing after it.
    void warn_of_blanks() const;
    /// From now on the key is absent.
    void ignore(std::string_view key);

private:
    friend class Value;
    explicit Fields(Value whole) : whole_(whole) {}

    Value whole_;
    std::vector<Value> fields_;
    std::vector<std::string_view> unknown_;
};

class Document {
public:
    /// `bytes` are UTF-8, UTF-16 or UTF-32; bytes that are none of these are Windows-1252.
    Document(std::string_view bytes, std::string_view file_name, const Limits& limits = {},
             Contents contents = Contents::quotable);
    Document(const Document&) = delete;
    Document& operator=(const Document&) = delete;

    /// Null for a file with nothing but comments.
    Value root() const { return {*this, tree_.root, {}}; }
    /// Where a second document starts, which is ignored.
    std::optional<std::uint32_t> unread_line() const { return tree_.unread_line; }
    /// The file in UTF-8, from the start of a line to its end.
    std::string_view from_line(std::uint32_t number) const;
    /// What reading it has warned of so far, in the order of the lines.
    std::vector<std::string> warnings() const;

private:
    friend class Value;

    std::string file_name_;
    Contents contents_;
    Tree tree_;
    bool encoding_guessed_ = false;
    mutable std::set<std::pair<std::uint32_t, std::string>> warnings_; ///< By line.
    mutable std::vector<std::size_t> line_starts_; ///< As far as they have been needed.
    mutable std::size_t warnings_left_out_ = 0;
};

} // namespace raywire::yaml
