// SPDX-License-Identifier: GPL-2.0
/*
 * Finding a controller's real clock, where it can be read.
 *
 * Polling the busy flag after each byte is slower than waiting, because of the
 * 80 us that must pass first. So one long instruction is timed instead.
 */

#include <linux/math64.h>
#include <linux/minmax.h>

#include "bus/instructions.h"
#include "chip/oscillator.h"

/* A measurement is believed only within this range. */
#define SLOWEST_CLONE_HZ	100000
#define FASTEST_IN_SPEC_HZ	350000
/* The pause between two polls is 1/128 of the time so far, which bounds the error. */
#define POLL_SHIFT		7
#define PROOF_BYTES		16
#define EXTRA_MEASUREMENTS	3

/* The oscillator is a resistor and a capacitor, and drifts with temperature. */
static u32 with_margin(u32 hz)
{
	return hz - hz / 10;
}

u32 st7066u_oscillator_hz(const struct st7066u_oscillator *oscillator)
{
	if (oscillator->forced_hz)
		return oscillator->forced_hz;
	if (oscillator->measured_hz && oscillator->proven_hz)
		return with_margin(min(oscillator->measured_hz, oscillator->proven_hz));
	return oscillator->default_hz;
}

/*
 * A clock so slow that any clone keeps up, for what must work even if the estimate is wrong.
 * At this clock an instruction's time also covers the 80 us before a read.
 */
u32 st7066u_oscillator_careful_hz(const struct st7066u_oscillator *oscillator)
{
	return min(st7066u_oscillator_hz(oscillator), with_margin(SLOWEST_CLONE_HZ));
}

/*
 * The time is taken from before the instruction to after the poll, so it errs to
 * the slow side. Polling starts a little before a clock of @fastest_hz would finish.
 */
static u32 time_home(const struct st7066u_controller *controller, u32 fastest_hz)
{
	const u64 work = mul_u32_u32(controller->chip->clear_ns, ST7066U_NOMINAL_HZ);
	const u32 first_poll_ns = div_u64(work, fastest_hz + fastest_hz / 16);
	struct st7066u_bus *bus = controller->bus;
	ktime_t start, asked, now, give_up = KTIME_MAX;
	bool busy;
	u64 ns;

	bus->ops->flush(bus);
	st7066u_bus_wait(bus);
	start = ktime_get();
	now = start;
	st7066u_controller_send_timed(controller, ST7066U_HOME, first_poll_ns);
	do {
		/*
		 * This task may be preempted at any point, and that must not look like a chip
		 * that stays busy. So the time-out runs from after the first poll, when the
		 * instruction has surely been sent, until before the latest one.
		 */
		asked = now;
		busy = st7066u_controller_status(controller) & ST7066U_STATUS_BF;
		now = ktime_get();
		give_up = min(give_up, ktime_add_ns(now, div_u64(work, ST7066U_SLOWEST_HZ)));
		ns = ktime_to_ns(ktime_sub(now, start));
		st7066u_bus_mark_busy(bus, min_t(u64, ns, controller->clear_ns) >> POLL_SHIFT);
	} while (busy && ktime_before(asked, give_up));

	return busy ? 0 : clamp_t(u64, div64_u64(work, ns ?: 1), ST7066U_SLOWEST_HZ, fastest_hz);
}

/* This always sends Return Home. The controller must be awake, and set to the careful clock. */
void st7066u_oscillator_measure(struct st7066u_oscillator *oscillator,
				const struct st7066u_controller *controller)
{
	/* Floating pins or a stuck flag cannot fake both addresses. */
	oscillator->answers = st7066u_controller_echoes(controller, 0x15) &&
			      st7066u_controller_echoes(controller, 0x4a);
	oscillator->measured_hz = 0;

	if (oscillator->answers && !controller->chip->hides_clock)
		oscillator->measured_hz =
			time_home(controller, oscillator->proven_hz ?: FASTEST_IN_SPEC_HZ);
	else
		st7066u_controller_send(controller, ST7066U_HOME);
}

static bool works_at(struct st7066u_controller *controller, u32 hz, u32 careful_hz, u8 seed)
{
	u8 written[PROOF_BYTES], read[PROOF_BYTES];
	struct st7066u_bus *bus = controller->bus;
	unsigned int i;

	st7066u_controller_send(controller, ST7066U_CGRAM);
	st7066u_controller_set_clock(controller, hz);
	for (i = 0; i < PROOF_BYTES; i++) {
		/* Some chips store only the five bits that are dots. */
		written[i] = (seed + 11 * i) % BIT(ST7066U_GLYPH_COLUMNS);
		st7066u_controller_send(controller, ST7066U_WORD_DATA | written[i]);

		/* A sleep could last too long, and make a pace that is too fast pass. */
		bus->spin = true;
	}
	bus->ops->flush(bus);
	bus->spin = false;

	st7066u_controller_set_clock(controller, careful_hz);
	st7066u_bus_mark_busy(bus, controller->data_ns);
	st7066u_controller_wake(controller);
	st7066u_controller_read(controller, ST7066U_CGRAM, read, PROOF_BYTES);
	for (i = 0; i < PROOF_BYTES; i++)
		if (read[i] % BIT(ST7066U_GLYPH_COLUMNS) != written[i])
			return false;
	return true;
}

/*
 * A clone may finish Return Home early, so the estimate counts only once bytes
 * written at that pace read back. They go to CGRAM: the display must be off.
 */
void st7066u_oscillator_prove(struct st7066u_oscillator *oscillator,
			      struct st7066u_controller *controller)
{
	const u32 careful_hz = st7066u_oscillator_careful_hz(oscillator);
	u32 hz = oscillator->measured_hz;
	u8 attempt;

	if (!hz)
		return;

	/* A busy host measures too slow, and this result is kept, so take the best of several. */
	for (attempt = 0; attempt < EXTRA_MEASUREMENTS; attempt++)
		hz = max(hz, time_home(controller, FASTEST_IN_SPEC_HZ));
	oscillator->measured_hz = hz;
	while (hz > SLOWEST_CLONE_HZ && !controller->bus->error &&
	       !works_at(controller, hz, careful_hz, attempt++))
		hz = with_margin(hz);
	oscillator->proven_hz = max_t(u32, hz, SLOWEST_CLONE_HZ);
}

/* Returns false if there is no slower pace to try. */
bool st7066u_oscillator_slow_down(struct st7066u_oscillator *oscillator)
{
	const u32 hz = min(oscillator->measured_hz, oscillator->proven_hz);

	if (oscillator->forced_hz || hz <= SLOWEST_CLONE_HZ)
		return false;
	oscillator->proven_hz = max_t(u32, hz - hz / 4, SLOWEST_CLONE_HZ);
	return true;
}
