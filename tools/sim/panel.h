/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/* /dev/panelN: how tests build a simulated panel, look at it and hurt it. */
#ifndef _PANEL_H
#define _PANEL_H

#include <linux/ioctl.h>
#include <linux/types.h>
#ifndef __KERNEL__
#include <stdbool.h>
#endif

#define PANELS			4
#define PANEL_MAX_ROWS		4
#define PANEL_MAX_COLUMNS	80
#define PANEL_DOT_ROWS		11
#define PANEL_UNWIRED		0xff
#define PANEL_V0_LINE		18
#define PANEL_RESET_LINE	12
#define PANEL_BYSTANDER_ADDRESS	0x50	/* on I2C; takes any write, and is not metered */

enum panel_pin {
	PANEL_DB0,
	PANEL_DB4 = 4,
	PANEL_DB7 = 7,
	PANEL_RS,
	PANEL_RW,
	PANEL_E,
	PANEL_E2,
	PANEL_LED,
	PANEL_PINS
};

enum panel_chip {
	PANEL_ST7066U,
	PANEL_KS0066U,
	PANEL_WS0010,
	PANEL_HASTY_CLONE,	/* clears in half the time that its clock implies */
	PANEL_CHIPS
};

/* What is between the host and the glass. */
enum panel_board {
	PANEL_BARE,
	/* On I2C */
	PANEL_PCF8574,
	PANEL_MCP23008,
	PANEL_MCP23017,
	PANEL_PLATE,		/* Adafruit's: an MCP23017, keys and a colour light */
	PANEL_AIP31068,
	PANEL_ST7032,
	PANEL_ST7036,
	PANEL_US2066,
	/* On SPI */
	PANEL_74HC595,
	PANEL_PIFACE,		/* an MCP23S17 with eight switches */
	PANEL_ST7032_SPI,
	PANEL_ST7036_SPI,
	PANEL_BOARDS
};

#define PANEL_FIRST_ON_SPI	PANEL_74HC595

static inline bool is_on_spi(enum panel_board board)
{
	return board >= PANEL_FIRST_ON_SPI;
}

static inline bool is_st7036(enum panel_board board)
{
	return board == PANEL_ST7036 || board == PANEL_ST7036_SPI;
}

static inline bool is_st703x(enum panel_board board)
{
	return board == PANEL_ST7032 || board == PANEL_ST7032_SPI || is_st7036(board);
}

/* The controller has other tables of instructions, and another ROM. */
static inline bool has_tables(enum panel_board board)
{
	return is_st703x(board) || board == PANEL_US2066;
}

/* The controller speaks I2C or SPI itself. */
static inline bool is_native(enum panel_board board)
{
	return board == PANEL_AIP31068 || has_tables(board);
}

static inline bool has_two_ports(enum panel_board board)
{
	return board == PANEL_MCP23017 || board == PANEL_PLATE || board == PANEL_PIFACE;
}

static inline bool has_mcp(enum panel_board board)
{
	return board == PANEL_MCP23008 || has_two_ports(board);
}

/* The LED chip on I2C beside a controller, as a board wires it. */
enum panel_light {
	PANEL_NO_LIGHT_CHIP,
	PANEL_PCA9633,
	PANEL_SGM31323,
	PANEL_SN3193,		/* Waveshare's, of one colour */
	PANEL_IS31FL3193,	/* DFRobot's, of one colour */
	PANEL_DFROBOT_2,
	PANEL_SN3218_3000,	/* of the Display-O-Tron 3000 */
	PANEL_SN3218_HAT,
	PANEL_LIGHTS
};

/* The plate's keys. A PiFace's switch N is bit N. */
#define PANEL_KEY_SELECT	0x01
#define PANEL_KEY_RIGHT		0x02
#define PANEL_KEY_DOWN		0x04
#define PANEL_KEY_UP		0x08
#define PANEL_KEY_LEFT		0x10

#define PANEL_SPLIT_ROW		0x01	/* one row of glass on two lines of memory */
#define PANEL_LED_ACTIVE_LOW	0x02
#define PANEL_FIVE_VOLTS	0x04	/* an ST703x or US2066 has 3.3 V otherwise */
#define PANEL_SWITCHED_SUPPLY	0x08	/* powered by the regulator */
#define PANEL_LED_ON_PWM	0x10
#define PANEL_V0_ON_PWM		0x20
#define PANEL_V0_ON_GPIO	0x40	/* PANEL_V0_LINE, with no filter */
#define PANEL_PLATE_CLONE	0x80	/* its light has one colour */
#define PANEL_RESET_IS_ANSWERED	0x100	/* by an IS31FL3193 or SN3193 */
/* How the glass of a US2066 is wired */
#define PANEL_SEGMENTS_IN_ORDER	0x200	/* not odd and even apart */
#define PANEL_UPSIDE_DOWN	0x400
#define PANEL_CONVERTER_ON_GPIO	0x800
#define PANEL_WRITE_ONLY	0x1000	/* a US2066 that refuses reads */
#define PANEL_LED_PULLED_UP	0x2000	/* its pin on a PCF8574 reads as it was set */
#define PANEL_RESET_ON_GPIO	0x4000	/* PANEL_RESET_LINE, which is active low */

