"""Writes the Unicode data that this folder needs, as ICU has it, into a C++ header."""

import sys
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

import icu  # type: ignore

SETS = {
    "capitals": "[:Lu:]",
    "small_letters": "[:Ll:]",
    "marks": "[:M:]",
    "spaces": r"[[:Z:]\u2800]",  # With the blank Braille pattern.
    "invisibles": "[[:Default_Ignorable_Code_Point:][:Cc:][:Cf:]]",
    "private_use": "[:Co:]",
    "wide": "[[:East_Asian_Width=W:][:East_Asian_Width=F:]]",
    # The classes of UAX #14 that may not end a line, and those that may not start one.
    "openers": "[[:lb=OP:][:lb=QU:]]",
    "closers": "[[:lb=CL:][:lb=CP:][:lb=QU:][:lb=EX:][:lb=IS:][:lb=IN:]"
               "[:lb=NS:][:lb=CJ:][:lb=CM:]]",
}

PREAMBLE = """#pragma once

#include <cstdint>

namespace raywire::unicode_tables {

// Each table is sorted. A set is the characters at which its ranges start and stop, in turn.
struct Mapping { char32_t character; std::uint16_t first; std::uint16_t count; }; // In `mapped`.
struct Composition { char32_t first; char32_t second; char32_t whole; };
struct CombiningClass { char32_t character; int value; };
"""

NFC = icu.Normalizer2.getNFCInstance()
NFD = icu.Normalizer2.getNFDInstance()


def table(kind: str, name: str, rows: Iterable[Iterable[int] | int]) -> str:
    texts = (str(row) if isinstance(row, int) else "{" + ", ".join(map(str, row)) + "}"
             for row in rows)
    return f"inline constexpr {kind} {name}[] = {{{', '.join(texts)}}};"


def characters(pattern: str) -> list[str]:
    """Hangul syllables are left out: they compose and decompose by arithmetic."""
    return list(icu.UnicodeSet(f"[{pattern}-[:Cn:]-[:Co:]-[:Cs:]-[:hst=LV:]-[:hst=LVT:]]"))


def edges_of(pattern: str) -> list[int]:
    members = icu.UnicodeSet(pattern)
    return [edge for i in range(members.getRangeCount())
            for edge in (ord(members.getRangeStart(i)), ord(members.getRangeEnd(i)) + 1)]


def set_tables() -> list[str]:
    return [table("char32_t", name, edges_of(pattern)) for name, pattern in SETS.items()]


def mapping_tables() -> list[str]:
    mapped: list[int] = []

    def mapping(name: str, pattern: str, convert: Callable[[str], str]) -> str:
        rows = []
        for character in characters(pattern):
            if (result := NFD.normalize(convert(character))) != character:
                rows.append((ord(character), len(mapped), len(result)))
                mapped.extend(map(ord, result))
        return table("Mapping", name, rows)

    checker = icu.SpoofChecker()
    # The later ones are applied to decomposed text, so they need no row for what decomposes.
    return [
        mapping("canonical", "[:NFD_QC=No:]", NFD.normalize),
        mapping("compatible", "[:NFD_QC=Yes:]", icu.Normalizer2.getNFKDInstance().normalize),
        mapping("case_folded", "[[:NFKD_QC=Yes:]-[:Default_Ignorable_Code_Point:]]",
                icu.Normalizer2.getNFKCCasefoldInstance().normalize),
        mapping("confusable", "[:NFD_QC=Yes:]", partial(checker.getSkeleton, 0)),
        table("char32_t", "mapped", mapped),
    ]


def composition_tables() -> list[str]:
    pairs = []
    for whole in characters("[[:NFD_QC=No:]-[:Full_Composition_Exclusion:]]"):
        parts = NFD.normalize(whole)
        for cut in range(1, len(parts)):
            first, second = NFC.normalize(parts[:cut]), NFC.normalize(parts[cut:])
            if len(first) == len(second) == 1:
                pairs.append((ord(first), ord(second), ord(whole)))
    classes = [(ord(mark), icu.Char.getCombiningClass(mark)) for mark in characters("[:^ccc=0:]")]
    return [table("Composition", "compositions", sorted(pairs)),
            table("CombiningClass", "combining_classes", classes)]


def main() -> None:
    output = Path(sys.argv[1])
    output.parent.mkdir(parents=True, exist_ok=True)
    output.write_text("\n".join([f"// Generated from Unicode {icu.UNICODE_VERSION}.", PREAMBLE,
                                 *set_tables(), *mapping_tables(), *composition_tables(), "}\n"]))


if __name__ == "__main__":
    main()
