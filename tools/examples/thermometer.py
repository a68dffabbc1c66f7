#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Show a temperature on the last row, behind a glyph: thermometer.py 21.5"""

import argparse
import fcntl
import os
import struct

# The structures of <linux/st7066u.h>. The x fields are reserved, and pack as zeros.
INFO = struct.Struct("=12I16x")
GLYPH = struct.Struct("=I11s9x")
WINDOW = struct.Struct("=4I8x")


def request(direction: int, number: int, argument: struct.Struct) -> int:
    """An ioctl's number, as ARM, x86 and RISC-V encode it."""
    return direction << 30 | argument.size << 16 | 0xBC << 8 | number


WRITE, READ = 1, 2
GET_INFO = request(READ, 0x00, INFO)
SET_GLYPH = request(WRITE, 0x04, GLYPH)
SET_WINDOW = request(WRITE, 0x06, WINDOW)

SLOT = 1
PICTURE = bytes([0x04, 0x0A, 0x0A, 0x0E, 0x0E, 0x1F, 0x1F, 0x0E])


def show(device: str, celsius: float) -> None:
    with open(device, "wb", buffering=0) as lcd:
        columns, rows, *_ = INFO.unpack(fcntl.ioctl(lcd, GET_INFO, bytes(INFO.size)))
        fcntl.ioctl(lcd, SET_GLYPH, GLYPH.pack(SLOT, PICTURE))
        fcntl.ioctl(lcd, SET_WINDOW, WINDOW.pack(0, rows - 1, columns, 1))

        # Clearing and redrawing in one write changes only the cells that differ.
        lcd.write(f"\f{SLOT:c} {celsius:.1f}°C".encode())
        os.fsync(lcd)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("celsius", type=float)
    parser.add_argument("--device", default="/dev/lcd0")
    arguments = parser.parse_args()
    show(arguments.device, arguments.celsius)
