# SPDX-License-Identifier: GPL-2.0
"""Prints C that compiles only if the package's ioctls are those of the header."""

import struct

from st7066u import _ioctl


def expect(c_value, value):
    print(f'_Static_assert({c_value} == {value}U, "{c_value}");')


print("#include <stddef.h>\n#include <linux/st7066u.h>")
for name, value in vars(_ioctl).items():
    if isinstance(value, int) and not name.startswith("_"):
        expect(f"ST7066U_{name}", value)
    elif isinstance(value, _ioctl.Request):
        expect(f"ST7066U_IOC_{name}", value.number)
    elif isinstance(value, _ioctl.Layout):
        expect(f"sizeof({value.c_type})", value.size)
        offset = 0
        for field, code in value.codes.items() if value.c_type.startswith("struct") else ():
            expect(f"offsetof({value.c_type}, {field})", offset)
            expect(f"sizeof((({value.c_type} *)0)->{field})", struct.calcsize(f"={code}"))
            offset += struct.calcsize(f"={code}")
