# SPDX-License-Identifier: GPL-2.0
"""Presses of keys, from one of the kernel's input devices."""

import errno
import glob
import os
import select
import struct
import time
import weakref
from typing import Literal, Optional

Key = Literal["up", "down", "left", "right", "enter"]

# From <linux/input.h>. An event starts with its time, in two longs.
_EVENT = struct.Struct("@llHHi")
_EV_KEY = 1
_PRESSED = 1
_NAMES: dict[int, Key] = {
    103: "up", 108: "down", 105: "left", 106: "right", 28: "enter",
    0x19c: "up", 0x197: "down", 0x161: "enter",  # A rocker: KEY_PREVIOUS, KEY_NEXT and KEY_SELECT.
}


def board_keys(sysfs: str) -> str:
    """The input device of the display that has this folder in sysfs."""
    for event in glob.glob(f"{sysfs}/device/input/input*/event*"):
        return f"/dev/input/{os.path.basename(event)}"
    raise OSError(errno.ENOENT, "this display's board has no keys. For buttons of your own, "
                                "give keys() their device from /dev/input/by-path")


class Keypad:
    """An open input device. It is closed once nothing refers to it, and so nothing waits on it."""

    def __init__(self, path: str) -> None:
        self._path = path
        try:
            self._file = os.open(path, os.O_RDONLY | os.O_NOCTTY | os.O_NONBLOCK)
        except PermissionError:
            raise OSError(errno.EACCES, f"you may not read {path}. Join the group that "
                                        f"'ls -lL {path}' shows, then log in again") from None
        weakref.finalize(self, os.close, self._file)

    def _read(self) -> Optional[Key]:
        try:
            event = os.read(self._file, _EVENT.size)
        except BlockingIOError:
            return None  # Another thread has taken it.
        except OSError as error:
            raise OSError(error.errno, f"the keys at {self._path} have been removed. "
                                       "Open the display again when they are back") from None
        if len(event) != _EVENT.size:
            raise OSError(errno.ENOTTY, f"{self._path} is not an input device")
        kind, code, value = _EVENT.unpack(event)[2:]
        return _NAMES.get(code) if (kind, value) == (_EV_KEY, _PRESSED) else None

    def wait(self, timeout: Optional[float]) -> Optional[Key]:
        """The next press, or None if there is none within that many seconds."""
        start = time.monotonic()
        poller = select.poll()
        poller.register(self._file, select.POLLIN)
        key = None
        while not key and poller.poll(
                None if timeout is None else max(start + timeout - time.monotonic(), 0) * 1000):
            key = self._read()
        return key
