/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _PANEL_SIM_H
#define _PANEL_SIM_H

/*
 * A simulated panel that knows only the datasheets. It shares no code and no
 * constant with the driver, so that a mistake in one is not also in the other.
 */

#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/miscdevice.h>
#include <linux/platform_device.h>
#include <linux/sched.h>
#include <linux/spinlock.h>

#include "compat.h"
#include "panel.h"

#define SIM_LINES	54	/* as on a Raspberry Pi */
#define SIM_ADDRESSES	128
#define SIM_NOWHERE	0xffff
#define SIM_GREY	0x010101	/* times a level gives the colour of a plain light */
#define SIM_DATA_PINS	GENMASK(PANEL_DB7, PANEL_DB0)
#define SIM_ENABLE_PINS	(BIT(PANEL_E) | BIT(PANEL_E2))

enum sim_channel { SIM_LIGHT_CHANNEL, SIM_V0_CHANNEL, SIM_CHANNELS };

/* One controller. Times are in ns. */
struct chip {
	u8 ddram[SIM_ADDRESSES];
	u8 cgram[64];
	u8 counter;
	u8 old_counter;
	u8 shift;
	u8 font_table;
	bool in_cgram;
	bool eight_bit;
	bool two_lines;
	bool tall;
	bool increment;
	bool entry_shift;
	bool on;
	bool underline;
	bool blink;
	bool blank;		/* it cannot show text, whatever D is */
	bool fetched;		/* the output register holds the byte at the counter */

	/* The interface */
	bool second_nibble;
	bool ignoring;		/* the pulse in progress */
	u8 high_nibble;
	u8 output;
	u8 zero_nibbles;
	s64 rose;
	s64 fell;
	s64 executed;
	s64 busy_until;

	/* Its own I2C port */
	u8 control;
	bool control_is_next;
	bool hung;

	/* An ST703x */
	u8 table;
	u8 contrast;
	struct panel_drive drive;
	bool double_height;
	bool three_lines;	/* by a pin */
	bool three_line_bias;
	bool booster;
	bool follower;
	bool in_icons;

	/* A US2066, which also uses table, drive and double_height */
	bool extended;
	bool in_oled_set;
	bool garbled;
	bool gives_part_id;	/* at the next read of the status */
	u8 brightness;
	u8 *owed;		/* the setting that the next argument is for */

	/* Initialisation */
	u8 wakes;		/* pulses of E in 8-bit function sets since power-on, up to 3 */
	u8 run_wakes;		/* and in the present run of function sets */
	u8 run_function;	/* N and F before that run */
	bool in_run;

	/* The place on the glass of each address, as row << 8 | column. */
	u16 place[SIM_ADDRESSES];
};

struct memory_map {
	unsigned int lines;
	unsigned int cells;
	unsigned int pitch;
};

enum mcp_register {
	MCP_IODIR, MCP_IPOL, MCP_GPINTEN, MCP_DEFVAL, MCP_INTCON, MCP_IOCON, MCP_GPPU, MCP_INTF,
	MCP_INTCAP, MCP_GPIO, MCP_OLAT, MCP_REGISTERS
};

struct mcp {
	u8 reg[2][MCP_REGISTERS];	/* IOCON is in the first only */
	u8 pointer;
};

struct light {
	u8 reg[48];
	u8 pointer;
	u8 latched[18];
	s64 deaf_until;
};

/* The port of a chip on SPI. */
struct serial_port {
	bool selected;
	bool ignoring;		/* the message is for another address */
	bool reading;
	u8 shifted;		/* the last eight bits */
	u8 answer;
	unsigned int bits;	/* since it was selected */
	s64 clocked;
};

struct keys {
	u8 before;
	u8 held;
	s64 moved;
	s64 settled;
};

struct sim {
	raw_spinlock_t lock;	/* everything below */
	struct panel_build build;
	bool built;
	struct chip chip[2];
	u32 seed;

