// SPDX-License-Identifier: GPL-2.0
/*
 * Repair: undoing what noise has done to a panel.
 *
 * A pass sets up the bus and the lights again, and then checks each controller in turn. It goes
 * in short steps, so that new frames can be painted between them.
 *
 * A step corrects only the mirror, the driver's copy of the controller's memory. It reads the
 * controller and marks what differs as unknown, or marks everything so if it may not read. The
 * paint that follows writes what is unknown. At worst a right cell is written again as it is.
 */

#include <linux/bitmap.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "bus/instructions.h"
#include "bus/trace.h"
#include "paint/repair.h"

/* On a backpack at 100 kHz, writing these takes the cursor away for 8 ms. Reading is slower. */
#define CELLS_PER_STEP		20U
/* The next pass comes this soon if the last one has left a doubt. */
#define LOOK_AGAIN_MS		100U
/* With the default of two seconds between passes, this keeps every repair within three. */
#define MOST_PAUSED_NS		(400U * (u32)NSEC_PER_MSEC)

static void read_back(struct st7066u_mirror *mirror, u8 address, u8 *bytes, unsigned int count)
{
	st7066u_mirror_assume_worst(mirror);
	st7066u_controller_read(&mirror->controller, address, bytes, count);
}

static bool check_slot(struct st7066u_mirror *mirror, const struct st7066u_frame *frame,
		       unsigned int slot)
{
	const unsigned int rows = st7066u_glyph_rows(frame->tall);
	u8 *believed = mirror->contents.slots[slot].bitmap;
	u8 found[ST7066U_GLYPH_ROWS];
	bool damaged = false;
	unsigned int row;

	if (!mirror->oscillator.answers) {
		memset(believed, ST7066U_ROW_UNKNOWN, ST7066U_GLYPH_ROWS);
		return false;
	}

	read_back(mirror, st7066u_slot_address(frame, slot), found, rows);
	for (row = 0; row < rows; row++) {
		if (found[row] % BIT(ST7066U_GLYPH_COLUMNS) != believed[row]) {
			believed[row] = ST7066U_ROW_UNKNOWN;
			damaged = true;
		}
	}
	return damaged;
}

static unsigned int check_cells(struct st7066u_mirror *mirror, const struct st7066u_frame *frame,
				unsigned int first, unsigned int count)
{
	u16 *believed = &mirror->contents.ddram[first];
	unsigned int damaged = 0, i;
	u8 found[CELLS_PER_STEP];

	if (!mirror->oscillator.answers) {
		memset16(believed, ST7066U_CELL_UNKNOWN, count);
		return 0;
	}

	read_back(mirror, st7066u_cell_address(frame, first), found, count);
	for (i = 0; i < count; i++) {
		if (found[i] != believed[i]) {
			believed[i] = ST7066U_CELL_UNKNOWN;
			damaged++;
		}
	}
	return damaged;
}

/* This pass checks what can be seen. The rest is marked, to be written once it is seen. */
static void list_work(struct st7066u_check *check, struct st7066u_mirror *mirror,
		      const struct st7066u_frame *frame)
{
	const unsigned int unit = mirror->controller.unit;

	check->slots = st7066u_frame_shown_slots(frame, unit);
	mirror->contents.doubtful_slots = ~check->slots;
	bitmap_copy(check->cells, frame->visible[unit], ST7066U_DDRAM_CELLS);
	bitmap_complement(mirror->contents.doubtful_cells, check->cells, ST7066U_DDRAM_CELLS);
}

static void check_next_slot(struct st7066u_check *check, struct st7066u_mirror *mirror,
			    const struct st7066u_frame *frame)
{
	const unsigned int slot = __ffs(check->slots);

	check->slots &= ~BIT(slot);
	if (frame->used & BIT(slot))
		check->damaged += check_slot(mirror, frame, slot);
	else
		mirror->contents.doubtful_slots |= BIT(slot);
}

