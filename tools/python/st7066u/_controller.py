# SPDX-License-Identifier: GPL-2.0
"""An HD44780 in memory. It takes the chip's instructions, and shows the result on a display."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Optional

from . import _ioctl
from ._canvas import Canvas, Place
from ._device import Device

# An instruction is its highest bit, and the bits below that are its flags.
CLEAR = 0x01
HOME = 0x02
ENTRY, ENTRY_FORWARD, ENTRY_SHIFT = 0x04, 0x02, 0x01
CONTROL, CONTROL_ON, CONTROL_UNDERLINE, CONTROL_BLINK = 0x08, 0x04, 0x02, 0x01
MOVE, MOVE_DISPLAY, MOVE_RIGHT = 0x10, 0x08, 0x04
FUNCTION = 0x20
GLYPH_ADDRESS = 0x40
TEXT_ADDRESS = 0x80

_TEXT_CELLS = 80
_SECOND_LINE = 0x40
_GLYPH_BYTES = _ioctl.GLYPH_SLOTS * _ioctl.PICTURE_ROWS


class Controller:
    """The chip's text memory is larger than the glass, and a display shift brings the rest in.

    The driver keeps only what fits on the glass, so the memory and the shift are kept here.
    An index counts the cells of that memory line after line, without the gaps of their addresses.
    """

    def __init__(self, device: Device, script_size: tuple[int, int]) -> None:
        """The size is the (columns, rows) that the script believes in."""
        info = device.ioctl(_ioctl.GET_INFO)
        self.rom: int = info["rom"]
        self.size: tuple[int, int] = info["columns"], info["rows"]
        self._device = device
        self._lay_out(script_size)
        self._canvas = Canvas(device, list(self._places.values()))
        self._text: dict[int, str] = {}
        self._glyphs = bytearray(_GLYPH_BYTES)
        self._index = 0
        self._glyph_address: Optional[int] = None
        self._shift = 0
        self._entry = ENTRY_FORWARD
        self._control = CONTROL_ON
        self._escapes: dict[str, str] = {}
        self._depth = 0

        # Starting the chip would have undone what an earlier program has set.
        device.ioctl(_ioctl.SET_ENTRY_MODE)
        device.ioctl(_ioctl.SET_FUNCTION)
        if info["shift"]:
            device.ioctl(_ioctl.SHIFT_DISPLAY, value=info["shift"])
        with self.editing():
            self.instruct(CONTROL | CONTROL_ON)
            self.instruct(CLEAR)

    def _lay_out(self, script_size: tuple[int, int]) -> None:
        """Find the index at which each row starts, and the place on the glass of each index."""
        columns, rows = self.size
        half = _TEXT_CELLS // 2
        one_line = rows == 1 and (script_size[1] == 1 or columns > half)
        self._line = _TEXT_CELLS if one_line else half
        if rows > 2 and 2 * columns > half:
            self._starts = [0, half, 2 * half, 3 * half]  # The display has two controllers.
        else:
            fold = columns if rows > 2 else script_size[0]
            second = _SECOND_LINE if one_line else half
            self._starts = [0, second, fold, second + fold]

        self._places: dict[int, Place] = {
            self._starts[row] + column: (row, column)
            for row in range(rows) for column in range(columns)}
        # Most 16x1 displays are wired as 8x2, and scripts for them say so.
        self.is_split = rows == 1 and not one_line and script_size == (columns / 2, 2)
        if self.is_split:
            self._places = {column // script_size[0] * half + column % script_size[0]: (0, column)
                            for column in range(columns)}

    @contextmanager
    def editing(self) -> Iterator[None]:
        """Every other method must be called inside this. The display gets the result at its end."""
        with self._device.lock:
            self._depth += 1
            try:
                yield
            finally:
                self._depth -= 1
                if not self._depth:
                    escapes, self._escapes = self._escapes, {}
                    self._canvas.send("".join(escapes.values()), self._cursor_escapes())

    def settle(self) -> None:
        """Finish a clear at once. This needs no editing()."""
        self._canvas.settle()

    def _shifted(self, index: int, distance: int) -> int:
        return index - index % self._line + (index + distance) % self._line

    def _place_of(self, index: int) -> Optional[Place]:
        return self._places.get(self._shifted(index, -self._shift))

    def _cursor_escapes(self) -> str:
        place = self._place_of(self._index)
        if place is None:
            return "\x1b[Lc\x1b[Lb"
        return (f"\x1b[{place[0] + 1};{place[1] + 1}H" +
                ("\x1b[LC" if self._control & CONTROL_UNDERLINE else "\x1b[Lc") +
                ("\x1b[LB" if self._control & CONTROL_BLINK else "\x1b[Lb"))

    def _step(self, distance: int) -> None:
        if self._glyph_address is not None:
            self._glyph_address = (self._glyph_address + distance) % _GLYPH_BYTES
        else:
            self._index += (self._index + distance) % _TEXT_CELLS - self._index % _TEXT_CELLS

    def shift(self, left: int) -> None:
        """Shift the display by that many cells."""
        if left % self._line:
            self._shift = (self._shift + left) % self._line
            for index, place in self._places.items():
                self._canvas.put(place, self._text.get(self._shifted(index, self._shift), " "))

    def seek(self, row: int, column: int) -> None:
        """Set the address to that of a cell, which need not be on the glass."""
        self._index, self._glyph_address = self._starts[row], None
        self._step(column)

    def _set_text_address(self, address: int) -> None:
        if self._line != _TEXT_CELLS and address >= _SECOND_LINE:
            address += self._line - _SECOND_LINE
        self.seek(0, address)

    def instruct(self, instruction: int) -> None:
        """Carry out an instruction. A function set is ignored: the driver knows the wiring."""
        instruction &= 0xFF
        if instruction & TEXT_ADDRESS:
            self._set_text_address(instruction - TEXT_ADDRESS)
        elif instruction & GLYPH_ADDRESS:
            self._glyph_address = instruction - GLYPH_ADDRESS
        elif instruction & FUNCTION:
            pass
        elif instruction & MOVE and instruction & MOVE_DISPLAY:
            self.shift(-1 if instruction & MOVE_RIGHT else 1)
        elif instruction & MOVE:
            self._step(1 if instruction & MOVE_RIGHT else -1)
        elif instruction & CONTROL:
            self._control = instruction
            self._escapes["display"] = "\x1b[LD" if instruction & CONTROL_ON else "\x1b[Ld"
        elif instruction & ENTRY:
            self._entry = instruction
        elif instruction & HOME:
            self.shift(-self._shift)
            self.seek(0, 0)
        elif instruction & CLEAR:
            self._text.clear()
            self._canvas.clear()
            self._shift = 0
            self._entry |= ENTRY_FORWARD
            self.seek(0, 0)

    def write(self, cell: str) -> None:
        """Write at the address. The cell is any character, or a byte that rom_cell() has made."""
        direction = 1 if self._entry & ENTRY_FORWARD else -1
        if self._glyph_address is not None:
            self.load(self._glyph_address, [ord(cell)])
        else:
            self._text[self._index] = cell
            place = self._place_of(self._index)
            if place:
                self._canvas.put(place, cell)
            if self._entry & ENTRY_SHIFT:
                self.shift(direction)
        self._step(direction)

    def load(self, address: int, rows: Iterable[int]) -> None:
        """Set rows of one glyph, from that address in the glyphs' memory on."""
        for offset, dots in enumerate(rows):
            self._glyphs[address + offset] = dots % (1 << _ioctl.GLYPH_COLUMNS)
        slot = address // _ioctl.PICTURE_ROWS
        glyph = self._glyphs[slot * _ioctl.PICTURE_ROWS:][:_ioctl.PICTURE_ROWS]
        self._escapes[f"glyph {slot}"] = f"\x1b[LG{slot}{glyph.hex()};"

    def switch_light(self, on: bool) -> None:
        self._escapes["light"] = "\x1b[L+" if on else "\x1b[L-"
