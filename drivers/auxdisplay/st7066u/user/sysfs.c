// SPDX-License-Identifier: GPL-2.0
/* /sys/class/misc/lcdN/. Each getter and setter runs under the display's lock. */

#include <linux/device.h>
#include <linux/string.h>

#include "charset/rom.h"
#include "user/attribute.h"
#include "user/sysfs.h"

static int columns_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n", display->screen.geometry.columns);
}

static int columns_set(struct st7066u_display *display, const char *text)
{
	const int columns = st7066u_parse_number(text, 1, U8_MAX);

	return columns < 0 ? columns :
	       st7066u_display_resize(display, columns, display->screen.geometry.rows);
}

ST7066U_ATTRIBUTE_RW(columns);

static int rows_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n", display->screen.geometry.rows);
}

static int rows_set(struct st7066u_display *display, const char *text)
{
	const int rows = st7066u_parse_number(text, 1, U8_MAX);

	return rows < 0 ? rows :
	       st7066u_display_resize(display, display->screen.geometry.columns, rows);
}

ST7066U_ATTRIBUTE_RW(rows);

static int geometry_get(struct st7066u_display *display, char *text)
{
	const struct st7066u_geometry *geometry = &display->screen.geometry;

	return sysfs_emit(text, "%ux%u\n", geometry->columns, geometry->rows);
}

static int geometry_set(struct st7066u_display *display, const char *text)
{
	unsigned int columns;
	int rows, used = 0;

	/* With at most three digits, sscanf() cannot overflow. */
	if (sscanf(text, "%3ux%n", &columns, &used) != 1 || !used)
		return -EINVAL;
	rows = st7066u_parse_number(text + used, 1, U8_MAX);
	return rows < 0 ? rows : st7066u_display_resize(display, columns, rows);
}

ST7066U_ATTRIBUTE_RW(geometry);

static int cursor_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%s\n", st7066u_cursor_names[display->screen.cursor_window->style]);
}

static int cursor_set(struct st7066u_display *display, const char *text)
{
	const int style = sysfs_match_string(st7066u_cursor_names, text);
	struct st7066u_screen *screen = &display->screen;

	if (style >= 0) {
		st7066u_window_set_style(&screen->shared, style);
		screen->cursor_window = &screen->shared;
	}
	return style;
}

ST7066U_ATTRIBUTE_RW(cursor);

static int display_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%d\n", display->screen.on);
}

static int display_set(struct st7066u_display *display, const char *text)
{
	return st7066u_parse_switch(text, &display->screen.on);
}

ST7066U_ATTRIBUTE_RW(display);

static int wrap_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%d\n", display->screen.wrap);
}

static int wrap_set(struct st7066u_display *display, const char *text)
{
	return st7066u_parse_switch(text, &display->screen.wrap);
}

ST7066U_ATTRIBUTE_RW(wrap);

static int scroll_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%d\n", display->screen.scroll);
}

static int scroll_set(struct st7066u_display *display, const char *text)
{
	return st7066u_parse_switch(text, &display->screen.scroll);
}

ST7066U_ATTRIBUTE_RW(scroll);

static int encoding_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%s\n", st7066u_encoding_names[display->screen.encoding]);
}

static int encoding_set(struct st7066u_display *display, const char *text)
{
	const int encoding = sysfs_match_string(st7066u_encoding_names, text);

	if (encoding >= 0)
		display->screen.encoding = encoding;
	return encoding;
}

ST7066U_ATTRIBUTE_RW(encoding);

static int rom_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%s\n", st7066u_rom_names[display->screen.rom]);
}

static int rom_set(struct st7066u_display *display, const char *text)
{
	const int rom = sysfs_match_string(st7066u_rom_names, text);

	if (rom >= 0)
		st7066u_screen_set_rom(&display->screen, rom);
	return rom;
}

ST7066U_ATTRIBUTE_RW(rom);

static const char *const font_names[] = { "5x8", "5x11" };

static int font_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%s\n", font_names[st7066u_screen_is_tall(&display->screen)]);
}

static int font_set(struct st7066u_display *display, const char *text)
{
	const int tall = sysfs_match_string(font_names, text);

	return tall < 0 ? tall :
	       st7066u_screen_set_function(&display->screen, ST7066U_FUNCTION_FONT_5X11,
					   tall ? ST7066U_FUNCTION_FONT_5X11 : 0);
}

ST7066U_ATTRIBUTE_RW(font);

static int oscillator_hz_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n",
			  display->settings.forced_hz ?: st7066u_worker_clock(&display->worker));
}

