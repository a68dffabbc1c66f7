// SPDX-License-Identifier: GPL-2.0
/* /dev/panelN: see panel.h. */

#include <linux/fs.h>
#include <linux/kernel_stat.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/tick.h>
#include <linux/uaccess.h>

#include "sim.h"

union argument {
	struct panel_build build;
	struct panel_meters meters;
	struct panel_fault fault;
	struct panel_waveform waveform;
};

static struct sim *sim_of(const struct file *file)
{
	return container_of(file->private_data, struct sim, node);
}

static ssize_t node_read(struct file *file, char __user *buffer, size_t count, loff_t *position)
{
	struct panel_glass *glass = kmalloc(sizeof(*glass), GFP_KERNEL);
	struct sim *sim = sim_of(file);
	unsigned long flags;
	ssize_t result;

	if (!glass)
		return -ENOMEM;
	raw_spin_lock_irqsave(&sim->lock, flags);
	face_look(sim, glass);
	raw_spin_unlock_irqrestore(&sim->lock, flags);
	result = simple_read_from_buffer(buffer, count, position, glass, sizeof(*glass));
	kfree(glass);
	return result;
}

static void reset_meters(struct sim *sim, s64 now)
{
	memset(&sim->meters, 0, sizeof(sim->meters));
	sim->log->edges = 0;
	sim->log->changes = 0;
	sim->logged = now;
	if (sim->wrong_lines_since)
		sim->wrong_lines_since = now;
	face_mark_cursor(sim);
}

/* A 74HC595 has no reset, so a dip in its supply may leave anything in its @latch. */
static void reset_board(struct sim *sim, u8 latch, s64 now)
{
	adapter_reset_targets(sim, now);
	serial_reset(sim, latch, now);
}

/* When the panel gets power its pins already have their levels, so it sees no edges. */
static void plug_in(struct sim *sim, s64 now)
{
	sim->unplugged = true;
	if (sim->build.board == PANEL_BARE)
		wires_drive(sim, sim->pin_levels, sim->pin_inputs, now);
	reset_board(sim, 0, now);
	sim->unplugged = false;
	chip_power_on(sim, now);
	face_watch_light(sim);
}

static int build(struct sim *sim, const struct panel_build *wanted, s64 now)
{
	const bool on_gpios = wanted->board == PANEL_BARE || is_native(wanted->board);
	const unsigned int lines = on_gpios ? SIM_LINES : has_two_ports(wanted->board) ? 16 : 8;
	unsigned int pin;

	for (pin = 0; pin < PANEL_PINS; pin++)
		if (wanted->line[pin] != PANEL_UNWIRED && wanted->line[pin] >= lines)
			return -EINVAL;
	if (wanted->chip >= PANEL_CHIPS || wanted->board >= PANEL_BOARDS ||
	    wanted->light >= PANEL_LIGHTS ||
	    !wanted->oscillator_hz || wanted->columns < 2 || wanted->columns > PANEL_MAX_COLUMNS ||
	    !wanted->rows || wanted->rows > PANEL_MAX_ROWS)
		return -EINVAL;

	sim->build = *wanted;
	sim->light_model = light_model_for(wanted);
	/* An AiP31068 takes 39 and 43 us; the others ten cycles. */
	if (sim_is_native(sim))
		sim->build.chip = wanted->board == PANEL_AIP31068 ? PANEL_KS0066U : PANEL_ST7066U;
	sim->built = true;
	sim->dead_supply = false;
	sim->stuck_busy = false;
	sim->stuck_bus = false;
	sim->absent = false;
	sim->light_absent = false;
	sim->line_levels = 0;
	sim->line_inputs = 0;
	sim->pin_levels = 0;
	sim->pin_inputs = 0;
	sim->keys = (struct keys){ };
	sim->panic_in = 0;
	sim->losses = 0;
	sim->refusals = 0;
	sim->floating = 0;
	sim->control_changed = 0;
	sim->data_changed = 0;
	sim->play_clock = now;
	wires_lay(sim);
	plug_in(sim, now);
	reset_meters(sim, now);
	return 0;
}