struct panel_build {
	__u32 chip;
	__u32 oscillator_hz;
	__u32 columns;
	__u32 rows;
	__u32 flags;
	__u8 line[16];		/* the GPIO or port pin of each enum panel_pin, or PANEL_UNWIRED */
	__u32 link_wake_ns;	/* of a link that posts GPIO writes; 0 for none */
	__u32 board;
	__u32 address;		/* on SPI, the chip select: 0 or 1 */
	__u32 light;		/* an enum panel_light */
	__u32 light_address;
	__u32 stranger_address;	/* of some other device, which reads as 0; 0 for none */
};

enum panel_rule {
	PANEL_RULE_CYCLE, /* tC */
	PANEL_RULE_PULSE, /* tPW */
	PANEL_RULE_ADDRESS_SETUP, /* tAS */
	PANEL_RULE_ADDRESS_HOLD, /* tAH */
	PANEL_RULE_DATA_SETUP, /* tDSW */
	PANEL_RULE_DATA_HOLD, /* tH */
	PANEL_RULE_READ_DELAY, /* tDDR */
	PANEL_RULE_CONTENTION, /* host and panel drive the data lines together */
	PANEL_RULE_BUSY,
	PANEL_RULE_POWER_UP,
	PANEL_RULE_WAKE_WAIT, /* the pauses between the first function sets */
	PANEL_RULE_EARLY_POLL, /* busy flag read within 80 us */
	PANEL_RULE_STALE_READ, /* RAM read after a write with no address set */
	PANEL_RULE_ADDRESS, /* a DDRAM address that does not exist */
	PANEL_RULE_FUNCTION, /* N or F changed outside initialisation */
	PANEL_RULE_READ, /* of an AiP31068, which hangs, or of a light chip that may */
	PANEL_RULE_BOOSTER, /* on at 5 V */
	PANEL_RULE_RESERVED, /* bits that a sheet fixes, in a control byte or instruction */
	PANEL_RULE_CURRENT, /* more than the backlight is made for */
	PANEL_RULE_ROM, /* a US2066 was given its ROM with the display on */
	PANEL_RULE_SERIAL, /* the clock's cycle time on SPI, or the hold time of chip select */
	PANEL_RULE_LATCH, /* a 74HC595 was made to show bits that were not sent to it */
	PANEL_RULES
};

#define PANEL_RULE_NAMES {							\
	"tC", "tPW", "tAS", "tAH", "tDSW", "tH", "tDDR", "contention", "busy",	\
	"power-up", "wake-wait", "early-poll", "stale-read", "address", "function",	\
	"read", "booster", "reserved", "current", "rom", "serial", "latch" }

#define PANEL_CELL_CGRAM	0x01	/* @dots holds the picture; else it is ROM @code */
#define PANEL_CELL_UNDERLINE	0x02
#define PANEL_CELL_BLINK	0x04
#define PANEL_CELL_DARK		0x08	/* not driven; @code is a space */
#define PANEL_CELL_STRETCHED	0x10	/* to double height */
#define PANEL_CELL_GARBLED	0x20	/* by the settings of a US2066; @code is '#' */

struct panel_cell {
	__u8 code;
	__u8 flags;
	__u8 dots[PANEL_DOT_ROWS];	/* bit 4 is the left dot */
};

/* The settings of a US2066, apart from its brightness. */
struct panel_oled {
	__u8 regulator;
	__u8 character_set;	/* the argument of 72 */
	__u8 direction;		/* BDC and BDS */
	__u8 font;		/* FW, B/W and NW */
	__u8 effects;		/* BE and REV */
	__u8 scroll;
	__u8 fade;
	__u8 clock;
	__u8 phases;
	__u8 segment_pins;
	__u8 vcomh;
	__u8 function_c;
};

/* How an ST703x or a US2066 drives the glass, beside its contrast. */
struct panel_drive {
	__u32 follower_ratio;
	__u32 quarter_bias;
	__u32 frame_rate;	/* F2 to F0 of an ST7032 */
	__u32 asked_mv;		/* what the follower is to make */
	__u32 most_mv;		/* what it is supplied with */
	struct panel_oled oled;
};

/* What a person in front of the panel sees. */
struct panel_glass {
	__u32 columns;
	__u32 rows;
	__u32 dot_rows;		/* 8 or 11 */
	__u32 board;
	__u32 in_colour;	/* the light has three */
	__u32 light;		/* 0 to 255: the brightest of its colours */
	__u32 colour;		/* 0xrrggbb; grey for a plain light */
	__u32 contrast;		/* an ST703x's setting, or 255 less the duty on V0, or 0 */
	struct panel_drive drive;
	struct panel_cell cell[PANEL_MAX_ROWS][PANEL_MAX_COLUMNS];
};