/* A step stays within one line, since not every chip's counter runs on into the next. */
static void check_next_cells(struct st7066u_check *check, struct st7066u_mirror *mirror,
			     const struct st7066u_frame *frame)
{
	const unsigned int first = find_first_bit(check->cells, ST7066U_DDRAM_CELLS);
	const unsigned int line_end = min_t(unsigned int, ST7066U_DDRAM_CELLS,
					    roundup(first + 1, frame->layout->cells));
	const unsigned int run = find_next_zero_bit(check->cells, line_end, first) - first;
	const bool slow = mirror->oscillator.answers && mirror->controller.bus->sleeps;
	const unsigned int count = min(run, slow ? CELLS_PER_STEP / 2 : CELLS_PER_STEP);

	bitmap_clear(check->cells, first, count);
	check->damaged += check_cells(mirror, frame, first, count);
}

/*
 * A step moves the cursor about. Liquid crystal is too slow to show that, but an OLED is not,
 * so there the cursor is switched off until the next paint.
 */
static void hide_cursor(struct st7066u_mirror *mirror)
{
	const u8 control = mirror->contents.control & ~(ST7066U_CONTROL_C | ST7066U_CONTROL_B);

	if (!mirror->controller.chip->glows || control == mirror->contents.control)
		return;
	mirror->contents.control = control;
	st7066u_controller_send(&mirror->controller, control);
}

/* @frame must be painted both before and after this. Returns true after the last step. */
bool st7066u_check_step(struct st7066u_check *check, struct st7066u_mirror *mirror,
			const struct st7066u_frame *frame)
{
	st7066u_mirror_watch_for_reset(mirror);
	hide_cursor(mirror);
	switch (check->step) {
	case ST7066U_CHECK_RESYNC:
		check->damaged = 0;
		mirror->lost |= mirror->watched && !st7066u_mirror_obeys(mirror);
		st7066u_mirror_resync(mirror);
		check->step = ST7066U_CHECK_HOME;
		return false;
	case ST7066U_CHECK_HOME:
		check->fell_silent = mirror->oscillator.answers;
		st7066u_mirror_home(mirror);
		check->fell_silent &= !mirror->oscillator.answers;
		list_work(check, mirror, frame);
		check->step = ST7066U_CHECK_MEMORY;
		break;
	case ST7066U_CHECK_MEMORY:
		if (check->slots)
			check_next_slot(check, mirror, frame);
		else
			check_next_cells(check, mirror, frame);
		break;
	}

	if (check->slots || !bitmap_empty(check->cells, ST7066U_DDRAM_CELLS))
		return false;
	check->step = ST7066U_CHECK_RESYNC;
	return true;
}

/*
 * Call this after the last step. Damage in two passes in a row may mean that the driver
 * writes too fast, so the pace is lowered. Returns true if the next pass should come early.
 */
bool st7066u_check_conclude(struct st7066u_check *check, struct st7066u_mirror *mirror)
{
	if (!check->damaged) {
		check->bad_passes = 0;
		return check->fell_silent;
	}
	return !check->bad_passes++ || st7066u_oscillator_slow_down(&mirror->oscillator);
}

/* The next step will be the first of a new pass, and the wait for it is counted from now. */
void st7066u_repair_rewind(struct st7066u_repair *repair)
{
	unsigned int unit;

	for (unit = 0; unit < ST7066U_MAX_CONTROLLERS; unit++)
		repair->checks[unit].step = ST7066U_CHECK_RESYNC;
	repair->unit = 0;
	if (!repair->in_pass)
		repair->paused_ns = 0;
	repair->in_pass = false;
	repair->mark = ktime_get();
}

/* An expander or a light can lose its state just as a controller can. */
static void begin_pass(struct st7066u_repair *repair, struct st7066u_panel *panel)
{
	repair->in_pass = true;
	repair->paused_ns = 0;
	panel->bus->ops->reset(panel->bus);
	st7066u_lamp_repair(&panel->lamp);
}

