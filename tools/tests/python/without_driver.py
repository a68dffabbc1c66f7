# SPDX-License-Identifier: GPL-2.0
"""What can be tested of the package on any computer. e2e/python/ has the rest."""

import inspect
import tempfile
import unittest

import st7066u
from st7066u import Display, i2c_lcd, picture, rplcd
from st7066u._picture import with_escapes

HEART = "\x1b[LP000a1f1f0e040000;"


class Pictures(unittest.TestCase):
    def test_every_form_gives_the_same_character(self):
        heart = picture([0, 10, 31, 31, 14, 4, 0, 0])
        for rows in (b"\0\x0a\x1f\x1f\x0e\x04",
                     [".....", " # # ", "XXXXX", "11111", "_***_", 4],
                     "\n  .....\r\n .#.#. ##### ##### .###. ..#..\n"):
            self.assertEqual(picture(rows), heart)
        self.assertEqual(len(heart), 1)
        self.assertEqual(with_escapes(f"{heart:>3}|{heart * 2}"[1:-1]), f" {HEART}|{HEART}")

    def test_bad_rows_are_refused(self):
        for rows in ([], [0] * 9, [32], [-1], ["####"], ["##o##"], ""):
            with self.assertRaisesRegex(ValueError, "picture"):
                picture(rows)

    def test_they_never_run_out_and_those_in_use_stay(self):
        held = picture([1, 2, 3])
        drawn = f"<{picture([0, 10, 31, 31, 14, 4])}>"
        for number in range(140000):
            rows = bytes([31, *(number >> shift & 31 for shift in (0, 5, 10, 15)), 0, 0, 0])
            self.assertEqual(with_escapes(picture(rows)), f"\x1b[LP{rows.hex()};")
            if number % 50000 == 0:
                self.assertEqual(with_escapes(drawn), f"<{HEART}>")
        self.assertEqual(with_escapes(held), "\x1b[LP0102030000000000;")


class Errors(unittest.TestCase):
    def test_what_is_no_display_is_named_and_left_alone(self):
        for opener in Display, rplcd.CharLCD, i2c_lcd.lcd:
            with tempfile.NamedTemporaryFile() as file:
                with self.assertRaisesRegex(OSError, "regular file.*Remove it"):
                    opener(device=file.name)
                self.assertEqual(file.read(), b"")
            with self.assertRaisesRegex(FileNotFoundError, "there is no"):
                opener(device=file.name)
            with self.assertRaisesRegex(OSError, "not a display of the st7066u driver"):
                opener(device="/dev/null")


class Help(unittest.TestCase):
    def test_all_that_is_public_has_a_docstring(self):
        for kind in Display, st7066u.Window, rplcd.CharLCD, i2c_lcd.Lcd, i2c_lcd.CustomCharacters:
            for name, member in [("itself", kind), *inspect.getmembers(kind)]:
                self.assertTrue(name.startswith("_") or member.__doc__, f"{kind}: {name}")


unittest.main()