/* What a logic analyser has seen since PANEL_BUILD or PANEL_RESET_METERS. */
struct panel_meters {
	__u64 now_ns;
	__u64 idle_ns;		/* of CPU 0, since boot */
	__u64 settled_ns;	/* when the last byte written finished executing */
	__u64 changed_ns;	/* the same for the last that changed a visible cell */
	__u64 wrong_lines_ns;	/* longest spell with N or DH at odds with the glass */
	__u64 cursor_away_ns;	/* longest spell with no cursor where one showed at the start */
	__u64 wire_ns;		/* for which I2C or SPI was in use */
	__u32 broken[PANEL_RULES];
	__u32 instructions;
	__u32 data_writes;
	__u32 reads;
	__u32 clears;
	__u32 cell_changes;	/* times that a visible cell took a new look */
	__u32 light_changes;
	__u32 contrast_changes;	/* or of struct panel_drive */
	__u32 cursor_strays;	/* times that the cursor showed elsewhere than at the start */
	__u32 stranger_writes;	/* to its registers */
	__u32 key_reads;
	__u32 power_ups;
	__u32 transfers;	/* on I2C or SPI */
	__u32 longest_transfer;
	__u32 losses_left;	/* of PANEL_LOSE_ARBITRATION, now */
	__u32 two_lines;	/* N of the first controller, now */
	__u32 font_table;	/* FT of a WS0010, now */
};

enum panel_fault_kind {
	PANEL_BROWN_OUT,	/* of the controller and an MCP230xx; a 74HC595 gets @value */
	PANEL_STRAY_PULSE,	/* @value on DB7-DB0, with RS = @address */
	PANEL_STRAY_INSTRUCTION,
	PANEL_FLIP_DDRAM,	/* XOR @value into @address */
	PANEL_FLIP_CGRAM,
	PANEL_STUCK_BUSY,	/* while @value is set */
	PANEL_ABSENT,		/* while @value is set; the lines read as @address */
	PANEL_UNPLUG_BACKPACK,	/* while @value is set; on SPI, MISO then stays at @address */
	PANEL_OSCILLATOR,	/* drifts to @value Hz */
	PANEL_LOSE_ARBITRATION,	/* after @address bytes, in the next @value writes that have more */
	PANEL_PANIC,		/* at edge @value of E or a clock; @address: enum panel_panic */
	PANEL_RESET_BOARD,	/* the same, of the expander or the light chip alone */
	PANEL_HOLD_KEYS,	/* @value from now on; those that move bounce for @address us */
	PANEL_STUCK_BUS,	/* while @value is set, transfers time out; on I2C, SCL is low */
	PANEL_LOCK_UP,		/* the caller spins for ever, with the GPIO chip's lock held */
	PANEL_LIGHT_ABSENT,	/* the light chip has no power while @value is set */
	PANEL_REFUSE_TRANSFERS,	/* on SPI, @value of them, after @address more */
	PANEL_DEAD_SUPPLY,	/* the regulator cannot be enabled while @value is set */
};

enum panel_panic {
	PANEL_PANIC_IN_INTERRUPT,
	PANEL_PANIC_UNDER_LOCK,	/* the GPIO chip's */
};

struct panel_fault {
	__u32 kind;
	__u32 controller;
	__u32 address;
	__u32 value;
};

/* One step of a waveform, played or recorded. Bit n is enum panel_pin n. */
struct panel_edge {
	__u32 after_ns;
	__u16 levels;
	__u8 released;		/* the host does not drive the data lines */
	__u8 sampled;		/* played: read the data lines into this field */
};

struct panel_waveform {
	__u32 count;
	struct panel_edge edge[255];
};

/* A new look of one cell. */
struct panel_change {
	__u8 column;
	__u8 row;
	struct panel_cell cell;
};

#define PANEL_LOG_ENTRIES	16384

struct panel_log {
	__u32 edges;
	__u32 changes;
	struct panel_edge edge[PANEL_LOG_ENTRIES];
	struct panel_change change[PANEL_LOG_ENTRIES];
};

/* read() gives a struct panel_glass. */
#define PANEL_BUILD		_IOW('p', 0xe0, struct panel_build)
#define PANEL_METERS		_IOR('p', 0xe1, struct panel_meters)
#define PANEL_RESET_METERS	_IO('p', 0xe2)
#define PANEL_FAULT		_IOW('p', 0xe3, struct panel_fault)
#define PANEL_PLAY		_IOWR('p', 0xe4, struct panel_waveform)
#define PANEL_LOG		_IO('p', 0xe5)	/* fills a struct panel_log */

#endif /* _PANEL_H */
