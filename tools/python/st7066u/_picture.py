# SPDX-License-Identifier: GPL-2.0
"""Pictures as characters. Each is lent a code point from Unicode's last private plane."""

import re
import threading
import weakref
from collections import OrderedDict
from collections.abc import Iterable
from typing import Union

from ._ioctl import GLYPH_COLUMNS, PICTURE_ROWS

_FIRST = 0x100000
_COUNT = 0xFFFE
_PATTERN = re.compile(f"[{_FIRST:c}-{_FIRST + _COUNT - 1:c}]")
# The marks that `lcdctl glyph` takes.
_MARKS = {**dict.fromkeys("#Xx*1", "1"), **dict.fromkeys("._-0", "0")}


class _Picture(str):
    """Unlike a plain str, this can be weakly referred to."""


_lock = threading.RLock()
# From the one that was made or drawn longest ago.
_characters: OrderedDict[bytes, str] = OrderedDict()
_dots: dict[str, bytes] = {}
_held: "weakref.WeakValueDictionary[bytes, _Picture]" = weakref.WeakValueDictionary()


def _row_dots(row: Union[int, str]) -> int:
    if isinstance(row, str):
        bits = [_MARKS.get(mark, "?") for mark in row.replace(" ", ".")]
        if len(bits) == GLYPH_COLUMNS and "?" not in bits:
            return int("".join(bits), 2)
    elif 0 <= row < 1 << GLYPH_COLUMNS:
        return row
    raise ValueError(f"a picture's row is five marks such as '.#.#.', or 0 to 31, not {row!r}")


def _spare_character() -> str:
    """A program that draws a graph for months makes more pictures than there are code points."""
    if len(_characters) < _COUNT:
        return chr(_FIRST + len(_characters))
    for _ in range(_COUNT):
        oldest = next(iter(_characters))
        if oldest not in _held:
            return _characters.pop(oldest)
        _characters.move_to_end(oldest)
    raise ValueError(f"a program cannot keep more than {_COUNT} different pictures at once")


def picture(rows: Union[str, Iterable[Union[int, str]]]) -> str:
    """Make a character from up to eight rows of five dots, top first.

    A row is a number from 0 to 31, or marks such as ".#.#.". The rows may also be one string,
    with spaces or line ends between them. The result is a string of length one, which can be
    formatted, padded and sliced like any other. It has a meaning only in this program.
    """
    dots = bytes(map(_row_dots, rows.split() if isinstance(rows, str) else rows))
    if not 0 < len(dots) <= PICTURE_ROWS:
        raise ValueError(f"a picture has 1 to {PICTURE_ROWS} rows, not {len(dots)}")
    dots = dots.ljust(PICTURE_ROWS, b"\0")
    with _lock:
        character = _characters.pop(dots, None) or _spare_character()
        _characters[dots] = character
        _dots[character] = dots
        return _held.setdefault(dots, _Picture(character))


def _escape(match: re.Match[str]) -> str:
    with _lock:
        dots = _dots.get(match[0])
        if dots is None:
            return match[0]
        _characters.move_to_end(dots)
    return f"\x1b[LP{dots.hex()};"


def with_escapes(text: str) -> str:
    """The text as the driver takes it, with an escape for each picture."""
    return _PATTERN.sub(_escape, text)