static int inject(struct sim *sim, const struct panel_fault *fault, s64 now)
{
	struct chip *chip = &sim->chip[fault->controller % ARRAY_SIZE(sim->chip)];

	switch (fault->kind) {
	case PANEL_BROWN_OUT:
		if (has_mcp(sim->build.board) || sim->build.board == PANEL_74HC595)
			reset_board(sim, fault->value, now);
		chip_power_on(sim, now);
		break;
	case PANEL_STRAY_PULSE:
		chip_latch(sim, chip, fault->address, fault->value, now);
		break;
	case PANEL_STRAY_INSTRUCTION:
		chip_execute(sim, chip, false, fault->value, now);
		break;
	case PANEL_FLIP_DDRAM:
		chip->ddram[fault->address % sizeof(chip->ddram)] ^= fault->value;
		break;
	case PANEL_FLIP_CGRAM:
		chip->cgram[fault->address % sizeof(chip->cgram)] ^= fault->value;
		break;
	case PANEL_STUCK_BUSY:
		sim->stuck_busy = fault->value;
		break;
	case PANEL_ABSENT:
		if (sim->absent && !fault->value)
			chip_power_on(sim, now);
		sim->absent = fault->value;
		sim->floating = fault->address;
		break;
	case PANEL_UNPLUG_BACKPACK:
		if (sim->unplugged && !fault->value)
			plug_in(sim, now);
		sim->unplugged = fault->value;
		sim->floating = fault->address;
		break;
	case PANEL_OSCILLATOR:
		if (!fault->value)
			return -EINVAL;
		sim->build.oscillator_hz = fault->value;
		break;
	case PANEL_LOSE_ARBITRATION:
		sim->lost_after = fault->address;
		sim->losses = fault->value;
		break;
	case PANEL_REFUSE_TRANSFERS:
		sim->refused_after = fault->address;
		sim->refusals = fault->value;
		break;
	case PANEL_RESET_BOARD:
		reset_board(sim, fault->value, now);
		break;
	case PANEL_HOLD_KEYS:
		if (sim->build.board != PANEL_PLATE && sim->build.board != PANEL_PIFACE)
			return -EOPNOTSUPP;
		keys_hold(sim, fault->value, fault->address, now);
		break;
	case PANEL_PANIC:
		sim->panic_in = fault->value;
		sim->panic_from = fault->address;
		break;
	case PANEL_STUCK_BUS:
		sim->stuck_bus = fault->value;
		break;
	case PANEL_LOCK_UP:
		ending_lock_up();
		break;
	case PANEL_LIGHT_ABSENT:
		sim->light_absent = fault->value;
		adapter_reset_targets(sim, now);
		break;
	case PANEL_DEAD_SUPPLY:
		sim->dead_supply = fault->value;
		break;
	default:
		return -EINVAL;
	}
	face_watch_all(sim);
	return 0;
}

/* The waveform has a clock of its own, which starts at PANEL_BUILD, so it is exact to the ns. */
static int play(struct sim *sim, struct panel_waveform *waveform)
{
	struct panel_edge *edge;

	if (waveform->count > ARRAY_SIZE(waveform->edge))
		return -EINVAL;
	for (edge = waveform->edge; edge < waveform->edge + waveform->count; edge++) {
		sim->play_clock += edge->after_ns;
		pins_drive(sim, edge->levels, edge->released, sim->play_clock);
		if (edge->sampled)
			edge->sampled = pins_sample(sim, sim->play_clock);
	}
	return 0;
}

static void read_meters(struct sim *sim, struct panel_meters *meters, s64 now)
{
	face_watch_lines(sim, now);
	if (sim->cursor_home)
		face_watch_cursor(sim, now);
	*meters = sim->meters;
	meters->losses_left = sim->losses;
	meters->now_ns = now;
	meters->idle_ns = get_cpu_idle_time_us(0, NULL) * NSEC_PER_USEC;
	meters->two_lines = sim->chip[0].two_lines;
	meters->font_table = sim->chip[0].font_table;
}

static int run(struct sim *sim, unsigned int command, union argument *arg)
{
	if (command == PANEL_BUILD)
		return build(sim, &arg->build, ktime_get_ns());
	if (!sim->built)
		return -ENODATA;

	switch (command) {
	case PANEL_METERS:
		read_meters(sim, &arg->meters, ktime_get_ns());
		return 0;
	case PANEL_RESET_METERS:
		reset_meters(sim, ktime_get_ns());
		return 0;
	case PANEL_FAULT:
		return inject(sim, &arg->fault, ktime_get_ns());
	case PANEL_PLAY:
		return play(sim, &arg->waveform);
	default:
		return -ENOTTY;
	}
}

static long node_ioctl(struct file *file, unsigned int command, unsigned long address)
{
	const size_t size = _IOC_SIZE(command);
	void __user *user = (void __user *)address;
	struct sim *sim = sim_of(file);
	union argument *arg;
	unsigned long flags;
	int err = -EFAULT;

	/* This needs no lock, since entries are only added and the counts are copied first. */
	if (command == PANEL_LOG)
		return copy_to_user(user, sim->log, sizeof(*sim->log)) ? -EFAULT : 0;
	if (size > sizeof(*arg))
		return -ENOTTY;

	arg = kmalloc(sizeof(*arg), GFP_KERNEL);
	if (!arg)
		return -ENOMEM;
	if (!copy_from_user(arg, user, size)) {
		raw_spin_lock_irqsave(&sim->lock, flags);
		err = run(sim, command, arg);
		raw_spin_unlock_irqrestore(&sim->lock, flags);
	}
	if (!err && _IOC_DIR(command) & _IOC_READ && copy_to_user(user, arg, size))
		err = -EFAULT;
	kfree(arg);
	return err;
}

const struct file_operations node_ops = {
	.owner = THIS_MODULE,
	.read = node_read,
	.llseek = default_llseek,
	.unlocked_ioctl = node_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
