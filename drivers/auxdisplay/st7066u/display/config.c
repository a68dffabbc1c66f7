// SPDX-License-Identifier: GPL-2.0
/* The words for the cursor's styles and the encodings. */

#include "display/config.h"

const char *const st7066u_cursor_names[] = {
	[0] = "off",
	[ST7066U_CURSOR_UNDERLINE] = "underline",
	[ST7066U_CURSOR_BLINK] = "blink",
	[ST7066U_CURSOR_UNDERLINE | ST7066U_CURSOR_BLINK] = "both",
};

const char *const st7066u_encoding_names[] = {
	[ST7066U_ENCODING_UTF8] = "utf-8",
	[ST7066U_ENCODING_LATIN1] = "latin1",
	[ST7066U_ENCODING_RAW] = "raw",
};
