// SPDX-License-Identifier: GPL-2.0

#include "chaos.h"

static size_t random_piece(char *bytes)
{
	static const char *const pieces[] = {
		"a", "Word ", "0123456789", "\n", "\r\n", "\r", "\b", "\t", "\\", "~", "°", "ü",
		"€", "é", "e\u0301", "\u0308", "àâèêíì", "Привет", "ЖЯЮ",
		"αβγ", "▁▃▅", "“", "😀", "\ufeff", "\xdf", "\xe2\x82", "\1", "\3",
		"\7", "\e[H", "\e[K", "\e[1K", "\e[J", "\e[s", "\e[u", "\e[?25h", "\e[?25l",
		"\e[1;31m", "\e]0;title\a", "\e[LL", "\e[LR", "\e[LB", "\e[Lk", "\e[Ll", "\e[Lr",
		"\e[LD", "\e[LN", "\e[Lf", "\e[L+", "\e[L-", "\eD", "\eM", "\eE", "\e[r", "\e(B",
		"\uf002", "\uf0df",
	};
	static const char *const rare[] = {
		"\f", "\ec", "\e[2J", "\e[Ld", "\e[Ln", "\e[LF", "\e[LI", "\e", "\e[", "\e[L",
		"\e[LG", "\e[=L", "\e[?7l", "\e[?7h", "\e(0", "\e[6n", "\e[?1049h", "\e[?1049l",
		"\e[4h", "\e[!p", "\e[2;3r",
	};
	const unsigned int small = random_below(6), large = random_below(45);

	switch (random_below(24)) {
	case 0:
		*bytes = random_below(256);
		return 1;
	case 1:
		return sprintf(bytes, "%s", random_from(rare));
	case 2:
		return sprintf(bytes, "\e[%u;%uH", small, large);
	case 3:
		return sprintf(bytes, "\e[%u%c", small, "ABCDEFGd@PXLMSTb"[random_below(16)]);
	case 4:
		return sprintf(bytes, "\e[Lx%uy%u;", large, small);
	case 5:
		return sprintf(bytes, "\e[LG%u%08x0e110e1f;", small, random_below(UINT32_MAX));
	case 6:
		return sprintf(bytes, "\e[%sLP%02x11;", small % 2 ? "=" : "", large);
	default:
		return sprintf(bytes, "%s", random_from(pieces));
	}
}

size_t random_stream(char *bytes)
{
	size_t length = 0;

	for (unsigned int pieces = 1 + random_below(20); pieces; pieces--)
		length += random_piece(bytes + length);
	return length;
}

int random_write(int file)
{
	char bytes[512];
	const size_t length = random_stream(bytes);

	return write(file, bytes, length) < 0 ? -1 : 0;
}

const unsigned long all_ioctls[IOCTLS] = {
	ST7066U_IOC_GET_INFO, ST7066U_IOC_GET_CURSOR, ST7066U_IOC_SET_CURSOR,
	ST7066U_IOC_GET_GLYPH, ST7066U_IOC_SET_GLYPH, ST7066U_IOC_RELEASE_GLYPH,
	ST7066U_IOC_SET_WINDOW, ST7066U_IOC_LEAVE_WINDOW, ST7066U_IOC_CLEAR,
	ST7066U_IOC_HOME, ST7066U_IOC_SET_DISPLAY, ST7066U_IOC_SET_BACKLIGHT,
	ST7066U_IOC_SHIFT_CURSOR, ST7066U_IOC_SHIFT_DISPLAY, ST7066U_IOC_SET_ENTRY_MODE,
	ST7066U_IOC_SET_FUNCTION, ST7066U_IOC_SET_COVER,
	ST7066U_IOC_GET_LEVELS, ST7066U_IOC_SET_COLOUR, ST7066U_IOC_SET_CONTRAST,
	ST7066U_IOC_SET_TIMEOUT, ST7066U_IOC_SET_QUIET, ST7066U_IOC_WAKE,
	ST7066U_IOC_GET_PICTURE, ST7066U_IOC_SET_NOTICE, ST7066U_IOC_PRESS, ST7066U_IOC_RESET,
};

int random_ioctl(int file)
{
	static const uint32_t extremes[] = { 8, 40, 80, 255, 256, INT32_MAX, 1U << 31, -1, -80 };
	const unsigned int pick = random_below(IOCTLS + 1);
	const unsigned long request = pick < IOCTLS ? all_ioctls[pick] : ST7066U_IOC_SET_COVER;
	const bool is_area = request == ST7066U_IOC_SET_WINDOW ||
			     request == ST7066U_IOC_SET_COVER || request == ST7066U_IOC_SET_NOTICE;
	uint32_t words[16] = {};

	words[0] = random_below(random_below(2) ? 4 : 20);
	words[1] = random_below(3);
	words[2] = random_below(is_area ? 12 : 4);
	words[3] = is_area ? 1 + random_below(2) : 0;
	if (request == ST7066U_IOC_SET_DISPLAY && random_below(4))
		words[0] = 1;
	if (!random_below(8))
		words[random_below(6)] = random_from(extremes);
	/* That makes it a time in the future, which no change of the covers can be after. */
	if (request == ST7066U_IOC_PRESS && random_below(2))
		words[1] = INT32_MAX;
	return ioctl(file, request, words) < 0 ? -1 : 0;
}

int random_attribute(const struct rig *rig)
{
	static const char *const settings[][5] = {
		{ "cursor", "off", "underline", "blink", "both" },
		{ "display", "1", "1", "1", "0" },
		{ "wrap", "1", "1", "1", "0" },
		{ "scroll", "1", "1", "0", "0" },
		{ "encoding", "utf-8", "utf-8", "latin1", "raw" },
		{ "rom", "a00", "a02", "0b", "cyrillic" },
		{ "font", "5x8", "5x8", "5x11", "5x11" },
		{ "oscillator_hz", "auto", "auto", "150000", "190000" },
		{ "heal_ms", "0", "1", "20", "2000" },
	};
	const unsigned int columns = 1 + random_below(rig->wiring.columns);
	const unsigned int rows = 1 + random_below(rig->wiring.rows);
	const char *const *setting = random_from(settings);
	char value[16] = "";

	switch (random_below(10)) {
	case 0:
		sprintf(value, "%u", columns);
		return try_attribute(rig, "columns", value);
	case 1:
		sprintf(value, "%u", rows);
		return try_attribute(rig, "rows", value);
	case 2:
		sprintf(value, "%ux%u", rig->wiring.columns, rows);
		return try_attribute(rig, "geometry", value);
	case 3:
		for (unsigned int i = 0; i < sizeof(value) - 1; i++)
			value[i] = 1 + random_below(255);
		return try_attribute(rig, random_below(4) ? setting[0] : "geometry", value);
	default:
		return try_attribute(rig, setting[0], setting[1 + random_below(4)]);
	}
}
