#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Show a temperature on the last row, behind a picture: thermometer.py 21.5"""

import argparse

from st7066u import Display, picture

THERMOMETER = picture("..#.. .#.#. .#.#. .###. .###. ##### ##### .###.")


def show(device: str, celsius: float) -> None:
    with Display(device) as lcd, lcd.window(row=lcd.rows - 1) as last_row:
        last_row.show(f"{THERMOMETER} {celsius:.1f}°C")
        last_row.sync()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("celsius", type=float)
    parser.add_argument("--device", default="/dev/lcd0")
    arguments = parser.parse_args()
    show(arguments.device, arguments.celsius)
