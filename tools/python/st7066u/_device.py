# SPDX-License-Identifier: GPL-2.0
"""An open /dev/lcdN, with errors that say what to do."""

import errno
import fcntl
import glob
import os
import stat
import struct
import threading
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Union

from . import _ioctl
from ._picture import with_escapes

Path = Union[str, os.PathLike[str]]

DEFAULT_PATH = "/dev/lcd0"
_CHARLCD = os.makedev(10, 156)
_LONGEST_READ = 4096

_ADVICE = {
    errno.EACCES: "{path} is for the group lcd. Run 'sudo usermod -aG lcd $USER', "
                  "then log in again",
    errno.EBUSY: "{path} has too many covers already. Close those that are no longer needed",
    errno.EIO: "{path} does not answer. Check its power and wiring. The driver keeps the text, "
               "and shows it when the display is back",
    errno.ENODEV: "{path} has been removed. Open it again when it is back",
    errno.ENOSPC: "{path} has shrunk, and this window is now off the screen",
    errno.ENOTTY: "{path} is not a display of the st7066u driver, or the driver that is loaded "
                  "is older than this package. If you have just upgraded, reboot",
    errno.EOPNOTSUPP: "{path} is not wired so that a program can set this",
}


def _absence(path: str) -> OSError:
    others = sorted(glob.glob("/dev/lcd[0-9]*"))
    if others:
        advice = f"There is a display at {others[0]}, so give that as the device"
    else:
        advice = ("The st7066u driver has found no display, and 'sudo st7066u-config check' says "
                  "why. To try without one, run 'sudo modprobe st7066u-virtual'")
    return OSError(errno.ENOENT, f"there is no {path}. {advice}")


def _check_node(path: str) -> int:
    """Return the node's device number."""
    try:
        status = os.stat(path)
    except FileNotFoundError:
        raise _absence(path) from None
    if stat.S_ISREG(status.st_mode):
        raise OSError(errno.ENOTTY,
                      f"{path} is a regular file, not a display. Writing to a display that is "
                      "not there makes such a file. Remove it, or reboot")
    if status.st_rdev == _CHARLCD:
        raise OSError(errno.ENOTTY,
                      f"{path} is for programs of the kernel's own driver. Use {DEFAULT_PATH}")
    return status.st_rdev


class Device:
    """Each call is whole, whichever threads make it. Hold `lock` to make several into one."""

    def __init__(self, path: Path) -> None:
        self.path = os.fspath(path)
        self.lock = threading.RLock()
        number = _check_node(self.path)
        self.sysfs = f"/sys/dev/char/{os.major(number)}:{os.minor(number)}"
        with self._explained():
            self._file = os.open(self.path, os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK)
        self._close = weakref.finalize(self, os.close, self._file)
        # A script's own exit handlers may still want to write.
        self._close.atexit = False
        try:
            self.ioctl(_ioctl.GET_INFO)
        except OSError:
            self.close()
            raise

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            if error.errno not in _ADVICE:
                raise
            raise OSError(error.errno, _ADVICE[error.errno].format(path=self.path)) from None

    def close(self) -> None:
        with self.lock:
            self._close()

    def fileno(self) -> int:
        if not self._close.alive:
            raise ValueError(f"{self.path} has been closed")
        return self._file

    def ioctl(self, request: _ioctl.Request, **fields: object) -> _ioctl.Fields:
        with self.lock, self._explained():
            result = fcntl.ioctl(self.fileno(), request.number, request.layout.pack(fields))
        return request.layout.unpack(result)

    def set(self, request: _ioctl.Request, complaint: str, **fields: object) -> None:
        """An ioctl with values from the user. One that is out of range raises ValueError."""
        try:
            self.ioctl(request, **fields)
        except struct.error:
            raise ValueError(complaint) from None
        except OSError as error:
            if error.errno != errno.EINVAL:
                raise
            raise ValueError(complaint) from None

    def _check_encoding(self) -> None:
        attribute = f"{self.sysfs}/encoding"
        try:
            with open(attribute, "rb", buffering=0) as file:
                encoding = file.read(16)
        except OSError:
            return  # A container may have the node without sysfs.
        if encoding != b"utf-8\n":
            raise OSError(errno.EILSEQ, f"{self.path} is not set to UTF-8, which this text "
                                        f"needs. Run 'echo utf-8 > {attribute}'")

    def write(self, text: str) -> None:
        data = with_escapes(text).encode(errors="replace")
        if not data.isascii():
            self._check_encoding()
        with self.lock, self._explained():
            file = self.fileno()
            while data:
                data = data[os.write(file, data):]

    def read(self) -> str:
        with self.lock, self._explained():
            return os.pread(self.fileno(), _LONGEST_READ, 0).decode()

    def sync(self) -> None:
        """Other threads may write, or even close the device, while this waits."""
        with self.lock:
            file = os.dup(self.fileno())
        try:
            with self._explained():
                os.fsync(file)
        finally:
            os.close(file)
