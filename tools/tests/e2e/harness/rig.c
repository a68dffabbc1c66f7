// SPDX-License-Identifier: GPL-2.0

#include <glob.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "node.h"
#include "rig.h"

#define BOUNCE_US		5000
/* The driver reads a plate's keys by sending an address and reading a byte. */
#define TRANSFERS_PER_SAMPLE	2
#define PATIENCE_MS		60000

enum panel_board default_board;

static struct rig *rigs[PANELS];

/* There the guest's clock runs on while the host holds the guest up. */
static bool in_real_time(void)
{
	return current_group & (CHECKED | SOAK);
}

static struct wiring with_defaults(struct wiring wiring)
{
	/* Two enables need a pin of the backpack: the one for R/W. */
	static const unsigned char dual_port[] = { 0, PANEL_UNWIRED, 2, 1, 3, 4, 5, 6, 7 };

	/*
	 * The kernel's driver sleeps for one jiffy after a clear. In real time, when QEMU's
	 * ticks come late and together, that can be no time at all; its panel never minds.
	 */
	if (wiring.kernel_driver && in_real_time())
		wiring.hz = 1000000000;
	wiring.hz = wiring.hz ?: 190000;
	wiring.columns = wiring.columns ?: 16;
	wiring.rows = wiring.rows ?: 2;
	wiring.rw |= wiring.reads;
	if (!wiring.board && (wiring.i2c_hz || wiring.on_expander || wiring.i2c_gpio)) {
		wiring.board = PANEL_PCF8574;
	} else if (!wiring.board && default_board) {
		wiring.board = default_board;
		wiring.i2c_hz = is_on_spi(default_board) ? 0 : 400000;

		/* A test that names no board expects a light, and the codes of the usual ROM. */
		if (is_st703x(default_board) && !wiring.no_light)
			wiring.flags |= PANEL_LED_ON_PWM;
		if (has_tables(default_board) && !strstr(wiring.properties ?: "", "sitronix,rom"))
			wiring.properties = format("sitronix,rom = \"a00\"; %s",
						   wiring.properties ?: "");
	}
	if (wiring.board == PANEL_AIP31068 && !wiring.no_light && !wiring.light) {
		wiring.light = PANEL_PCA9633;
		wiring.light_address = 0x62;
	}
	if (is_on_spi(wiring.board))
		wiring.spi_hz = wiring.spi_hz ?: 1000000;
	else if (wiring.board)
		wiring.i2c_hz = wiring.i2c_hz ?: 100000;
	if (wiring.board && !wiring.port)
		wiring.port = wiring.two_enables ? dual_port : boards[wiring.board].port;
	return wiring;
}

struct rig *rig_build(struct wiring wiring)
{
	struct rig *rig = calloc(1, sizeof(*rig));
	struct panel_build build;

	expect(!rigs[wiring.panel]);
	rigs[wiring.panel] = rig;
	rig->wiring = with_defaults(wiring);
	if (rig->wiring.board && !wiring.on_expander)
		needs_option(is_on_spi(rig->wiring.board) ? "SPI" : "I2C");
	if (rig->wiring.spi_hz && !wiring.on_expander && access("/sys/module/st7066u_spi", F_OK))
		expect_equal(shell("insmod /modules/st7066u-spi.ko"), 0);
	rig->overlay = -1;
	rig->lcd = -1;
	rig->watcher = -1;
	build = panel_for(&rig->wiring);
	rig->panel = open(format("/dev/panel%u", wiring.panel), O_RDWR);
	expect_ok(ioctl(rig->panel, PANEL_BUILD, &build));
	return rig;
}

static char *only_match(const char *pattern)
{
	glob_t found;

	return glob(pattern, 0, NULL, &found) || found.gl_pathc != 1 ? NULL : found.gl_pathv[0];
}

static const char *device_pattern(const struct wiring *wiring)
{
	if (wiring->device)
		return wiring->device;
	if (wiring->i2c_hz && !wiring->on_expander)
		return format("/sys/devices/platform/wire-%u/i2c-*/*-%04x", wiring->panel,
			      boards[wiring->board].address);
	if (wiring->spi_hz && !wiring->on_expander)
		return format("/sys/devices/platform/wire-%u/spi_master/*/spi*.%u", wiring->panel,
			      boards[wiring->board].address);
	return format("/sys/devices/platform/display-%u", wiring->panel);
}

void rig_describe(struct rig *rig)
{
	/* The kernel's driver does not wait for the panel to power up. */
	if (rig->wiring.kernel_driver)
		sleep_ms(50);
	rig->overlay = apply_overlay(overlay_for(&rig->wiring));
	rig->device = only_match(device_pattern(&rig->wiring));
	if (!rig->wiring.kernel_driver)
		return;
	expect_ok(write_file(format("%s/driver_override", rig->device), "hd44780"));
	expect_ok(rig_bind(rig));
}

int open_lcd(const struct rig *rig)
{
	const int file = open(rig->path, O_RDWR | O_CLOEXEC);

	expect_ok(file);
	return file;
}

