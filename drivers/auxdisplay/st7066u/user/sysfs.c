// SPDX-License-Identifier: GPL-2.0
/* /sys/class/misc/lcdN/. Each getter and setter runs under the display's lock. */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>

#include "charset/rom.h"
#include "display/display.h"
#include "user/keys.h"
#include "user/sysfs.h"

struct setting {
	struct device_attribute attribute;
	int (*get)(struct st7066u_display *display, char *text);
	int (*set)(struct st7066u_display *display, const char *text);
};

static ssize_t setting_show(struct device *dev, struct device_attribute *attribute, char *text)
{
	struct st7066u_display *display = dev_get_drvdata(dev->parent);
	int result = st7066u_display_lock(display);

	if (result)
		return result;
	result = container_of(attribute, struct setting, attribute)->get(display, text);
	mutex_unlock(&display->lock);
	return result;
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attribute,
			     const char *text, size_t count)
{
	struct st7066u_display *display = dev_get_drvdata(dev->parent);
	int err = st7066u_display_lock(display);

	if (err)
		return err;
	err = container_of(attribute, struct setting, attribute)->set(display, text);
	st7066u_display_commit(display);
	return err < 0 ? err : (ssize_t)count;
}

#define SETTING(name) \
	static struct setting name##_setting = { \
		__ATTR(name, 0644, setting_show, setting_store), name##_get, name##_set }

#define READING(name) \
	static struct setting name##_setting = { \
		__ATTR(name, 0444, setting_show, NULL), name##_get }

/* An overflow is just another number that is out of range. */
static int parse_number(const char *text, u32 least, u32 most)
{
	u32 value;

	return kstrtou32(text, 10, &value) || value < least || value > most ? -EINVAL : value;
}

static int columns_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n", display->screen.geometry.columns);
}

static int columns_set(struct st7066u_display *display, const char *text)
{
	const int columns = parse_number(text, 1, U8_MAX);

	return columns < 0 ? columns :
	       st7066u_display_resize(display, columns, display->screen.geometry.rows);
}

SETTING(columns);

static int rows_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n", display->screen.geometry.rows);
}

static int rows_set(struct st7066u_display *display, const char *text)
{
	const int rows = parse_number(text, 1, U8_MAX);

	return rows < 0 ? rows :
	       st7066u_display_resize(display, display->screen.geometry.columns, rows);
}

SETTING(rows);

static int geometry_get(struct st7066u_display *display, char *text)
{
	const struct st7066u_geometry *geometry = &display->screen.geometry;

	return sysfs_emit(text, "%ux%u\n", geometry->columns, geometry->rows);
}

static int geometry_set(struct st7066u_display *display, const char *text)
{
	unsigned int columns;
	int rows, used = 0;

	/* The width keeps sscanf() from overflowing. */
	if (sscanf(text, "%3ux%n", &columns, &used) != 1 || !used)
		return -EINVAL;
	rows = parse_number(text + used, 1, U8_MAX);
	return rows < 0 ? rows : st7066u_display_resize(display, columns, rows);
}

SETTING(geometry);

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

SETTING(cursor);

/* kstrtobool() looks at the first letter only, and would take "10" or "nonsense". */
static int parse_switch(const char *text, bool *value)
{
	const int number = parse_number(text, 0, 1);

	if (number >= 0)
		*value = number;
	return number;
}

static int display_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%d\n", display->screen.on);
}

static int display_set(struct st7066u_display *display, const char *text)
{
	return parse_switch(text, &display->screen.on);
}

SETTING(display);

static int wrap_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%d\n", display->screen.wrap);
}

static int wrap_set(struct st7066u_display *display, const char *text)
{
	return parse_switch(text, &display->screen.wrap);
}

SETTING(wrap);

static int scroll_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%d\n", display->screen.scroll);
}

static int scroll_set(struct st7066u_display *display, const char *text)
{
	return parse_switch(text, &display->screen.scroll);
}

SETTING(scroll);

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

SETTING(encoding);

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

SETTING(rom);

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

SETTING(font);

static int oscillator_hz_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n",
			  display->settings.forced_hz ?: st7066u_worker_clock(&display->worker));
}

