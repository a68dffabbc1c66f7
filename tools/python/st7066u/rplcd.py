# SPDX-License-Identifier: GPL-2.0
"""For scripts that were written for RPLCD 1.4. Change only the import:

    from st7066u.rplcd import CharLCD
"""

import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from . import _controller as chip
from ._cells import cells, rom_cell
from ._device import DEFAULT_PATH, Device, Path
from ._ioctl import GLYPH_SLOTS, PICTURE_ROWS

__all__ = ["CharLCD", "cleared", "cursor"]

# The order of the arguments of RPLCD.i2c.CharLCD, and of RPLCD.gpio.CharLCD.
_I2C_ARGUMENTS = ("i2c_expander", "address", "expander_params", "port", "cols", "rows", "dotsize",
                  "charmap", "auto_linebreaks", "backlight_enabled")
_GPIO_ARGUMENTS = ("numbering_mode", "pin_rs", "pin_rw", "pin_e", "pins_data", "pin_backlight",
                   "backlight_mode", "backlight_enabled", "cols", "rows", "dotsize", "charmap",
                   "auto_linebreaks", "compat_mode")

# For each mode, the flags of an instruction that each of its values stands for.
_MODES = {
    "text_align_mode": {"left": chip.ENTRY_FORWARD, "right": 0},
    "write_shift_mode": {"cursor": 0, "display": chip.ENTRY_SHIFT},
    "cursor_mode": {"hide": 0, "line": chip.CONTROL_UNDERLINE, "blink": chip.CONTROL_BLINK},
}

# Bytes 0 to 7 show the glyphs. RPLCD shows a space for a control code that it has no use for.
_CONTROL_CELLS = {code: rom_cell(code) if code < GLYPH_SLOTS else " "
                  for code in (*range(0x20), *range(0x7F, 0xA0))}
_LINE_ENDS = re.compile("([\r\n]+)")


class LCDConfig(NamedTuple):
    """The size that the script has given."""

    rows: int
    cols: int
    dotsize: int


def _name_arguments(arguments: Sequence[object], named: dict[str, Any]) -> dict[str, Any]:
    names = _I2C_ARGUMENTS if arguments and isinstance(arguments[0], str) else _GPIO_ARGUMENTS
    if len(arguments) > len(names):
        raise TypeError(f"CharLCD() takes at most {len(names)} positional arguments")
    for name in named:
        if name not in _I2C_ARGUMENTS + _GPIO_ARGUMENTS:
            raise TypeError(f"CharLCD() has no argument {name!r}")
    return dict(zip(names, arguments), **named)


