// SPDX-License-Identifier: GPL-2.0
/* Starting one controller and painting on it. */

#include "bus/instructions.h"
#include "paint/mirror.h"

void st7066u_mirror_init(struct st7066u_mirror *mirror, const struct st7066u_chip_config *config,
			 struct st7066u_bus *bus, unsigned int unit)
{
	*mirror = (struct st7066u_mirror){
		.controller = { .bus = bus, .chip = config->chip, .unit = unit,
				.drive = config->drive },
		.oscillator = { .default_hz = config->oscillator_hz },
		.may_read = config->may_read,
	};
}

static struct st7066u_mode mode_of(const struct st7066u_frame *frame)
{
	return (struct st7066u_mode){
		.lines = frame->layout->lines,
		.tall = frame->tall,
		.rom = frame->rom,
	};
}

/* Whether the address counter is known to be somewhere else than a reset would put it. */
static bool is_off_home(const struct st7066u_mirror *mirror)
{
	return mirror->contents.address != ST7066U_ADDRESS_UNKNOWN &&
	       mirror->contents.address != ST7066U_DDRAM;
}

/*
 * A reset puts the address counter at 0, and the driver keeps it elsewhere, so reading 0 shows
 * that the chip was reset. Any other wrong value proves nothing: a US2066 answers every second
 * read with its part number. Call this before sending anything, which would move the counter.
 */
void st7066u_mirror_watch_for_reset(struct st7066u_mirror *mirror)
{
	if (mirror->watched && is_off_home(mirror) &&
	    !st7066u_controller_status(&mirror->controller))
		mirror->lost = true;
}

/*
 * Set the address counter to a new value, and say whether it reads back. It does not if noise has
 * left the chip in one of its other instruction sets, where that instruction means something else.
 */
bool st7066u_mirror_obeys(struct st7066u_mirror *mirror)
{
	const u8 address = mirror->contents.address == (ST7066U_DDRAM | 1) ? 2 : 1;

	mirror->contents.address = ST7066U_DDRAM | address;
	return st7066u_controller_echoes(&mirror->controller, address);
}

/*
 * Whether the whole start-up sequence must be run again: the chip has lost its settings, @frame
 * needs another mode, or a clock rate has been measured but not yet tried out.
 */
bool st7066u_mirror_must_start(const struct st7066u_mirror *mirror,
			       const struct st7066u_frame *frame)
{
	const struct st7066u_controller *controller = &mirror->controller;
	const struct st7066u_mode mode = mode_of(frame);

	return mirror->lost || controller->setup != st7066u_controller_setup(controller, &mode) ||
	       controller->lines != mode.lines ||
	       (mirror->oscillator.measured_hz && !mirror->oscillator.proven_hz);
}

/*
 * Until the next paint, take the address counter to be unknown and the chip to be the slowest
 * clone. An OLED keeps its usual speed, since its cursor would be seen to vanish for so long.
 */
void st7066u_mirror_assume_worst(struct st7066u_mirror *mirror)
{
	const struct st7066u_oscillator *oscillator = &mirror->oscillator;
	struct st7066u_controller *controller = &mirror->controller;

	st7066u_controller_set_clock(controller, controller->chip->glows ?
						 st7066u_oscillator_hz(oscillator) :
						 st7066u_oscillator_careful_hz(oscillator));
	mirror->contents.address = ST7066U_ADDRESS_UNKNOWN;
}

/* Wake it from whatever state noise has left, and send its modes, which cannot be read back. */
void st7066u_mirror_resync(struct st7066u_mirror *mirror)
{
	const struct st7066u_controller *controller = &mirror->controller;

	st7066u_mirror_assume_worst(mirror);
	st7066u_controller_wake(controller);
	st7066u_controller_send(controller, mirror->contents.control);
	if (controller->chip->send_while_off && !(mirror->contents.control & ST7066U_CONTROL_D))
		controller->chip->send_while_off(controller);
}

