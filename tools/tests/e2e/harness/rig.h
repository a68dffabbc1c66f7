/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _E2E_RIG_H
#define _E2E_RIG_H

/* A rig is a simulated panel, the device tree node that describes it, and the driver on that. */

#include <fcntl.h>
#include <linux/st7066u.h>
#include <sys/ioctl.h>

#include "../../../sim/boards.h"
#include "test.h"
#include "util.h"

/* All zero is an ST7066U of 16x2 at 190 kHz, on four GPIO data lines, with a backlight line. */
struct wiring {
	unsigned int panel;		/* below PANELS */
	enum panel_board board;		/* on I2C at 100 kHz, or on SPI at 1 MHz */
	enum panel_chip chip;
	unsigned int hz;
	unsigned int columns;
	unsigned int rows;
	unsigned int flags;		/* PANEL_SPLIT_ROW and so on */
	bool wide;			/* eight data lines */
	bool rw;			/* wired, but not to be raised */
	bool reads;
	bool two_enables;
	bool no_light;
	enum panel_light light;		/* of an AiP31068; by default an old Grove's */
	unsigned int light_address;
	bool triggers;			/* the kernel's leds-pca963x drives that */
	unsigned int stranger_address;
	unsigned int link_wake_ns;	/* GPIO writes are posted, over a link that sleeps */
	bool pwm_gpio;			/* the kernel's pwm-gpio drives the backlight line */
	bool i2c_gpio;			/* the adapter is the kernel's i2c-gpio */
	unsigned int i2c_hz;		/* with no board, a PCF8574 */
	unsigned int spi_hz;
	bool spi_gpio;			/* the controller is the kernel's spi-gpio */
	const char *adapter;		/* its properties; on I2C, in place of clock-frequency */
	const unsigned char *port;	/* its pins for RS, R/W, E, E2, LED and DB4-DB7 */
	bool on_expander;		/* the board's pins as GPIOs, from the kernel's driver */
	bool no_node;			/* only the adapter; on SPI, with spidev */
	const char *compatible;
	const char *properties;		/* to add or replace; "-name" removes one */
	const char *device;		/* a pattern for its directory, if the test adds the node */
	bool kernel_driver;		/* hd44780 in place of ours */
};

struct rig {
	struct wiring wiring;
	int panel;			/* /dev/panelN */
	int overlay;
	int lcd;			/* for reading and writing */
	int watcher;			/* another, so that waiting does not flush a parser */
	const char *name;		/* "lcd0" */
	const char *path;		/* "/dev/lcd0" */
	const char *device;		/* its directory in sysfs */
};

/* What a wiring that names no bus gets. */
extern enum panel_board default_board;

#define RIG(...)	rig_up((struct wiring){ __VA_ARGS__ })

/* All of the next three, ending with a blank glass and the meters at zero. */
struct rig *rig_up(struct wiring wiring);
/* Build the panel and give it power. */
struct rig *rig_build(struct wiring wiring);
/* Add its node. */
void rig_describe(struct rig *rig);
/* Find and open the display. False if there is none. */
bool rig_open(struct rig *rig);
/* A board on an adapter, with no driver. */
const struct rig *rig_unclaimed(struct wiring wiring);
/* The display that a DIMMED guest has booted with. */
struct rig *rig_from_overlay(void);
void rig_close(struct rig *rig);
/* Fails if a timing rule was broken. Runs by itself at the end of a test. */
void rig_down(struct rig *rig);
void rigs_down(void);
void rig_unbind(const struct rig *rig);
int rig_bind(const struct rig *rig);
/* Unbind it for @ms, and open it again. */
void rig_rebind(struct rig *rig, unsigned int ms);

/* Suspend the system as far as its devices, and resume it. */
void sleep_and_wake(void);

int open_lcd(const struct rig *rig);
void put(int file, const char *text);
/* For a literal that may hold zeros. */
#define put_bytes(file, text)	expect_equal(write(file, text, sizeof(text) - 1), sizeof(text) - 1)
int ioctl_value(int file, unsigned long request, int value);
char *get_attribute(const struct rig *rig, const char *name);
long get_number(const struct rig *rig, const char *name);
int try_attribute(const struct rig *rig, const char *name, const char *value);
#define set_attribute(rig, name, value)	expect_ok(try_attribute(rig, name, value))
/* What read() gives. */
char *read_screen(const struct rig *rig);

struct panel_meters meters(const struct rig *rig);
void expect_no_rule_broken(const struct rig *rig);
/*
 * Both zero the meters. The first checks that no rule was broken; the second is for use after
 * a fault.
 */
void restart_meters(const struct rig *rig);
void forgive(const struct rig *rig);
/* Exactly this rule was broken, or none if it is PANEL_RULES. The meters are zeroed. */
void expect_only_broken(const struct rig *rig, enum panel_rule broken);
const struct panel_log *panel_log(const struct rig *rig);
void inject(const struct rig *rig, enum panel_fault_kind kind, unsigned int address,
	    unsigned int value);
/* Ends PANEL_UNPLUG_BACKPACK so that the next fsync() must succeed, in real time too. */
void plug_back_in(const struct rig *rig);

/* One message on the rig's I2C wire, behind the driver's back. As write() and read(). */
int wire_write(const struct rig *rig, unsigned int address, const void *bytes, size_t count);
int wire_read(const struct rig *rig, unsigned int address, void *bytes, size_t count);
/* Write a string literal to the rig's board. */
#define poke(rig, bytes)	poke_bytes(rig, bytes, sizeof(bytes) - 1)
void poke_bytes(const struct rig *rig, const void *bytes, size_t count);
/* A register of its MCP230xx. */
unsigned int peek(const struct rig *rig, uint8_t reg);
/* "/dev/i2c-0" */
char *wire_path(const struct rig *rig);
/* "/dev/spidev0.1": the other chip select's, or the board's own if it has no node. */
char *spidev_path(const struct rig *rig, bool own);

/* Have just these PANEL_KEY_* down on a plate, and wait 100 ms. */
void hold_keys(const struct rig *rig, unsigned int bounce_us, unsigned int keys);
/* Press them for 100 ms, and wait as long. The contacts bounce. */
void press_keys(const struct rig *rig, unsigned int keys);
/* The plate's event device, which does not block. */
int open_keys(const struct rig *rig);

#endif /* _E2E_RIG_H */