class CharLCD:
    """A display with the methods and properties of RPLCD's.

    It takes the arguments of RPLCD.i2c.CharLCD or of RPLCD.gpio.CharLCD. The driver knows the
    wiring and the character set, so only cols, rows, auto_linebreaks and backlight_enabled count.
    """

    def __init__(self, *arguments: object, device: Path = DEFAULT_PATH, **named: Any) -> None:
        given = _name_arguments(arguments, named)
        self.lcd = LCDConfig(given.get("rows", 4), given.get("cols", 20), given.get("dotsize", 8))
        if self.lcd.dotsize not in (8, 10):
            raise AssertionError(f"dotsize is 8 or 10, not {self.lcd.dotsize!r}")
        self.auto_linebreaks: bool = given.get("auto_linebreaks", True)
        self.recent_auto_linebreak = False
        self._place = (0, 0)
        self._modes = {name: next(iter(values)) for name, values in _MODES.items()}
        self._enabled = True

        size = self.lcd.cols, self.lcd.rows
        self._chip = chip.Controller(Device(device), size)
        self.backlight_enabled = given.get("backlight_enabled", True)
        if size != self._chip.size and not self._chip.is_split:
            columns, rows = self._chip.size
            warnings.warn(f"{device} is {columns}x{rows}, but the text is laid out for "
                          f"{size[0]}x{size[1]}, as RPLCD would. To fit it to the display, give "
                          f"CharLCD() cols={columns}, rows={rows}", stacklevel=2)

    def close(self, clear: bool = False) -> None:
        """Finish, and perhaps clear the display. As on I2C with RPLCD, it can still be used."""
        if clear:
            self.clear()
        self._chip.settle()

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """Where the next character goes, as (row, column). Both count from 0."""
        return self._place

    @cursor_pos.setter
    def cursor_pos(self, place: tuple[int, int]) -> None:
        if not hasattr(place, "__getitem__") or len(place) != 2:
            raise ValueError(f"cursor_pos is (row, column), not {place!r}")
        row, column = place
        if self.auto_linebreaks and not (row in range(self.lcd.rows) and
                                         column in range(self.lcd.cols)):
            raise ValueError(f"(row, column) = {place!r} is not within {self.lcd.rows} rows of "
                             f"{self.lcd.cols} columns")
        with self._chip.editing():
            self._move(row, column)

    def _move(self, row: int, column: int) -> None:
        self._chip.seek(row, column)
        self._place = row, column

    def _flags(self, mode: str) -> int:
        return _MODES[mode][self._modes[mode]]

    def _send_entry_mode(self) -> None:
        self.command(chip.ENTRY | self._flags("text_align_mode") | self._flags("write_shift_mode"))

    def _send_control(self) -> None:
        self.command(chip.CONTROL | (chip.CONTROL_ON if self._enabled else 0) |
                     self._flags("cursor_mode"))

    def _set_mode(self, mode: str, value: str) -> None:
        if value not in tuple(_MODES[mode]):
            raise ValueError(f"{mode} is one of {tuple(_MODES[mode])}, not {value!r}")
        self._modes[mode] = value

    @property
    def text_align_mode(self) -> str:
        """Which side text starts from: "left" or "right"."""
        return self._modes["text_align_mode"]

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        self._set_mode("text_align_mode", value)
        self._send_entry_mode()

    @property
    def write_shift_mode(self) -> str:
        """What each character moves: the "cursor" or the "display"."""
        return self._modes["write_shift_mode"]

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        self._set_mode("write_shift_mode", value)
        self._send_entry_mode()

    @property
    def cursor_mode(self) -> str:
        """How the cursor looks: "hide", "line" or "blink"."""
        return self._modes["cursor_mode"]

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        self._set_mode("cursor_mode", value)
        self._send_control()

    @property
    def display_enabled(self) -> bool:
        """Whether the text is shown."""
        return self._enabled

    @display_enabled.setter
    def display_enabled(self, on: bool) -> None:
        self._enabled = bool(on)
        self._send_control()

    @property
    def backlight_enabled(self) -> bool:
        """Whether the script has switched the light on."""
        return self._lit

    @backlight_enabled.setter
    def backlight_enabled(self, on: bool) -> None:
        with self._chip.editing():
            self._lit = bool(on)
            self._chip.switch_light(on)

    def _first_column(self) -> int:
        return 0 if self.text_align_mode == "left" else self.lcd.cols - 1

    def _next_row(self) -> int:
        return self._place[0] + 1 if self._place[0] + 1 < self.lcd.rows else 0

    def _put(self, cell: str) -> None:
        self._chip.write(cell)
        row, column = self._place
        column += 1 if self.text_align_mode == "left" else -1
        self._place = row, column
        self.recent_auto_linebreak = bool(self.auto_linebreaks) and not 0 <= column < self.lcd.cols
        if self.recent_auto_linebreak:
            self._move(self._next_row(), self._first_column())

    def _end_lines(self, ends: str) -> None:
        # After a full row the cursor is in the next one already.
        if self.recent_auto_linebreak:
            ends = re.sub("\r\n|\n\r", "", ends)
        for end in ends:
            if end == "\r":
                self._move(self._place[0], self._first_column())
            else:
                self._move(self._next_row(), self._place[1])

    def write_string(self, value: str) -> None:
        r"""Write text at the cursor. \r goes to the start of the row, and \n down a row."""
        with self._chip.editing():
            for part in _LINE_ENDS.split(value if isinstance(value, str) else "".join(value)):
                if part.startswith(("\r", "\n")):
                    self._end_lines(part)
                    continue
                for cell in cells(part.translate(_CONTROL_CELLS), self._chip.rom):
                    self._put(cell)

    def write(self, value: int) -> None:
        """Write the character that has this code in the display's ROM."""
        with self._chip.editing():
            self._put(rom_cell(value))

    def command(self, value: int) -> None:
        """Carry out an instruction from the controller's datasheet."""
        with self._chip.editing():
            self._chip.instruct(value)

    def cr(self) -> None:
        """Go to the start of the row."""
        self.write_string("\r")

    def lf(self) -> None:
        """Go down a row."""
        self.write_string("\n")

    def crlf(self) -> None:
        """Go to the start of the next row."""
        self.write_string("\r\n")

    def clear(self) -> None:
        """Blank the display and go home. Text that is written again at once does not flicker."""
        with self._chip.editing():
            self.command(chip.CLEAR)
            self._send_entry_mode()
            self._place = 0, 0

    def home(self) -> None:
        """Go to the top left, and undo any shift."""
        with self._chip.editing():
            self.command(chip.HOME)
            self._place = 0, 0

    def shift_display(self, amount: int) -> None:
        """Move all the text that many cells to the right, or to the left if it is negative."""
        with self._chip.editing():
            self._chip.shift(-amount)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Define the glyph that chr(location) shows, from eight rows of five bits."""
        if not 0 <= location < GLYPH_SLOTS:
            raise AssertionError(f"the location is from 0 to {GLYPH_SLOTS - 1}, not {location}")
        if len(bitmap) != PICTURE_ROWS:
            raise AssertionError(f"a bitmap has {PICTURE_ROWS} rows, not {len(bitmap)}")
        with self._chip.editing():
            self._chip.load(location * PICTURE_ROWS, bitmap)
            self._move(*self._place)


@contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    """Move the cursor at the start of a with block."""
    lcd.cursor_pos = row, col
    yield


@contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    """Clear the display at the start of a with block."""
    lcd.clear()
    yield