/*
 * Return Home puts the address counter at 0, just as a reset does, so the counter cannot show a
 * reset during this long instruction. Keep reading instead: a chip that is being reset does not
 * answer, and that bus error makes the driver start it again.
 */
static void watch_return_home(const struct st7066u_controller *controller)
{
	ktime_t end;

	st7066u_controller_send_timed(controller, ST7066U_HOME, 0);
	controller->bus->ops->flush(controller->bus);
	end = ktime_add_ns(ktime_get(), controller->clear_ns);
	while (ktime_before(ktime_get(), end) && !controller->bus->error)
		st7066u_controller_status(controller);
}

/* Return Home is the only way to undo a stray shift, and it shows how fast the clock is. */
void st7066u_mirror_home(struct st7066u_mirror *mirror)
{
	st7066u_mirror_assume_worst(mirror);
	if (mirror->may_read)
		st7066u_oscillator_measure(&mirror->oscillator, &mirror->controller);
	else if (mirror->watched)
		watch_return_home(&mirror->controller);
	else
		st7066u_controller_send(&mirror->controller, ST7066U_HOME);
}

/* Wake it in the mode that @frame needs. The caller must clear it before the first paint. */
void st7066u_mirror_wake(struct st7066u_mirror *mirror, const struct st7066u_frame *frame)
{
	struct st7066u_controller *controller = &mirror->controller;
	const struct st7066u_mode mode = mode_of(frame);

	controller->setup = st7066u_controller_setup(controller, &mode);
	controller->lines = mode.lines;
	st7066u_contents_init(&mirror->contents, controller->chip->wraps);
	st7066u_mirror_resync(mirror);
}

/* Leaves the display cleared and off; the first paint switches it on. */
void st7066u_mirror_start(struct st7066u_mirror *mirror, const struct st7066u_frame *frame)
{
	struct st7066u_controller *controller = &mirror->controller;

	mirror->watched = false;
	mirror->lost = false;
	st7066u_mirror_wake(mirror, frame);
	controller->bus->ops->flush(controller->bus);
	st7066u_bus_mark_busy(controller->bus, controller->chip->settle_ms * NSEC_PER_MSEC);
	st7066u_mirror_home(mirror);
	st7066u_oscillator_prove(&mirror->oscillator, controller);

	/* A module that refuses to be read still works, so that error is dropped. */
	if (controller->chip->send_while_off && !controller->bus->error) {
		mirror->watched = st7066u_mirror_obeys(mirror);
		controller->bus->error = 0;
	}
	st7066u_controller_send(controller, ST7066U_CLEAR);
	mirror->contents.address = ST7066U_ADDRESS_UNKNOWN;
}

/* For a chip that sets its own contrast. If it is not yet @started, its wake-up will send it. */
void st7066u_mirror_set_contrast(struct st7066u_mirror *mirror, u8 contrast, bool started)
{
	struct st7066u_controller *controller = &mirror->controller;

	if (!controller->chip->set_drive || controller->drive.contrast == contrast)
		return;
	controller->drive.contrast = contrast;
	if (started)
		controller->chip->set_drive(controller);
}

/* Send what differs between @frame and the mirror. Returns how many words that is. */
unsigned int st7066u_mirror_paint(struct st7066u_mirror *mirror, const struct st7066u_frame *frame)
{
	struct st7066u_controller *controller = &mirror->controller;
	struct st7066u_diff diff;
	unsigned int i;

	st7066u_diff_make(&diff, &mirror->contents, frame, controller->unit);
	st7066u_controller_set_clock(controller, st7066u_oscillator_hz(&mirror->oscillator));
	for (i = 0; i < diff.count; i++)
		st7066u_controller_send(controller, diff.words[i]);

	/* Unless the cursor shows there, the counter is kept off 0, so that a reset can be seen. */
	if (mirror->watched && !frame->style && !is_off_home(mirror)) {
		mirror->contents.address = ST7066U_DDRAM | 1;
		st7066u_controller_send(controller, mirror->contents.address);
	}
	return diff.count;
}