static int oscillator_hz_set(struct st7066u_display *display, const char *text)
{
	const int hz = sysfs_streq(text, "auto") ? 0 :
		       st7066u_parse_number(text, ST7066U_SLOWEST_HZ, ST7066U_FASTEST_HZ);

	if (hz < 0)
		return hz;
	display->settings.forced_hz = hz;

	/* If the old clock was too fast, the glass shows garbage. */
	display->settings.repair = true;
	return 0;
}

ST7066U_ATTRIBUTE_RW(oscillator_hz);

static int heal_ms_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n", display->settings.repair_ms);
}

static int heal_ms_set(struct st7066u_display *display, const char *text)
{
	const int ms = st7066u_parse_number(text, 0, ST7066U_LONGEST_REPAIR_MS);

	if (ms >= 0)
		display->settings.repair_ms = ms;
	return ms;
}

ST7066U_ATTRIBUTE_RW(heal_ms);

static int contrast_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n", display->settings.contrast);
}

static int contrast_set(struct st7066u_display *display, const char *text)
{
	const u8 most = st7066u_panel_max_contrast(&display->panel);
	const int contrast = st7066u_parse_number(text, 0, most);

	if (contrast >= 0)
		display->settings.contrast = contrast;
	return contrast;
}

ST7066U_ATTRIBUTE_RW(contrast);

static int max_contrast_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n", st7066u_panel_max_contrast(&display->panel));
}

ST7066U_ATTRIBUTE_RO(max_contrast);

static int backlight_timeout_ms_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n", st7066u_backlight_timeout(&display->backlight));
}

static int backlight_timeout_ms_set(struct st7066u_display *display, const char *text)
{
	const int ms = st7066u_parse_number(text, 0, ST7066U_LONGEST_TIMEOUT_MS);

	if (ms >= 0)
		st7066u_display_set_timeout(display, ms);
	return ms;
}

ST7066U_ATTRIBUTE_RW(backlight_timeout_ms);

static int emit_count(const struct st7066u_display *display, char *text,
		      enum st7066u_counter counter)
{
	return sysfs_emit(text, "%lu\n", st7066u_panel_counter(&display->panel, counter));
}

static int heal_passes_get(struct st7066u_display *display, char *text)
{
	return emit_count(display, text, ST7066U_COUNT_PASSES);
}

ST7066U_ATTRIBUTE_RO(heal_passes);

static int repairs_get(struct st7066u_display *display, char *text)
{
	return emit_count(display, text, ST7066U_COUNT_REPAIRS);
}

ST7066U_ATTRIBUTE_RO(repairs);

static int repaired_cells_get(struct st7066u_display *display, char *text)
{
	return emit_count(display, text, ST7066U_COUNT_REPAIRED_CELLS);
}

ST7066U_ATTRIBUTE_RO(repaired_cells);

static int bus_errors_get(struct st7066u_display *display, char *text)
{
	return emit_count(display, text, ST7066U_COUNT_BUS_ERRORS);
}

ST7066U_ATTRIBUTE_RO(bus_errors);

static struct attribute *attributes[] = {
	&columns_attribute.base.attr,
	&rows_attribute.base.attr,
	&geometry_attribute.base.attr,
	&cursor_attribute.base.attr,
	&display_attribute.base.attr,
	&wrap_attribute.base.attr,
	&scroll_attribute.base.attr,
	&encoding_attribute.base.attr,
	&rom_attribute.base.attr,
	&font_attribute.base.attr,
	&oscillator_hz_attribute.base.attr,
	&heal_ms_attribute.base.attr,
	&contrast_attribute.base.attr,
	&max_contrast_attribute.base.attr,
	&backlight_timeout_ms_attribute.base.attr,
	&heal_passes_attribute.base.attr,
	&repairs_attribute.base.attr,
	&repaired_cells_attribute.base.attr,
	&bus_errors_attribute.base.attr,
	NULL
};

static umode_t is_visible(struct kobject *kobj, struct attribute *attribute, int index)
{
	const struct st7066u_display *display = dev_get_drvdata(kobj_to_dev(kobj)->parent);
	const bool is_contrast = attribute == &contrast_attribute.base.attr ||
				 attribute == &max_contrast_attribute.base.attr;

	return is_contrast && !st7066u_panel_max_contrast(&display->panel) ? 0 : attribute->mode;
}

const struct attribute_group st7066u_sysfs_group = {
	.attrs = attributes,
	.is_visible = is_visible,
};
