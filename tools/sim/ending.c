// SPDX-License-Identifier: GPL-2.0
/* After a shutdown or a panic no program is left to look, so the console gets the glass. */

#include <linux/console.h>
#include <linux/io.h>
#include <linux/irq_work.h>
#include <linux/math64.h>
#include <linux/module.h>
#include <linux/panic_notifier.h>
#include <linux/reboot.h>
#include <linux/sched.h>

#include "sim.h"

/* The data register of the console on QEMU's board "virt". */
#define SERIAL_PORT	0x09000000

static bool last_glass;
module_param(last_glass, bool, 0644);
MODULE_PARM_DESC(last_glass, "print what each panel is left with at reboot or power-off");

static bool locked_up;
module_param(locked_up, bool, 0444);
MODULE_PARM_DESC(locked_up, "PANEL_LOCK_UP has taken effect");

s64 ending_panic_ns;
static unsigned long switches_at_panic;
static bool crash_is_recorded;
static const char *first_harm;
static long (*earlier_blink)(int state);
static void __iomem *serial_port;

/* A panic ends by switching printk() off. QEMU's serial port takes any number of bytes at once. */
static __printf(1, 2) void say(const char *format, ...)
{
	static char line[512];
	va_list arguments;
	int length, i;

	va_start(arguments, format);
	length = vscnprintf(line, sizeof(line), format, arguments);
	va_end(arguments);
	for (i = 0; i < length; i++)
		writel(line[i], serial_port);
}

static void crash(struct irq_work *work)
{
	panic("simulated fault");
}

/* For PANEL_PANIC. The caller has the panel's lock, and so interrupts off. */
void ending_count_edge(struct sim *sim)
{
	static struct irq_work interrupt = IRQ_WORK_INIT_HARD(crash);

	if (!sim->panic_in || --sim->panic_in)
		return;
	if (sim->panic_from == PANEL_PANIC_UNDER_LOCK)
		crash(NULL);
	irq_work_queue(&interrupt);
}

void ending_lock_up(void)
{
	WRITE_ONCE(locked_up, true);
	spin_until(S64_MAX);
}

/* Something has been done in a panic that could make it worse on a real machine. */
void ending_harm(const char *what)
{
	first_harm = first_harm ?: what;
}

void ending_check_access(void)
{
	if (!crash_is_recorded)
		ending_harm("a line was driven before the crash was recorded");
}

static unsigned long task_switches(void)
{
	return current->nvcsw + current->nivcsw;
}

static int note_panic(struct notifier_block *block, unsigned long action, void *reason)
{
	ending_panic_ns = ktime_get_ns();
	switches_at_panic = task_switches();
	return NOTIFY_DONE;
}

/* panic() unblanks the consoles after pstore's dump, as the last step before it flushes them. */
static void note_unblank(void)
{
	crash_is_recorded = ending_panic_ns;
}

static void ignore_text(struct console *console, const char *text, unsigned int count)
{
}

static void print_panic_meters(const struct sim *sim)
{
	static const char *const names[] = PANEL_RULE_NAMES;
	unsigned int rule;

	say("%s settled %lld us after the panic\n", sim->node.name,
	    div_s64(sim->meters.settled_ns - ending_panic_ns, NSEC_PER_USEC));
	for (rule = 0; rule < PANEL_RULES; rule++)
		if (sim->meters.broken[rule])
			say("%s broke rule %s %u times\n", sim->node.name, names[rule],
			    sim->meters.broken[rule]);
	if (task_switches() != switches_at_panic)
		say("%s harmed: other tasks have run\n", sim->node.name);
	if (first_harm)
		say("%s harmed: %s\n", sim->node.name, first_harm);
}

static void print_glass(const struct sim *sim)
{
	static struct panel_glass glass;
	char text[PANEL_MAX_COLUMNS];
	unsigned int column, row;

	if (!last_glass)
		return;
	face_look(sim, &glass);
	for (row = 0; row < glass.rows; row++) {
		for (column = 0; column < glass.columns; column++)
			text[column] = glass.cell[row][column].code;
		say("%s left with |%*pE| light %u\n", sim->node.name, glass.columns, text,
		    glass.light);
	}
	if (sim->build.flags & PANEL_V0_ON_GPIO)
		say("%s left with contrast %u\n", sim->node.name, glass.contrast);
	if (ending_panic_ns && sim->built)
		print_panic_meters(sim);
}

static int print_last_glass(struct sys_off_data *data)
{
	print_glass(data->cb_data);
	return NOTIFY_DONE;
}

/*
 * panic() calls this while it waits. At the second call the glass is printed, and the guest
 * ends.
 */
static long blink(int state)
{
	unsigned int i;

	if (earlier_blink)
		earlier_blink(state);
	if (state || !last_glass)
		return 0;
	for (i = 0; i < PANELS; i++)
		print_glass(sims[i]);
	last_glass = false;
	emergency_restart();
	return 0;
}

/* No two handlers may have the same priority. */
int ending_watch(struct device *dev, struct sim *sim, u32 index)
{
	const int priority = SYS_OFF_PRIO_FIRMWARE + 1 + index;

	return devm_register_sys_off_handler(dev, SYS_OFF_MODE_POWER_OFF, priority,
					     print_last_glass, sim) ?:
	       devm_register_sys_off_handler(dev, SYS_OFF_MODE_RESTART, priority,
					     print_last_glass, sim);
}

int ending_init(void)
{
	static struct notifier_block block = { .notifier_call = note_panic, .priority = INT_MAX };
	static struct console console = {
		.name = "panel",
		.write = ignore_text,
		.unblank = note_unblank,
		.flags = CON_ENABLED,
	};

	serial_port = ioremap(SERIAL_PORT, sizeof(u32));
	if (!serial_port)
		return -ENODEV;
	earlier_blink = panic_blink;
	panic_blink = blink;
	register_console(&console);
	return atomic_notifier_chain_register(&panic_notifier_list, &block);
}