static void conclude_pass(struct st7066u_repair *repair, struct st7066u_panel *panel)
{
	unsigned int damaged = 0, unit;

	repair->look_again = false;
	for (unit = 0; unit < panel->count; unit++) {
		damaged += repair->checks[unit].damaged;
		if (st7066u_check_conclude(&repair->checks[unit], &panel->mirrors[unit]))
			repair->look_again = true;
	}
	st7066u_panel_count(panel, ST7066U_COUNT_PASSES, 1);
	st7066u_panel_count(panel, ST7066U_COUNT_REPAIRS, !!damaged);
	st7066u_panel_count(panel, ST7066U_COUNT_REPAIRED_CELLS, damaged);
	trace_st7066u_repair(panel->bus->id, damaged, st7066u_panel_clock(panel));
}

/* Set the time of the next step, after one that began at @start. */
static void pause_after_step(struct st7066u_repair *repair, const struct st7066u_panel *panel,
			     ktime_t start)
{
	const u32 settle_ms = panel->mirrors[0].controller.chip->settle_ms;
	const ktime_t now = ktime_get();
	u64 pause_ns = 0;

	/* The wake-up may have switched the chip's voltage booster back on. */
	if (settle_ms && repair->checks[repair->unit].step == ST7066U_CHECK_HOME)
		pause_ns = settle_ms * NSEC_PER_MSEC;
	/* A step moves a visible cursor away, so it is left in its place for twice as long. */
	else if (panel->frame.style && panel->frame.on)
		pause_ns = 2 * (now - start);

	pause_ns = min_t(u64, pause_ns, MOST_PAUSED_NS - repair->paused_ns);
	repair->paused_ns += pause_ns;
	repair->mark = ktime_add_ns(now, pause_ns);
}

/* Take one step, and paint. The panel's frame must have been painted before. */
int st7066u_repair_step(struct st7066u_repair *repair, struct st7066u_panel *panel)
{
	const unsigned int unit = repair->unit;
	const ktime_t start = ktime_get();
	int err;

	if (!repair->in_pass)
		begin_pass(repair, panel);
	if (st7066u_check_step(&repair->checks[unit], &panel->mirrors[unit], &panel->frame) &&
	    !panel->bus->error)
		repair->unit++;
	if (repair->unit == panel->count)
		conclude_pass(repair, panel);

	err = st7066u_panel_paint(panel);
	if (err || repair->unit == panel->count)
		st7066u_repair_rewind(repair);
	else
		pause_after_step(repair, panel, start);
	return err;
}

/* Make a whole pass at once, with no pauses. */
int st7066u_repair_pass(struct st7066u_repair *repair, struct st7066u_panel *panel)
{
	int err;

	st7066u_repair_rewind(repair);
	do
		err = st7066u_repair_step(repair, panel);
	while (repair->in_pass);
	return err;
}

/* When the next step is due, or KTIME_MAX. The pauses in a pass come off the wait for the next. */
ktime_t st7066u_repair_due(const struct st7066u_repair *repair)
{
	if (repair->in_pass)
		return repair->mark;
	if (!repair->period_ms)
		return KTIME_MAX;
	if (repair->look_again)
		return ktime_add_ms(repair->mark, min(repair->period_ms, LOOK_AGAIN_MS));
	return ktime_sub_ns(ktime_add_ms(repair->mark, repair->period_ms), repair->paused_ns);
}

/* Whether a controller that may be read gives nonsense. Noise can cause that in a single pass. */
bool st7066u_repair_gets_no_answer(const struct st7066u_repair *repair,
				   const struct st7066u_panel *panel)
{
	unsigned int unit;

	for (unit = 0; unit < panel->count; unit++)
		if (panel->mirrors[unit].may_read && !panel->mirrors[unit].oscillator.answers &&
		    !repair->checks[unit].fell_silent)
			return true;
	return false;
}
