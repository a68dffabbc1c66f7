# SPDX-License-Identifier: GPL-2.0
"""Drawing cell by cell, with a clear that does not flicker.

Scripts for other libraries clear the display and then write the same page again. So a clear only
marks the cells as stale, and those that are not written again soon are blanked then.
"""

import atexit
import threading
import time
import weakref
from contextlib import suppress

from ._device import Device

# Stale cells are blanked once the script has paused for this long, or at the latest after this.
_PAUSE_S = 0.025
_LONGEST_STALE_S = 0.1

# (row, column)
Place = tuple[int, int]

_canvases: "weakref.WeakSet[Canvas]" = weakref.WeakSet()
_exiting = threading.Event()


@atexit.register
def _settle_all() -> None:
    _exiting.set()
    for canvas in list(_canvases):
        with suppress(OSError):
            canvas.settle()


class Canvas:
    """Only the cells that are put or cleared are touched, so other programs can have the rest."""

    def __init__(self, device: Device, places: list[Place]) -> None:
        self._device = device
        self._places = places
        self._changed: dict[Place, str] = {}
        self._stale_since: dict[Place, float] = {}
        self._cursor = ""
        self._last_sent = 0.0
        self._timer = threading.Thread()
        self._is_timing = False
        _canvases.add(self)

    def put(self, place: Place, cell: str) -> None:
        self._changed[place] = cell
        self._stale_since.pop(place, None)

    def clear(self) -> None:
        self._changed.clear()
        self._stale_since = {**dict.fromkeys(self._places, time.monotonic()), **self._stale_since}

    def send(self, escapes: str, cursor: str) -> None:
        """Write the escapes, what has been put, and the escapes that place the cursor, as one."""
        self._cursor = cursor
        self._write(escapes)
        self._last_sent = time.monotonic()
        if self._stale_since and not self._start_timer():
            self.settle()

    def settle(self, age: float = 0.0) -> None:
        """Blank the cells that have been stale for that long."""
        with self._device.lock:
            now = time.monotonic()
            for place in [each for each, since in self._stale_since.items() if since + age <= now]:
                self.put(place, " ")
            if self._changed:
                self._write("")

    def _write(self, escapes: str) -> None:
        parts, following = [escapes], None
        for (row, column), cell in sorted(self._changed.items()):
            if (row, column) != following:
                parts.append(f"\x1b[{row + 1};{column + 1}H")
            parts.append(cell)
            following = row, column + 1
        self._changed.clear()
        self._device.write("".join(parts) + self._cursor)

    def _start_timer(self) -> bool:
        """False if Python is ending, and so may not let a thread run."""
        if _exiting.is_set():
            return False
        # The thread does not outlive a fork.
        if self._is_timing and self._timer.is_alive():
            return True
        self._is_timing = True
        self._timer = threading.Thread(target=self._settle_in_time, name="st7066u", daemon=False)
        try:
            self._timer.start()
        except RuntimeError:
            return False
        return True

    def _settle_in_time(self) -> None:
        while True:
            with self._device.lock:
                pause_left = self._last_sent + _PAUSE_S - time.monotonic()
                # If the display has gone, the script hears of it at its next call.
                with suppress(OSError):
                    self.settle(_LONGEST_STALE_S if pause_left > 0 else 0.0)
                if not self._stale_since:
                    self._is_timing = False
                    return
                oldest_left = min(self._stale_since.values()) + _LONGEST_STALE_S - time.monotonic()
            time.sleep(max(min(pause_left, oldest_left), 0.0))
