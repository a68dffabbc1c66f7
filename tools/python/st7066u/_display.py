# SPDX-License-Identifier: GPL-2.0
"""Display and Window."""

import errno
import select
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Literal, Optional, TypeVar

from . import _ioctl
from ._cells import plain_row
from ._device import DEFAULT_PATH, Device, Path
from ._keys import Key, Keypad, board_keys
from ._picture import picture

CursorStyle = Literal["off", "underline", "blink", "both"]

# In the order of their ST7066U_CURSOR_* flags.
_STYLES: tuple[CursorStyle, ...] = ("off", "underline", "blink", "both")
# End whatever escape or line drawing write() has left unfinished, and then clear.
_FRESH_SCREEN = "\x1b(B\f"
_READS_AS_PICTURE = "\ufffc"

_Self = TypeVar("_Self", bound="_Area")


def _read_rows(device: Device) -> list[str]:
    def cell(character: str, column: int, row: int) -> str:
        if character != _READS_AS_PICTURE:
            return character
        try:
            return picture(device.ioctl(_ioctl.GET_PICTURE, column=column, row=row)["bitmap"])
        except OSError as error:
            if error.errno not in (errno.ENODATA, errno.EINVAL):
                raise
            return " "  # Another program has changed the screen since it was read.

    return ["".join(cell(character, column, row) for column, character in enumerate(text))
            for row, text in enumerate(device.read().split("\n")[:-1])]


class _Area:
    """What the whole screen and a window have in common."""

    def __init__(self, device: Device, place: Optional[_ioctl.Fields] = None) -> None:
        self._device = device
        self._place = place

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Stop using this. The text stays on the display, except for that of a cover."""
        self._device.close()

    def fileno(self) -> int:
        """The file descriptor, for select.poll() or an ioctl of your own."""
        return self._device.fileno()

    def _info(self) -> _ioctl.Fields:
        """The display's, but with the size of as much of a window as the screen still has."""
        info = self._device.ioctl(_ioctl.GET_INFO)
        if self._place:
            for size, start in ("columns", "column"), ("rows", "row"):
                info[size] = max(min(info[size] - self._place[start], self._place[size]), 0)
        return info

    @property
    def columns(self) -> int:
        """The width, in cells."""
        return int(self._info()["columns"])

    @property
    def rows(self) -> int:
        """The height, in cells."""
        return int(self._info()["rows"])

    def show(self, *rows: object) -> None:
        """Replace all the text at once. Only the cells that differ are sent, so nothing flickers.

        What does not fit is cut off. A row is only text: escapes and control codes do nothing.
        A row that is not a string is shown as print() would show it.
        """
        info = self._info()
        self._device.write(_FRESH_SCREEN + "".join(
            f"\x1b[{number}H{plain_row(str(row), info['rom'], info['columns'])}"
            for number, row in enumerate(rows[:info["rows"]], 1)))

    def write(self, text: str) -> int:
        """Write at the cursor, with control codes and escapes. print(..., file=lcd) calls this."""
        self._device.write(text)
        return len(text)

    def flush(self) -> None:
        """Do nothing, since nothing is buffered. It is here for print(..., flush=True)."""

    def clear(self) -> None:
        """Blank the text, and put the cursor at the top left."""
        self._device.write(_FRESH_SCREEN)

    def sync(self) -> None:
        """Wait until the glass shows what has been written, or raise OSError if it cannot."""
        self._device.sync()

    @contextmanager
    def page(self) -> Iterator[None]:
        """Keep the old text on the glass until the with block ends, for a second at most."""
        self._device.write("\x1b[?2026h")
        try:
            yield
        finally:
            self._device.write("\x1b[?2026l")

    def _change_cursor(self, complaint: str, **changes: int) -> None:
        with self._device.lock:
            cursor = self._device.ioctl(_ioctl.GET_CURSOR)
            self._device.set(_ioctl.SET_CURSOR, complaint, **{**cursor, **changes})

    @property
    def cursor(self) -> tuple[int, int]:
        """Where write() goes on, as (column, row). Both count from 0."""
        cursor = self._device.ioctl(_ioctl.GET_CURSOR)
        return cursor["column"], cursor["row"]

    @cursor.setter
    def cursor(self, place: tuple[int, int]) -> None:
        column, row = place
        self._change_cursor(f"(column, row) = {place} is not within {self.columns}x{self.rows}",
                            column=column, row=row)

    @property
    def cursor_style(self) -> CursorStyle:
        """How the cursor looks: "off", "underline", "blink" or "both"."""
        return _STYLES[int(self._device.ioctl(_ioctl.GET_CURSOR)["style"])]

    @cursor_style.setter
    def cursor_style(self, style: CursorStyle) -> None:
        if style not in _STYLES:
            raise ValueError(f"the cursor's style is one of {_STYLES}, not {style!r}")
        # Unlike SET_CURSOR, these leave a wrap or a scroll that is due.
        self._device.write(("\x1b[LC" if style in ("underline", "both") else "\x1b[Lc") +
                           ("\x1b[LB" if style in ("blink", "both") else "\x1b[Lb"))


class Window(_Area):
    """A rectangle of the screen with its own cursor, from Display.window() or Display.cover()."""


