// Writes MAPHEAD, GAMEMAPS and VSWAP from drawings, so that no test needs the game's data.
#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace raywire::test {

using FileBytes = std::vector<std::uint8_t>;
using Words = std::vector<int>;

inline void append(FileBytes& bytes, std::size_t value, int size) {
    for (int i = 0; i < size; ++i) {
        bytes.push_back(static_cast<std::uint8_t>(value >> 8 * i));
    }
}

inline FileBytes little_endian(const Words& words) {
    FileBytes bytes;
    for (const int word : words) {
        append(bytes, word, 2);
    }
    return bytes;
}

constexpr int usual_rlew_tag = 0xABCD;

inline Words rlew(const Words& words) {
    Words packed{2 * static_cast<int>(words.size())};
    for (auto run = words.begin(); run != words.end();) {
        const auto end = std::find_if(run, words.end(), [&](int word) { return word != *run; });
        if (end - run > 3 || *run == usual_rlew_tag) {
            packed.insert(packed.end(), {usual_rlew_tag, static_cast<int>(end - run), *run});
        } else {
            packed.insert(packed.end(), run, end);
        }
        run = end;
    }
    return packed;
}

/// Greedy: it takes the first of the longest matches.
inline FileBytes carmack(const Words& words) {
    FileBytes packed = little_endian({2 * static_cast<int>(words.size())});
    for (std::size_t at = 0; at < words.size();) {
        std::size_t from = 0;
        std::size_t longest = 0;
        for (std::size_t start = 0; start < at; ++start) {
            std::size_t length = 0;
            while (length < 255 && at + length < words.size() &&
                   words[start + length] == words[at + length]) {
                ++length;
            }
            from = length > longest ? start : from;
            longest = std::max(longest, length);
        }
        if (longest > 1) {
            const bool is_near = at - from < 256;
            append(packed, (is_near ? 0xA700 : 0xA800) + longest, 2);
            append(packed, is_near ? at - from : from, is_near ? 1 : 2);
        } else if (const int high = words[at] & 0xFF00; high == 0xA700 || high == 0xA800) {
            append(packed, high, 2);
            append(packed, words[at], 1);
        } else {
            append(packed, words[at], 2);
        }
        at += std::max<std::size_t>(longest, 1);
    }
    return packed;
}

/// A letter's codes in plane 0 and plane 1.
using Legend = std::map<char, std::pair<int, int>>;
constexpr int room = 108;

/// North is up.
struct DrawnLevel {
    std::vector<std::string> rows;
    Legend legend; ///< It adds to the usual letters, or replaces them.
    std::string name = "Drawn";

    Words plane(int which) const {
        Legend codes = legend;
        codes.insert({{'#', {1, 0}},        // Grey stone.
                      {'.', {room, 0}},     // Floor.
                      {'S', {room, 20}},    // The start, facing east.
                      {'E', {21, 0}},       // An elevator's wall.
                      {',', {107, 0}},      // The secret elevator's floor.
                      {'?', {1, 98}},       // A push wall.
                      {'|', {90, 0}},       // A door,
                      {'G', {92, 0}},       // a gold one
                      {'V', {94, 0}},       // and a silver one.
                      {'k', {room, 43}},    // The gold key
                      {'v', {room, 44}},    // and the silver one.
                      {'o', {room, 58}},    // A barrel.
                      {'g', {room, 108}}}); // A guard.
        Words words;
        for (const std::string& row : rows) {
            for (const char letter : row) {
                words.push_back(which == 0 ? codes.at(letter).first : codes.at(letter).second);
            }
        }
        return words;
    }
};

struct MapFiles {
    FileBytes maphead;
    FileBytes gamemaps;
};

enum class Packing : std::uint8_t { carmack_and_rlew, rlew_alone };

/// `levels` are numbered from 1. MAPHEAD ends after the last, and GAMEMAPS with that one's header.
inline MapFiles map_files(const std::map<int, DrawnLevel>& levels,
                          Packing packing = Packing::carmack_and_rlew) {
    const std::string signature = "TED5v1.0";
    MapFiles files{little_endian({usual_rlew_tag}), {signature.begin(), signature.end()}};
    FileBytes& maps = files.gamemaps;
    for (const auto& [number, level] : levels) {
        FileBytes offsets;
        Words sizes;
        for (const int which : {0, 1}) {
            const Words runs = rlew(level.plane(which));
            const FileBytes plane =
                packing == Packing::rlew_alone ? little_endian(runs) : carmack(runs);
            append(offsets, maps.size(), 4);
            sizes.push_back(static_cast<int>(plane.size()));
            maps.insert(maps.end(), plane.begin(), plane.end());
        }
        append(offsets, 0, 4);
        sizes.insert(sizes.end(), {0, static_cast<int>(level.rows.at(0).size()),
                                   static_cast<int>(level.rows.size())});
        FileBytes name(level.name.begin(), level.name.end());
        name.resize(16);

        files.maphead.resize(2 + 4 * (number - 1));
        append(files.maphead, maps.size(), 4);
        for (const FileBytes& part : {offsets, little_endian(sizes), name}) {
            maps.insert(maps.end(), part.begin(), part.end());
        }
    }
    return files;
}

inline FileBytes plain_wall(std::uint8_t colour) {
    FileBytes page(64 * 64, colour);
    return page;
}

/// Column 3 has blue in row 10 and black in row 11. Column 4 is empty. Column 5 has two posts:
/// green in row 0, and white in row 63.
inline FileBytes small_sprite() {
    return little_endian({3, 5, 14, 22, 24,           // Its columns, and where their posts are.
                          0x0001, 0x0F02,             // The texels, from byte 10.
                          2 * 12, 10 - 10, 2 * 10, 0, // Column 3.
                          0,                          // Column 4.
                          2 * 1, 12 - 0, 0,           // Column 5.
                          2 * 64, 13 - 63, 2 * 63, 0});
}

/// Pages that are not given are absent. It has 64 sprites, and ends with one sound.
inline FileBytes vswap_file(const std::map<int, FileBytes>& walls,
                            const std::map<int, FileBytes>& sprites, int wall_count = 106) {
    std::vector<FileBytes> pages(wall_count + 64);
    for (const auto& [index, page] : walls) {
        pages.at(index) = page;
    }
    for (const auto& [index, page] : sprites) {
        pages.at(wall_count + index) = page;
    }
    pages.emplace_back(5, 128);

    FileBytes file = little_endian({wall_count + 65, wall_count, wall_count + 64});
    std::size_t offset = 6 + 6 * pages.size();
    for (const FileBytes& page : pages) {
        append(file, page.empty() ? 0 : offset, 4);
        offset += page.size();
    }
    for (const FileBytes& page : pages) {
        append(file, page.size(), 2);
    }
    for (const FileBytes& page : pages) {
        file.insert(file.end(), page.begin(), page.end());
    }
    return file;
}

} // namespace raywire::test
