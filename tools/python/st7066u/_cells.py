# SPDX-License-Identifier: GPL-2.0
"""Text as cells, so that it can be measured and cut."""

import re
import unicodedata

from ._ioctl import ROM_A00, ROM_ST7032

_FIRST_ROM_CODE = 0xF000

_ESCAPE = re.compile(r"""\x1b(?:
    \[=?L(?:[GP][0-9A-Fa-f]*;|[xy][0-9xy]*;)
  | \[[\x20-\x3f]*[\x40-\x7e]?
  | \][^\a\x1b]*
  | [\x20-\x2f]*[\x30-\x7e]
)""", re.VERBOSE)
_EMOJI = "[\u2190-\u24ff\u25a0-\u27bf\u2b00-\u2bff\U0001f000-\U0001f1e5\U0001f200-\U0001faff]"
_JOINED_EMOJI = re.compile(f"(?<={_EMOJI})(?:\ufe0f?\u200d{_EMOJI})+")
# Controls, marks and format characters take no cell. Nor do these, in the driver.
_NO_CELL = {"Cc", "Cf", "Me", "Mn"}
_ALSO_NO_CELL = re.compile("[\u115f-\u11ff\u180f\u1ab0-\u1aff\u1dc0-\u1dff\u2065\u20d0-\u20ff"
                           "\ud7b0-\ud7ff\U0001f3fb-\U0001f3ff\U000e0000-\U000e0fff]")
_KANA = re.compile("[\u3041-\u30fa]")
_VOICING_MARKS = {0x3099: "\uff9e", 0x309A: "\uff9f"}


def _split_voicing(kana: re.Match[str]) -> str:
    return unicodedata.normalize("NFD", kana[0]).translate(_VOICING_MARKS)


def cells(text: str, rom: int) -> str:
    """The text with one character for each cell that it takes, and no control codes."""
    if text.isascii() and text.isprintable():
        return text
    text = _JOINED_EMOJI.sub("", _ALSO_NO_CELL.sub("", unicodedata.normalize("NFC", text)))
    if rom in (ROM_A00, ROM_ST7032):
        text = _KANA.sub(_split_voicing, text)
    return "".join(each for each in text if unicodedata.category(each) not in _NO_CELL)


def plain_row(text: str, rom: int, width: int) -> str:
    """As many cells as fit, without escapes. A kana is not parted from its voicing mark."""
    row = cells(_ESCAPE.sub("", text), rom)
    if row[width:width + 1] in _VOICING_MARKS.values():
        width -= 1
    return row[:width]


def rom_cell(code: int) -> str:
    """The cell that shows this code of the ROM, or this glyph."""
    code &= 0xFF
    # Every ROM has ASCII, but for the backslash and the tilde.
    return chr(code if 0x20 <= code < 0x7E and code != 0x5C else _FIRST_ROM_CODE + code)
