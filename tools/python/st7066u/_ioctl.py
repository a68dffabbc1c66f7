# SPDX-License-Identifier: GPL-2.0
"""As much of <linux/st7066u.h> as this package uses. The names are those of the header."""

import os
import struct
from typing import Any, NamedTuple

Fields = dict[str, Any]

GLYPH_SLOTS = 8
GLYPH_COLUMNS = 5
PICTURE_ROWS = 8
ROM_A00 = 0
ROM_ST7032 = 4
INFO_DISPLAY_ON = 1
IOC_MAGIC = 0xBC


class Layout:
    """A C type: its fields in order, each with its code for the struct module."""

    def __init__(self, c_type: str, codes: dict[str, str]) -> None:
        self.c_type = c_type
        self.codes = codes
        self._names = [name for name, code in codes.items() if not code.endswith("x")]
        self._struct = struct.Struct("=" + "".join(codes.values()))
        self.size = self._struct.size

    def pack(self, fields: Fields) -> bytes:
        """Fields that are left out are zero."""
        return self._struct.pack(*{**self.unpack(bytes(self.size)), **fields}.values())

    def unpack(self, data: bytes) -> Fields:
        return dict(zip(self._names, self._struct.unpack(data)))


def _numbers(*names: str) -> dict[str, str]:
    return dict.fromkeys(names, "I")


CHANNELS = ("level[0]", "level[1]", "level[2]")

_VALUE = Layout("__u32", _numbers("value"))
_INFO = Layout("struct st7066u_info", {
    **_numbers("columns", "rows", "glyph_slots", "glyph_rows", "glyphs_defined", "rom", "flags",
               "entry_mode", "function", "shift", "brightness", "max_brightness"),
    "reserved": "16x"})
_CURSOR = Layout("struct st7066u_cursor", {**_numbers("column", "row", "style"), "reserved": "4x"})
_PICTURE = Layout("struct st7066u_picture",
                  {**_numbers("column", "row"), "bitmap": "8s", "reserved": "8x"})
_WINDOW = Layout("struct st7066u_window",
                 {**_numbers("column", "row", "columns", "rows"), "reserved": "8x"})
_RGB = Layout("struct st7066u_rgb", {**_numbers(*CHANNELS), "reserved": "4x"})
_LEVELS = Layout("struct st7066u_levels", {
    **_numbers(*(f"colour.{channel}" for channel in CHANNELS)), "colour.reserved": "4x",
    **_numbers("has_colours", "last_brightness", "timeout_ms", "contrast", "max_contrast"),
    "reserved": "12x"})

# A few kinds of processor have these two the other way round.
_READ = 1 << 31
_WRITE = 1 << 30
if os.uname().machine.startswith(("alpha", "mips", "parisc", "ppc", "sparc")):
    _READ, _WRITE = _WRITE, _READ


class Request(NamedTuple):
    """An ioctl's number, and the layout of its argument."""

    number: int
    layout: Layout


def _request(direction: int, serial: int, layout: Layout) -> Request:
    return Request(direction | layout.size << 16 | IOC_MAGIC << 8 | serial, layout)


GET_INFO = _request(_READ, 0x00, _INFO)
GET_CURSOR = _request(_READ, 0x01, _CURSOR)
SET_CURSOR = _request(_WRITE, 0x02, _CURSOR)
SET_WINDOW = _request(_WRITE, 0x06, _WINDOW)
SET_DISPLAY = _request(_WRITE, 0x0A, _VALUE)
SET_BACKLIGHT = _request(_WRITE, 0x0B, _VALUE)
SHIFT_DISPLAY = _request(_WRITE, 0x0D, _VALUE)
SET_ENTRY_MODE = _request(_WRITE, 0x0E, _VALUE)
SET_FUNCTION = _request(_WRITE, 0x0F, _VALUE)
SET_COVER = _request(_WRITE, 0x10, _WINDOW)
GET_LEVELS = _request(_READ, 0x11, _LEVELS)
SET_COLOUR = _request(_WRITE, 0x12, _RGB)
SET_CONTRAST = _request(_WRITE, 0x13, _VALUE)
SET_TIMEOUT = _request(_WRITE, 0x14, _VALUE)
SET_QUIET = _request(_WRITE, 0x15, _VALUE)
GET_PICTURE = _request(_READ | _WRITE, 0x17, _PICTURE)