class Display(_Area):
    """A character display. Several threads may use one, and several programs may open it.

    With quiet=True, what is written does not wake a light that has timed out.
    """

    def __init__(self, device: Path = DEFAULT_PATH, *, quiet: bool = False) -> None:
        self._quiet = quiet
        self._keypads: dict[str, Keypad] = {}
        super().__init__(self._open(device))

    def _open(self, path: Path) -> Device:
        device = Device(path)
        if self._quiet:
            device.ioctl(_ioctl.SET_QUIET, value=1)
        return device

    def close(self) -> None:
        """Stop using the display. Its text stays, and so do its windows."""
        self._keypads.clear()
        super().close()

    def _open_window(self, request: _ioctl.Request, column: int, row: int,
                     columns: Optional[int], rows: Optional[int]) -> Window:
        width, height = self.columns, self.rows
        place = {"column": column, "row": row,
                 "columns": width - column if columns is None else columns,
                 "rows": height - row if rows is None else rows}
        device = self._open(self._device.path)
        device.set(request, f"the window {place} is not within {width}x{height}", **place)
        return Window(device, place)

    def window(self, column: int = 0, row: int = 0,
               columns: Optional[int] = None, rows: Optional[int] = None) -> Window:
        """A part of the screen to write in. Without a size, it reaches to the edges."""
        return self._open_window(_ioctl.SET_WINDOW, column, row, columns, rows)

    def cover(self, column: int = 0, row: int = 0,
              columns: Optional[int] = None, rows: Optional[int] = None) -> Window:
        """A window that lies over the screen. What it hides comes back when it is closed."""
        return self._open_window(_ioctl.SET_COVER, column, row, columns, rows)

    def read(self) -> list[str]:
        """What can be seen, as a string of full width for each row."""
        return _read_rows(self._device)

    def changes(self, timeout: Optional[float] = None) -> Iterator[list[str]]:
        """Yield what can be seen, now and after each change, until none comes for timeout seconds.

        Changes that come while the caller is busy are yielded as one.
        """
        with closing(Device(self._device.path)) as device:
            poller = select.poll()
            poller.register(device, select.POLLPRI)
            yield _read_rows(device)
            while poller.poll(None if timeout is None else max(timeout, 0) * 1000):
                yield _read_rows(device)

    def keys(self, timeout: Optional[float] = None, device: Optional[str] = None) -> Iterator[Key]:
        """Yield "up", "down", "left", "right" or "enter" at each press of the board's keys.

        It ends when none has come for timeout seconds. From the first call on, presses are kept
        until they are asked for. For buttons of your own, give their input device.
        """
        with self._device.lock:
            self._info()
            path = device or board_keys(self._device.sysfs)
            keypad = self._keypads[path] = self._keypads.get(path) or Keypad(path)
        return iter(lambda: keypad.wait(timeout), None)

    @property
    def enabled(self) -> bool:
        """Whether the text is shown. A display that is switched off keeps it."""
        return bool(self._info()["flags"] & _ioctl.INFO_DISPLAY_ON)

    @enabled.setter
    def enabled(self, on: bool) -> None:
        self._device.ioctl(_ioctl.SET_DISPLAY, value=bool(on))

    @property
    def light(self) -> bool:
        """Whether the backlight is switched on. It comes back at the brightness that it had."""
        return bool(self._info()["brightness"])

    @light.setter
    def light(self, on: bool) -> None:
        self._device.write("\x1b[L+" if on else "\x1b[L-")

    @property
    def brightness(self) -> float:
        """The backlight's level, from 0 to 1. A light that cannot dim is on for any level but 0."""
        info = self._info()
        return _share(info["brightness"], info["max_brightness"])

    @brightness.setter
    def brightness(self, share: float) -> None:
        self._device.ioctl(_ioctl.SET_BACKLIGHT,
                           value=_level("brightness", share, self._info()["max_brightness"]))

    @property
    def colour(self) -> tuple[float, float, float]:
        """The backlight's red, green and blue, each from 0 to 1."""
        levels, most = self._device.ioctl(_ioctl.GET_LEVELS), self._info()["max_brightness"]
        red, green, blue = (_share(levels[f"colour.{each}"], most) for each in _ioctl.CHANNELS)
        return red, green, blue

    @colour.setter
    def colour(self, shares: tuple[float, float, float]) -> None:
        if len(shares) != len(_ioctl.CHANNELS):
            raise ValueError(f"a colour is (red, green, blue), each from 0 to 1, not {shares!r}")
        most = self._info()["max_brightness"]
        levels = (_level("each part of a colour", share, most) for share in shares)
        self._device.ioctl(_ioctl.SET_COLOUR, **dict(zip(_ioctl.CHANNELS, levels)))

    @property
    def contrast(self) -> float:
        """How dark the dots are, from 0 to 1, on a display that has no knob for it."""
        levels = self._device.ioctl(_ioctl.GET_LEVELS)
        return _share(levels["contrast"], levels["max_contrast"])

    @contrast.setter
    def contrast(self, share: float) -> None:
        most = self._device.ioctl(_ioctl.GET_LEVELS)["max_contrast"]
        self._device.ioctl(_ioctl.SET_CONTRAST, value=_level("contrast", share, most))

    @property
    def light_timeout(self) -> Optional[float]:
        """The seconds from the last key or new text until the light goes out, or None for never."""
        return int(self._device.ioctl(_ioctl.GET_LEVELS)["timeout_ms"]) / 1000 or None

    @light_timeout.setter
    def light_timeout(self, seconds: Optional[float]) -> None:
        self._device.set(_ioctl.SET_TIMEOUT, f"the time-out is up to 24 days, not {seconds} s",
                         value=round((seconds or 0) * 1000))


def _share(level: int, most: int) -> float:
    return level / most if most else 0.0


def _level(what: str, share: float, most: int) -> int:
    if not 0 <= share <= 1:
        raise ValueError(f"{what} is from 0 to 1, not {share!r}")
    return max(round(share * most), 1) if share else 0
