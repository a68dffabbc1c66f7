# SPDX-License-Identifier: GPL-2.0
"""For scripts that come with I2C_LCD_driver.py, RPi_I2C_driver.py, lcddriver.py or drivers/.

Change only the import, and keep the name that the script uses:

    import st7066u.i2c_lcd as I2C_LCD_driver
"""

import re
from collections.abc import Iterable

from . import _controller as chip
from ._cells import cells, rom_cell
from ._device import DEFAULT_PATH, Device, Path
from ._ioctl import GLYPH_SLOTS

# The names that scripts use for the arguments of lcd_write().
LCD_CLEARDISPLAY = chip.CLEAR
LCD_RETURNHOME = chip.HOME
LCD_ENTRYMODESET = chip.ENTRY
LCD_ENTRYLEFT = chip.ENTRY_FORWARD
LCD_ENTRYSHIFTINCREMENT = chip.ENTRY_SHIFT
LCD_DISPLAYCONTROL = chip.CONTROL
LCD_DISPLAYON = chip.CONTROL_ON
LCD_CURSORON = chip.CONTROL_UNDERLINE
LCD_BLINKON = chip.CONTROL_BLINK
LCD_CURSORSHIFT = chip.MOVE
LCD_DISPLAYMOVE = chip.MOVE_DISPLAY
LCD_MOVERIGHT = chip.MOVE_RIGHT
LCD_FUNCTIONSET = chip.FUNCTION
LCD_SETCGRAMADDR = chip.GLYPH_ADDRESS
LCD_SETDDRAMADDR = chip.TEXT_ADDRESS
LCD_ENTRYRIGHT = LCD_ENTRYSHIFTDECREMENT = LCD_CURSORMOVE = LCD_MOVELEFT = 0
LCD_DISPLAYOFF = LCD_CURSOROFF = LCD_BLINKOFF = 0
Rs = 1

# These modules have the addresses of this size built in.
_SIZE = 20, 4
_BEYOND_THE_ROM = re.compile("([ -~][\u0300-\u036f]+|[^\0-\xff]+)")
_CODE_IN_BRACES = re.compile(r"\{0x([0-9a-f]{2})\}", re.IGNORECASE)


class Lcd:
    """A display. The driver knows the address and the bus, so arguments for those are ignored."""

    def __init__(self, *wiring: object, device: Path = DEFAULT_PATH, **named: object) -> None:
        self._chip = chip.Controller(Device(device), _SIZE)
        self.backlight(1)

    def lcd_display_string(self, string: str, line: int = 1, pos: int = 0) -> None:
        """Write on a line from 1 to 4, pos cells in. A character up to 255 is that ROM code."""
        with self._chip.editing():
            if 1 <= line <= _SIZE[1]:
                self._chip.seek(line - 1, pos)
            for number, part in enumerate(_BEYOND_THE_ROM.split("".join(string))):
                codes = map(rom_cell, map(ord, part))
                for cell in cells(part, self._chip.rom) if number % 2 else codes:
                    self._chip.write(cell)

    lcd_display_string_pos = lcd_display_string

    def lcd_display_extended_string(self, string: str, line: int = 1) -> None:
        """The same, where {0xDF} stands for that ROM code, and {0x00} for the first glyph."""
        self.lcd_display_string(_CODE_IN_BRACES.sub(lambda code: chr(int(code[1], 16)), string),
                                line)

    def lcd_clear(self) -> None:
        """Blank the display. Text that is written again at once does not flicker."""
        self.lcd_write(chip.CLEAR)

    def backlight(self, state: int) -> None:
        """Switch the light on with 1, and off with 0."""
        if state in (0, 1):
            with self._chip.editing():
                self._chip.switch_light(bool(state))

    lcd_backlight = backlight

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Define glyphs from 0 on, each from eight rows of five bits."""
        with self._chip.editing():
            self.lcd_write(chip.GLYPH_ADDRESS)
            for glyph in fontdata:
                for row in glyph:
                    self.lcd_write_char(row)

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """Carry out an instruction from the controller's datasheet. With mode Rs, write a byte."""
        with self._chip.editing():
            if mode & Rs:
                self._chip.write(rom_cell(cmd))
            else:
                self._chip.instruct(cmd)

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        """Write a ROM code, a glyph's number, or a row of a glyph, at the current address."""
        self.lcd_write(charvalue, mode)


lcd = Lcd


class CustomCharacters:
    """Eight glyphs, as char_1_data to char_8_data. Each is eight rows such as "01010"."""

    def __init__(self, lcd: Lcd) -> None:
        self.lcd = lcd
        frame = ["11111", *["10001"] * 6, "11111"]
        (self.char_1_data, self.char_2_data, self.char_3_data, self.char_4_data,
         self.char_5_data, self.char_6_data, self.char_7_data, self.char_8_data) = (
            frame.copy() for _ in range(GLYPH_SLOTS))

    def load_custom_characters_data(self) -> None:
        """Give them to the display, where {0x00} to {0x07} show them."""
        glyphs = (getattr(self, f"char_{slot + 1}_data") for slot in range(GLYPH_SLOTS))
        self.lcd.lcd_load_custom_chars([[int(row, 2) for row in glyph] for glyph in glyphs])