bool rig_open(struct rig *rig)
{
	const char *node;

	if (rig->wiring.kernel_driver) {
		rig->lcd = open("/dev/lcd", O_WRONLY);
		return rig->lcd >= 0;
	}
	rig->device = only_match(device_pattern(&rig->wiring));
	node = rig->device ? only_match(format("%s/misc/lcd?*", rig->device)) : NULL;
	if (!node)
		return false;
	rig->name = basename(node);
	rig->path = format("/dev/%s", rig->name);
	rig->watcher = open(rig->path, O_RDONLY | O_CLOEXEC);

	/* A probe that is still running has sysfs before it has the node. */
	if (rig->watcher < 0)
		return false;
	rig->lcd = open_lcd(rig);

	/* In real time a look could fall in a pass of repair. The fuzzers turn it on again. */
	if (in_real_time())
		set_attribute(rig, "heal_ms", "0");
	return true;
}

struct rig *rig_up(struct wiring wiring)
{
	struct rig *rig = rig_build(wiring);

	rig_describe(rig);
	expect(rig_open(rig));
	if (!wiring.kernel_driver)
		expect_ok(fsync(rig->watcher));

	/* The kernel's driver claims an expander's data lines while the panel still drives them. */
	if (wiring.kernel_driver && wiring.on_expander)
		forgive(rig);
	restart_meters(rig);
	return rig;
}

const struct rig *rig_unclaimed(struct wiring wiring)
{
	struct rig *rig;

	wiring.no_node = true;
	rig = rig_build(wiring);
	rig_describe(rig);
	sleep_ms(50);
	return rig;
}

/* The driver has had the pins since boot, and lets go of them while the panel is attached. */
struct rig *rig_from_overlay(void)
{
	const char *device = "/sys/devices/platform/display-controller";
	struct rig *rig;

	skip_unless(linux_is_at_least(6, 11));

	/* A new panel's lines are all low, so pwm-gpio must not be left believing otherwise. */
	expect_ok(write_file("/sys/class/leds/lcd0::backlight/brightness", "0"));
	rig_unbind(&(const struct rig){ .device = device });
	rig = rig_build((struct wiring){ .flags = PANEL_V0_ON_GPIO, .device = device });
	rig->device = device;
	expect_ok(rig_bind(rig));
	expect(rig_open(rig));
	expect_ok(fsync(rig->watcher));
	restart_meters(rig);
	return rig;
}

void rig_close(struct rig *rig)
{
	close(rig->lcd);
	close(rig->watcher);
	rig->lcd = -1;
	rig->watcher = -1;
}

void rig_down(struct rig *rig)
{
	rig_close(rig);
	close(rig->overlay);
	expect_no_rule_broken(rig);
	close(rig->panel);
	rigs[rig->wiring.panel] = NULL;
}

void rigs_down(void)
{
	for (unsigned int i = 0; i < PANELS; i++)
		if (rigs[i])
			rig_down(rigs[i]);
}

void rig_unbind(const struct rig *rig)
{
	expect_ok(write_file(format("%s/driver/unbind", rig->device), basename(rig->device)));
}

int rig_bind(const struct rig *rig)
{
	const char *driver = rig->wiring.kernel_driver ? "hd44780" : "st7066u";

	if (strstr(rig->device, "/spi_master/"))
		return write_file("/sys/bus/spi/drivers/st7066u-spi/bind", basename(rig->device));
	return write_file(strstr(rig->device, "/i2c-") ?
			  "/sys/bus/i2c/drivers/st7066u-pcf8574/bind" :
			  format("/sys/bus/platform/drivers/%s/bind", driver),
			  basename(rig->device));
}

void sleep_and_wake(void)
{
	expect_ok(write_file("/sys/module/suspend/parameters/pm_test_delay", "0"));
	expect_ok(write_file("/sys/power/pm_test", "devices"));
	expect_ok(write_file("/sys/power/state", "freeze"));
}

void put(int file, const char *text)
{
	expect_equal(write(file, text, strlen(text)), strlen(text));
}

int ioctl_value(int file, unsigned long request, int value)
{
	return ioctl(file, request, &value);
}

char *get_attribute(const struct rig *rig, const char *name)
{
	return read_file(format("/sys/class/misc/%s/%s", rig->name, name));
}

long get_number(const struct rig *rig, const char *name)
{
	return atol(get_attribute(rig, name));
}

int try_attribute(const struct rig *rig, const char *name, const char *value)
{
	return write_file(format("/sys/class/misc/%s/%s", rig->name, name), value);
}

char *read_screen(const struct rig *rig)
{
	char text[1024] = "";

	expect_ok(pread(rig->watcher, text, sizeof(text) - 1, 0));
	return strdup(text);
}

struct panel_meters meters(const struct rig *rig)
{
	struct panel_meters now;

	expect_ok(ioctl(rig->panel, PANEL_METERS, &now));
	return now;
}