static int oscillator_hz_set(struct st7066u_display *display, const char *text)
{
	const int hz = sysfs_streq(text, "auto") ? 0 :
		       parse_number(text, ST7066U_SLOWEST_HZ, ST7066U_FASTEST_HZ);

	if (hz < 0)
		return hz;
	display->settings.forced_hz = hz;

	/* What was sent at a wrong clock is garbage. */
	display->settings.repair = true;
	return 0;
}

SETTING(oscillator_hz);

static int heal_ms_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n", display->settings.heal_ms);
}

static int heal_ms_set(struct st7066u_display *display, const char *text)
{
	const int ms = parse_number(text, 0, ST7066U_LONGEST_HEAL_MS);

	if (ms >= 0)
		display->settings.heal_ms = ms;
	return ms;
}

SETTING(heal_ms);

static int contrast_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n", display->settings.contrast);
}

static int contrast_set(struct st7066u_display *display, const char *text)
{
	const int contrast = parse_number(text, 0, st7066u_panel_max_contrast(&display->panel));

	if (contrast >= 0)
		display->settings.contrast = contrast;
	return contrast;
}

SETTING(contrast);

static int max_contrast_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n", st7066u_panel_max_contrast(&display->panel));
}

READING(max_contrast);

static int backlight_timeout_ms_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n", st7066u_backlight_timeout(&display->backlight));
}

static int backlight_timeout_ms_set(struct st7066u_display *display, const char *text)
{
	const int ms = parse_number(text, 0, ST7066U_LONGEST_TIMEOUT_MS);

	if (ms < 0)
		return ms;
	st7066u_backlight_set_timeout(&display->backlight, ms);
	st7066u_keys_follow_timeout(display);
	return 0;
}

SETTING(backlight_timeout_ms);

static int panic_message_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%d\n", display->panic_message);
}

static int panic_message_set(struct st7066u_display *display, const char *text)
{
	return parse_switch(text, &display->panic_message);
}

SETTING(panic_message);

static int emit_count(const struct st7066u_display *display, char *text,
		      enum st7066u_counter counter)
{
	return sysfs_emit(text, "%lu\n", st7066u_panel_counter(&display->panel, counter));
}

static int heal_passes_get(struct st7066u_display *display, char *text)
{
	return emit_count(display, text, ST7066U_COUNT_HEAL_PASSES);
}

READING(heal_passes);

static int repairs_get(struct st7066u_display *display, char *text)
{
	return emit_count(display, text, ST7066U_COUNT_REPAIRS);
}

READING(repairs);

static int repaired_cells_get(struct st7066u_display *display, char *text)
{
	return emit_count(display, text, ST7066U_COUNT_REPAIRED_CELLS);
}

READING(repaired_cells);

static int bus_errors_get(struct st7066u_display *display, char *text)
{
	return emit_count(display, text, ST7066U_COUNT_BUS_ERRORS);
}

READING(bus_errors);

static struct attribute *attributes[] = {
	&columns_setting.attribute.attr,
	&rows_setting.attribute.attr,
	&geometry_setting.attribute.attr,
	&cursor_setting.attribute.attr,
	&display_setting.attribute.attr,
	&wrap_setting.attribute.attr,
	&scroll_setting.attribute.attr,
	&encoding_setting.attribute.attr,
	&rom_setting.attribute.attr,
	&font_setting.attribute.attr,
	&oscillator_hz_setting.attribute.attr,
	&heal_ms_setting.attribute.attr,
	&contrast_setting.attribute.attr,
	&max_contrast_setting.attribute.attr,
	&backlight_timeout_ms_setting.attribute.attr,
	&panic_message_setting.attribute.attr,
	&heal_passes_setting.attribute.attr,
	&repairs_setting.attribute.attr,
	&repaired_cells_setting.attribute.attr,
	&bus_errors_setting.attribute.attr,
	NULL
};

static umode_t is_visible(struct kobject *kobj, struct attribute *attribute, int index)
{
	const struct st7066u_display *display = dev_get_drvdata(kobj_to_dev(kobj)->parent);
	const bool is_contrast = attribute == &contrast_setting.attribute.attr ||
				 attribute == &max_contrast_setting.attribute.attr;

	return is_contrast && !st7066u_panel_max_contrast(&display->panel) ? 0 : attribute->mode;
}

static const struct attribute_group group = { .attrs = attributes, .is_visible = is_visible };

const struct attribute_group *st7066u_sysfs_groups[] = { &group, NULL };
