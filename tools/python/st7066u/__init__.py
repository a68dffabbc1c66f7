# SPDX-License-Identifier: GPL-2.0
"""Character displays, through the st7066u Linux driver.

    from st7066u import Display

    with Display() as lcd:
        lcd.show("Hello", "21.5°C")

A script that was written for another library can use st7066u.rplcd or st7066u.i2c_lcd.
"""

from ._display import CursorStyle, Display, Window
from ._keys import Key
from ._picture import picture

__all__ = ["CursorStyle", "Display", "Key", "Window", "picture"]
