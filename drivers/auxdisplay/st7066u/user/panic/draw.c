// SPDX-License-Identifier: GPL-2.0
/* What one display shows in a panic. */

#include <linux/ctype.h>
#include <linux/string.h>

#include "bus/instructions.h"
#include "light/gpio.h"
#include "light/pwm.h"
#include "screen/window.h"
#include "user/panic/draw.h"

#define HEADLINE	"Kernel panic"

/* @reach must be all zero. Lights on an expander or an LED chip cannot be reached. */
void st7066u_panic_panel_init(struct st7066u_panic_panel *reach, struct st7066u_display *display)
{
	const struct fwnode_handle *node = dev_fwnode(display->dev);
	struct st7066u_light *light;
	struct gpio_desc *pin;

	reach->display = display;
	st7066u_panic_wires_init(&reach->wires, node, display->panel->bus);
	st7066u_panic_pwm_init(&reach->v0, &display->panel->v0);
	for (light = display->panel->lamp.lights; light; light = light->next) {
		if (light->ops == &st7066u_pwm_light_ops)
			st7066u_panic_pwm_init(&reach->dimmer, st7066u_pwm_of(light));
		if (light->ops != &st7066u_gpio_light_ops)
			continue;
		pin = container_of(light, struct st7066u_gpio_light, light)->pin;
		if (!gpiod_cansleep(pin) && st7066u_panic_is_push_pull(node, "backlight-gpios"))
			reach->light_switch = pin;
	}
}

/* What does not fit on the glass is dropped. */
static void print(struct st7066u_screen_window *window, const char *text)
{
	for (; *text; text++) {
		if (st7066u_window_row_is_full(window) && window->at.row == window->area.rows - 1)
			return;
		st7066u_window_put(window, isascii(*text) && isprint(*text) ? *text : ' ');
	}
}

/* The reason gets a row of its own, unless the rows are very short or very long. */
static void compose(struct st7066u_screen *screen, const char *reason)
{
	const struct st7066u_geometry *geometry = &screen->geometry;

	print(&screen->shared, HEADLINE);
	if (geometry->rows > 1 && geometry->columns >= sizeof(HEADLINE) - 1 &&
	    geometry->columns < ST7066U_LINE_CELLS)
		st7066u_window_newline(&screen->shared);
	else
		print(&screen->shared, ": ");
	print(&screen->shared, reason);
}

/* The worker may have been stopped at any point, so the controllers are started afresh. */
static void paint(struct st7066u_panel *panel, struct st7066u_panic_wires *wires,
		  const struct st7066u_screen *screen)
{
	const struct st7066u_controller *first = &panel->mirrors[0].controller;
	const u32 power_ns = first->chip->power_ms * NSEC_PER_MSEC;
	unsigned int unit;

	memset(&panel->frame, 0, sizeof(panel->frame));
	st7066u_frame_update(&panel->frame, screen);

	/* Ending the worker's pulse may have completed any instruction, even the slowest. */
	st7066u_mirror_assume_worst(&panel->mirrors[0]);
	st7066u_panic_wires_wait(wires, panel->started ? first->clear_ns : power_ns);

	for (unit = 0; unit < panel->count; unit++) {
		struct st7066u_mirror *mirror = &panel->mirrors[unit];

		mirror->controller.bus = &wires->bus;
		st7066u_mirror_wake(mirror, &panel->frame);
		st7066u_controller_send(&mirror->controller, ST7066U_CLEAR);
		st7066u_mirror_paint(mirror, &panel->frame);
	}
}

void st7066u_panic_draw(struct st7066u_panic_panel *reach, const char *reason, u64 deadline_ns)
{
	struct st7066u_display *display = reach->display;
	const struct st7066u_geometry geometry = display->screen.geometry;
	static struct st7066u_screen screen;

	/* A display that is suspended or shut down may have no power. */
	if (!display->worker.running || !display->panel->powered)
		return;
	/* The panic may have come in the middle of a change of size. */
	if (!st7066u_geometry_can_address(&geometry, geometry.columns, geometry.rows))
		return;

	/* With V0 low the text is dark but can be read. With V0 high it could not be seen. */
	st7066u_panic_pwm_park(&reach->v0, false);
	if (!st7066u_panic_wires_seize(&reach->wires, deadline_ns)) {
		st7066u_panic_pwm_keep(&reach->dimmer);
		return;
	}
	if (reach->light_switch)
		gpiod_set_value(reach->light_switch, 1);
	st7066u_panic_pwm_maximise(&reach->dimmer);

	st7066u_screen_init(&screen, &geometry, display->screen.rom);
	compose(&screen, reason);
	paint(display->panel, &reach->wires, &screen);
}