	bool supply;
	bool dead_supply;
	bool stuck_busy;
	bool absent;
	bool unplugged;
	bool stuck_bus;
	bool light_absent;
	bool refused_byte;	/* the last on I2C was not acknowledged */
	u8 floating;
	s64 powered;

	/* The panel's pins, a bit for each enum panel_pin */
	u16 levels;
	bool released;
	s64 control_changed;
	s64 data_changed;
	s64 play_clock;

	/* The wires */
	u16 pins_on[SIM_LINES];
	u16 wired_data;

	/* The GPIO chip, by line and again by pin */
	u64 line_levels;
	u64 line_inputs;
	u16 pin_levels;
	u16 pin_inputs;
	s64 link_used;

	u8 duty[SIM_CHANNELS];

	/* The board */
	u8 port;
	struct mcp mcp;
	struct serial_port serial;
	const struct light_model *light_model;	/* NULL until the panel is built */
	struct light light;
	struct keys keys;

	/* Faults to come */
	u32 panic_in;
	enum panel_panic panic_from;
	u32 losses;
	u32 lost_after;
	u32 refusals;
	u32 refused_after;

	struct panel_meters meters;
	s64 wrong_lines_since;
	u32 cursor_home;	/* 0 if none was visible */
	s64 cursor_away_since;
	struct panel_cell seen[PANEL_MAX_ROWS][PANEL_MAX_COLUMNS];
	u32 colour;
	struct panel_log *log;
	s64 logged;

	struct gpio_chip gpio;
	struct pwm_chip *pwm;
	struct miscdevice node;
};

/* A chip on the I2C wire. @index counts the bytes of a message. */
struct target {
	bool (*acknowledges)(struct sim *sim, bool read);	/* NULL if it always does */
	void (*reset)(struct sim *sim, s64 now);
	void (*write)(struct sim *sim, unsigned int index, u8 byte, s64 now);
	u8 (*read)(struct sim *sim, s64 now);
};

/* What makes the light. Only an LED chip has a @target. */
struct light_model {
	struct target target;
	u32 (*colour)(const struct sim *sim);
	bool in_colour;
};

extern struct sim *sims[PANELS];

static inline unsigned int sim_chips(const struct sim *sim)
{
	return sim->build.line[PANEL_E2] == PANEL_UNWIRED ? 1 : 2;
}

static inline bool sim_has_power(const struct sim *sim)
{
	return sim->built && !sim->unplugged &&
	       (sim->supply || !(sim->build.flags & PANEL_SWITCHED_SUPPLY));
}

static inline bool sim_is_native(const struct sim *sim)
{
	return is_native(sim->build.board);
}

static inline bool sim_is_st703x(const struct sim *sim)
{
	return is_st703x(sim->build.board);
}

static inline bool sim_is_us2066(const struct sim *sim)
{
	return sim->build.board == PANEL_US2066;
}

static inline bool sim_check(struct sim *sim, enum panel_rule rule, bool kept)
{
	if (!kept)
		sim->meters.broken[rule]++;
	return kept;
}

/* Reading the clock is slow to emulate, so it is done seldom while the end is far off. */
static inline void spin_until(s64 end)
{
	unsigned int laps;
	s64 left;

	while ((left = end - ktime_get_ns()) > 0)
		for (laps = min_t(s64, left, NSEC_PER_MSEC) >> 6; laps; laps--)
			barrier();
}

static inline void sleep_until(ktime_t end)
{
	while (ktime_before(ktime_get(), end)) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&end, HRTIMER_MODE_ABS);
	}
}

/* map.c */
unsigned int us2066_lines(const struct chip *chip);
struct memory_map chip_map(const struct sim *sim, const struct chip *chip, bool two_lines);

/* chip.c */
void chip_power_on(struct sim *sim, s64 now);
void chip_execute(struct sim *sim, struct chip *chip, bool rs, u8 byte, s64 now);
void chip_latch(struct sim *sim, struct chip *chip, bool rs, u8 lines, s64 now);
u8 chip_fetch(struct sim *sim, struct chip *chip, bool rs, s64 now);
void chip_fetched(struct sim *sim, struct chip *chip, s64 now);

