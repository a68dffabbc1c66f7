// SPDX-License-Identifier: GPL-2.0
/* /sys/class/misc/lcdN/. Each getter and setter runs under the display's lock. */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>

#include "charset/rom.h"
#include "display/display.h"
#include "user/sysfs.h"

/**
 * struct lcd_attribute - an attribute of /sys/class/misc/lcdN/
 * @base: what sysfs sees
 * @get: as show(), with the display's lock held
 * @set: as store(), with the display's lock held; any result that is not negative is a success
 */
struct lcd_attribute {
	struct device_attribute base;
	int (*get)(struct st7066u_display *display, char *text);
	int (*set)(struct st7066u_display *display, const char *text);
};

/* These define NAME_attribute from NAME_get(), and from NAME_set() if it can be written. */
#define LCD_ATTRIBUTE_RW(name) \
	static struct lcd_attribute name##_attribute = { \
		__ATTR(name, 0644, attribute_show, attribute_store), name##_get, name##_set }

#define LCD_ATTRIBUTE_RO(name) \
	static struct lcd_attribute name##_attribute = { \
		__ATTR(name, 0444, attribute_show, NULL), name##_get }

static ssize_t attribute_show(struct device *dev, struct device_attribute *attribute, char *text)
{
	struct st7066u_display *display = dev_get_drvdata(dev->parent);
	int result = st7066u_display_lock_and_drain(display);

	if (result)
		return result;
	result = container_of(attribute, struct lcd_attribute, base)->get(display, text);
	st7066u_display_unlock(display);
	return result;
}

static ssize_t attribute_store(struct device *dev, struct device_attribute *attribute,
			       const char *text, size_t count)
{
	struct st7066u_display *display = dev_get_drvdata(dev->parent);
	int err = st7066u_display_lock_and_drain(display);

	if (err)
		return err;
	err = container_of(attribute, struct lcd_attribute, base)->set(display, text);
	st7066u_display_mark_edited(display);
	st7066u_display_unlock(display);
	return err < 0 ? err : (ssize_t)count;
}

/* Returns the number, or -EINVAL for anything else, an overflow included. */
static int parse_number(const char *text, u32 least, u32 most)
{
	u32 value;

	return kstrtou32(text, 10, &value) || value < least || value > most ? -EINVAL : value;
}

/* kstrtobool() looks at the first letter only, and would take "10" or "nonsense". */
static int parse_switch(const char *text, bool *value)
{
	const int number = parse_number(text, 0, 1);

	if (number >= 0)
		*value = number;
	return number;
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

LCD_ATTRIBUTE_RW(columns);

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

LCD_ATTRIBUTE_RW(rows);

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
	rows = parse_number(text + used, 1, U8_MAX);
	return rows < 0 ? rows : st7066u_display_resize(display, columns, rows);
}

LCD_ATTRIBUTE_RW(geometry);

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

LCD_ATTRIBUTE_RW(cursor);

static int display_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%d\n", display->screen.on);
}

static int display_set(struct st7066u_display *display, const char *text)
{
	return parse_switch(text, &display->screen.on);
}

LCD_ATTRIBUTE_RW(display);

static int wrap_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%d\n", display->screen.wrap);
}

static int wrap_set(struct st7066u_display *display, const char *text)
{
	return parse_switch(text, &display->screen.wrap);
}

LCD_ATTRIBUTE_RW(wrap);

static int scroll_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%d\n", display->screen.scroll);
}

static int scroll_set(struct st7066u_display *display, const char *text)
{
	return parse_switch(text, &display->screen.scroll);
}

LCD_ATTRIBUTE_RW(scroll);

static int panic_message_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%d\n", display->panic_message);
}

static int panic_message_set(struct st7066u_display *display, const char *text)
{
	return parse_switch(text, &display->panic_message);
}

LCD_ATTRIBUTE_RW(panic_message);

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

LCD_ATTRIBUTE_RW(encoding);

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

LCD_ATTRIBUTE_RW(rom);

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

LCD_ATTRIBUTE_RW(font);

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

	/* If the old clock was too fast, the glass shows garbage. */
	display->settings.repair = true;
	return 0;
}

LCD_ATTRIBUTE_RW(oscillator_hz);

static int heal_ms_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n", display->settings.repair_ms);
}

static int heal_ms_set(struct st7066u_display *display, const char *text)
{
	const int ms = parse_number(text, 0, ST7066U_LONGEST_REPAIR_MS);

	if (ms >= 0)
		display->settings.repair_ms = ms;
	return ms;
}

LCD_ATTRIBUTE_RW(heal_ms);

static int contrast_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n", display->settings.contrast);
}

static int contrast_set(struct st7066u_display *display, const char *text)
{
	const u8 most = st7066u_panel_max_contrast(display->panel);
	const int contrast = parse_number(text, 0, most);

	if (contrast >= 0)
		display->settings.contrast = contrast;
	return contrast;
}

LCD_ATTRIBUTE_RW(contrast);

static int max_contrast_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n", st7066u_panel_max_contrast(display->panel));
}

LCD_ATTRIBUTE_RO(max_contrast);

static int backlight_timeout_ms_get(struct st7066u_display *display, char *text)
{
	return sysfs_emit(text, "%u\n", st7066u_backlight_timeout(&display->backlight));
}

static int backlight_timeout_ms_set(struct st7066u_display *display, const char *text)
{
	const int ms = parse_number(text, 0, ST7066U_LONGEST_TIMEOUT_MS);

	if (ms >= 0)
		st7066u_display_set_timeout(display, ms);
	return ms;
}

LCD_ATTRIBUTE_RW(backlight_timeout_ms);

#define LCD_COUNTER(name, counter) \
	static int name##_get(struct st7066u_display *display, char *text) \
	{ \
		return sysfs_emit(text, "%lu\n", READ_ONCE(display->panel->counters[counter])); \
	} \
	LCD_ATTRIBUTE_RO(name)

LCD_COUNTER(heal_passes, ST7066U_COUNT_PASSES);
LCD_COUNTER(repairs, ST7066U_COUNT_REPAIRS);
LCD_COUNTER(repaired_cells, ST7066U_COUNT_REPAIRED_CELLS);
LCD_COUNTER(bus_errors, ST7066U_COUNT_BUS_ERRORS);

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
	&panic_message_attribute.base.attr,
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

	if (attribute == &panic_message_attribute.base.attr && !IS_ENABLED(CONFIG_ST7066U_PANIC))
		return 0;
	return is_contrast && !st7066u_panel_max_contrast(display->panel) ? 0 : attribute->mode;
}

const struct attribute_group st7066u_sysfs_group = {
	.attrs = attributes,
	.is_visible = is_visible,
};