void expect_no_rule_broken(const struct rig *rig)
{
	static const char *const names[] = PANEL_RULE_NAMES;
	const struct panel_meters now = meters(rig);

	for (unsigned int rule = 0; rule < PANEL_RULES; rule++)
		if (now.broken[rule])
			fail("rule \"%s\" was broken %u times", names[rule], now.broken[rule]);
}

void forgive(const struct rig *rig)
{
	expect_ok(ioctl(rig->panel, PANEL_RESET_METERS));
}

void expect_only_broken(const struct rig *rig, enum panel_rule broken)
{
	const struct panel_meters seen = meters(rig);

	for (unsigned int rule = 0; rule < PANEL_RULES; rule++) {
		context("rule %u", rule);
		expect_equal(!!seen.broken[rule], rule == broken);
	}
	forgive(rig);
}

void restart_meters(const struct rig *rig)
{
	expect_no_rule_broken(rig);
	forgive(rig);
}

const struct panel_log *panel_log(const struct rig *rig)
{
	static struct panel_log log;

	expect_ok(ioctl(rig->panel, PANEL_LOG, &log));
	return &log;
}

void inject(const struct rig *rig, enum panel_fault_kind kind, unsigned int address,
	    unsigned int value)
{
	const struct panel_fault fault = { .kind = kind, .address = address, .value = value };

	expect_ok(ioctl(rig->panel, PANEL_FAULT, &fault));
}

/*
 * The driver leaves a bus alone for 25 times as long as a failed transfer took. In real time that
 * includes whatever the host took from the guest, so the pause can outlast an fsync().
 */
void plug_back_in(const struct rig *rig)
{
	const uint64_t start = now_ns();

	inject(rig, PANEL_UNPLUG_BACKPACK, 0, false);
	while (in_real_time() && fsync(rig->watcher) && errno == EIO) {
		expect(ms_since(start) < PATIENCE_MS);
		sleep_ms(100);
	}
}

char *wire_path(const struct rig *rig)
{
	const char *wire = only_match(format("/sys/devices/platform/wire-%u/i2c-*",
					     rig->wiring.panel));

	expect(wire);
	return format("/dev/%s", basename(wire));
}

char *spidev_path(const struct rig *rig, bool own)
{
	const char *device = only_match(format("/sys/devices/platform/wire-%u/spi_master/*/spi*.%u",
					       rig->wiring.panel,
					       boards[rig->wiring.board].address ^ !own));

	expect(device);
	return format("/dev/spidev%s", basename(device) + strlen("spi"));
}

static int transfer(const struct rig *rig, struct i2c_msg message)
{
	const struct i2c_rdwr_ioctl_data data = { &message, 1 };
	const int wire = open(wire_path(rig), O_RDWR);
	int result;

	expect_ok(wire);
	result = ioctl(wire, I2C_RDWR, &data);
	close(wire);
	return result < 0 ? -1 : message.len;
}

int wire_write(const struct rig *rig, unsigned int address, const void *bytes, size_t count)
{
	return transfer(rig, (struct i2c_msg){ address, 0, count, (void *)bytes });
}

int wire_read(const struct rig *rig, unsigned int address, void *bytes, size_t count)
{
	return transfer(rig, (struct i2c_msg){ address, I2C_M_RD, count, bytes });
}

void poke_bytes(const struct rig *rig, const void *bytes, size_t count)
{
	expect_ok(wire_write(rig, boards[rig->wiring.board].address, bytes, count));
}

unsigned int peek(const struct rig *rig, uint8_t reg)
{
	poke_bytes(rig, &reg, 1);
	expect_ok(wire_read(rig, boards[rig->wiring.board].address, &reg, 1));
	return reg;
}

void rig_rebind(struct rig *rig, unsigned int ms)
{
	rig_close(rig);
	rig_unbind(rig);
	sleep_ms(ms);
	expect_ok(rig_bind(rig));
	expect(rig_open(rig));
}

/* In real time the host may take all of the 100 ms, so there this also waits for four samples. */
void hold_keys(const struct rig *rig, unsigned int bounce_us, unsigned int keys)
{
	const uint64_t start = now_ns();
	unsigned int enough;

	inject(rig, PANEL_HOLD_KEYS, bounce_us, keys);
	sleep_ms(100);
	enough = meters(rig).transfers + 4 * TRANSFERS_PER_SAMPLE;
	while (in_real_time() && meters(rig).transfers < enough) {
		expect(ms_since(start) < PATIENCE_MS);
		sleep_ms(10);
	}
}

void press_keys(const struct rig *rig, unsigned int keys)
{
	hold_keys(rig, BOUNCE_US, keys);
	hold_keys(rig, BOUNCE_US, 0);
}

int open_keys(const struct rig *rig)
{
	const char *node = only_match(format("%s/input/input*/event*", rig->device));
	int keys;

	expect(node);
	keys = open(format("/dev/input/%s", basename(node)), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	expect_ok(keys);
	return keys;
}