/* st703x.c */
void st703x_power_on(struct sim *sim, struct chip *chip);
void st703x_set_function(struct sim *sim, struct chip *chip, u8 byte);
bool st703x_instruction(struct sim *sim, struct chip *chip, u8 byte);

/* us2066.c */
void us2066_power_on(struct chip *chip);
bool us2066_take(struct sim *sim, struct chip *chip, bool rs, u8 byte);
u8 us2066_status(struct sim *sim, struct chip *chip, s64 now);
u32 us2066_colour(const struct sim *sim);

/* pins.c */
void pins_drive(struct sim *sim, u16 levels, bool released, s64 now);
int pins_sample(struct sim *sim, s64 now);
void pins_supply(struct sim *sim, bool on, s64 now);

/* face.c */
void face_look(const struct sim *sim, struct panel_glass *glass);
void face_watch_all(struct sim *sim);
void face_watch_address(struct sim *sim, const struct chip *chip, u8 address);
void face_watch_light(struct sim *sim);
void face_watch_lines(struct sim *sim, s64 now);
void face_mark_cursor(struct sim *sim);
void face_watch_cursor(struct sim *sim, s64 now);

/* wires.c */
void wires_lay(struct sim *sim);
u64 wires_read(struct sim *sim, u64 levels, s64 now);

static inline u16 wires_pins(const struct sim *sim, u64 lines)
{
	u16 pins = 0;

	for (; lines; lines &= lines - 1)
		pins |= sim->pins_on[__ffs64(lines)];
	return pins;
}

/*
 * Both arguments have a bit for each pin. A data pin that nothing drives is pulled up; any
 * other reads low.
 */
static inline void wires_drive(struct sim *sim, u16 high, u16 undriven, s64 now)
{
	const u16 driven_data = sim->wired_data & ~undriven;

	pins_drive(sim, high | (SIM_DATA_PINS & ~driven_data), !driven_data, now);
}

/* gpio.c, pwm.c, supply.c */
int lines_add(struct device *dev, struct sim *sim);
int channels_add(struct device *dev, struct sim *sim);
int channels_suspend(struct device *dev);
int supply_add(struct device *dev, struct sim *sim);

/* ending.c */
extern s64 ending_panic_ns;	/* when the kernel panicked, or 0 */
int ending_init(void);
int ending_watch(struct device *dev, struct sim *sim, u32 index);
void ending_count_edge(struct sim *sim);
void ending_lock_up(void);
void ending_harm(const char *what);
void ending_check_access(void);

/* node.c */
extern const struct file_operations node_ops;

/* adapter.c, two_wire.c, and what is on their wires */
extern struct platform_driver adapter_driver, two_wire_driver;
extern const struct target pcf8574_target, mcp230xx_target, native_target;
extern const struct light_model pca9633_model, sgm31323_model, is31fl3193_model, dfrobot_2_model;
extern const struct light_model sn3218_model;
const struct target *adapter_find_target(struct sim *sim, u16 address, bool read);
void adapter_reset_targets(struct sim *sim, s64 now);
bool adapter_write(struct sim *sim, const struct target *target, unsigned int index, u8 byte,
		   s64 now);

/* spi_controller.c, four_wire.c, and in spi_target.c what is on their wires */
extern struct platform_driver spi_controller_driver, four_wire_driver;
void serial_reset(struct sim *sim, u8 latch, s64 now);
void serial_select(struct sim *sim, unsigned int chip_select, bool selected, s64 now);
bool serial_clock(struct sim *sim, bool mosi, s64 now);

/* light.c */
const struct light_model *light_model_for(const struct panel_build *build);

/* keys.c */
void keys_hold(struct sim *sim, u8 keys, u32 bounce_us, s64 now);
u8 keys_contacts(struct sim *sim, s64 now);
void keys_watch(struct sim *sim);

/* plate.c */
u32 plate_colour(const struct sim *sim);

/* overlay.c */
extern struct miscdevice overlay_node;

#endif /* _PANEL_SIM_H */
