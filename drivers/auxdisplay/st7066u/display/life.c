// SPDX-License-Identifier: GPL-2.0
/* A display's life: probe, suspend, shutdown and removal. Open files can outlive it. */

#include <linux/export.h>
#include <linux/idr.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "display/life.h"
#include "parse/terminal.h"

static DEFINE_IDA(display_ids);

/* The start-up or shutdown message gets a fresh screen, whatever modes programs have set. */
static void write_message(struct st7066u_screen *screen, const char *message)
{
	const struct st7066u_geometry geometry = screen->geometry;
	struct st7066u_terminal terminal = {};

	st7066u_screen_init(screen, &geometry, screen->rom);
	st7066u_terminal_write(&terminal, &screen->shared, message, strlen(message));
	st7066u_terminal_flush(&terminal, &screen->shared);
}

/* Text, cursor, glyphs, modes and light become as the firmware says. The size and the ROM stay. */
void st7066u_display_reset(struct st7066u_display *display)
{
	const struct st7066u_config *config = display->config;
	struct st7066u_screen *screen = &display->screen;
	const u8 full = display->backlight.max;
	const struct st7066u_colour white = { { full, full, full } };

	st7066u_hold_break(&display->hold);
	write_message(screen, config->greeting ?: "");
	display->greeting = config->greeting;
	screen->wrap = config->wrap;
	screen->scroll = config->scroll;
	screen->encoding = config->encoding;
	st7066u_window_set_style(&screen->shared, config->cursor);

	st7066u_backlight_flash(&display->backlight, false);
	if (st7066u_panel_has_colours(display->panel))
		st7066u_display_set_colour(display, white);
	st7066u_display_set_brightness(display, full);
	st7066u_display_set_timeout(display, config->backlight_timeout_ms);
	st7066u_display_mark_edited(display);
}

static void free_display(struct kref *users)
{
	struct st7066u_display *display = container_of(users, struct st7066u_display, users);

	kfree(display->backlog);
	kfree(display->panel);
	kfree(display);
}

void st7066u_display_put(struct st7066u_display *display)
{
	kref_put(&display->users, free_display);
}

static void release_display(void *data)
{
	struct st7066u_display *display = data;

	if (display->id >= 0)
		ida_free(&display_ids, display->id);
	st7066u_display_put(display);
}

/*
 * Whatever a program asks of the board, it asks with the display's lock held, after a look at
 * @gone. So once this returns, nobody is inside and nobody can enter.
 */
static void mark_gone(void *data)
{
	struct st7066u_display *display = data;

	st7066u_backlog_close(display->backlog);
	st7066u_display_lock(display);
	st7066u_display_drain(display);
	st7066u_hold_break(&display->hold);
	display->gone = true;
	WRITE_ONCE(display->open_tty, NULL);
	display->keys = NULL;
	display->led = NULL;
	st7066u_display_unlock(display);
	wake_up_interruptible_all(&display->pollers);
}

/* Paint for the last time, @message if there is one, and stop the worker for good. */
static void retire(struct st7066u_display *display, const char *message)
{
	st7066u_display_lock(display);
	if (message)
		write_message(&display->screen, message);
	display->screen.requests.flash = ST7066U_SWITCH_OFF;
	st7066u_display_mark_edited(display);
	st7066u_display_unlock(display);

	st7066u_hold_destroy(&display->hold);
	st7066u_worker_end(&display->worker);
}

static void switch_off(void *data)
{
	struct st7066u_display *display = data;

	retire(display, NULL);
	if (display->panel->vdd)
		st7066u_panel_rest(display->panel);
	st7066u_panel_release(display->panel);
	st7066u_panel_power(display->panel, false);
}

static int devm_switch_on(struct device *dev, struct st7066u_display *display)
{
	const int err = st7066u_panel_power(display->panel, true);

	if (err)
		return dev_err_probe(dev, err, "vdd-supply: cannot switch it on\n");
	return devm_add_action_or_reset(dev, switch_off, display);
}

/* See &st7066u_worker.fetch. */
static void fetch_for_worker(struct st7066u_worker *worker, struct st7066u_settings *settings)
{
	struct st7066u_display *display = container_of(worker, struct st7066u_display, worker);

	st7066u_display_lock_for_worker(display);
	st7066u_frame_update(&display->panel->frame, st7066u_display_visible(display));

	/* A held page was looked at when its hold began, and the next will be when that ends. */
	if (!display->hold.active)
		st7066u_display_wake_for_changes(display);
	*settings = display->settings;
	display->settings.repair = false;
	st7066u_display_unlock(display);
}

static void hold_expired(struct st7066u_hold *hold)
{
	st7066u_display_announce(container_of(hold, struct st7066u_display, hold));
}

static void drain_backlog(void *data)
{
	struct st7066u_display *display = data;

	st7066u_display_lock(display);
	st7066u_display_drain(display);
	st7066u_display_unlock(display);
}

static int devm_add_hardware(struct st7066u_display *display, const struct st7066u_config *config,
			     const struct st7066u_parts *parts)
{
	const int err = devm_st7066u_panel_init(display->panel, display->dev, &config->controller,
						config->geometry.controllers, parts->bus,
						parts->light);

	if (err)
		return err;
	st7066u_backlight_init(&display->backlight, st7066u_panel_max_brightness(display->panel));
	display->settings.repair_ms = config->repair_ms;
	display->settings.contrast = config->controller.drive.contrast;

	display->worker.dev = display->dev;
	display->worker.fetch = fetch_for_worker;
	display->worker.backlight = &display->backlight;
	display->worker.panel = display->panel;
	st7066u_hold_init(&display->hold, &display->lock, &display->screen, hold_expired);
	return devm_st7066u_worker_init(&display->worker, display->name);
}

/* Nothing is painted before st7066u_display_start(). */
struct st7066u_display *devm_st7066u_display_new(struct device *dev,
						 const struct st7066u_config *config,
						 const struct st7066u_parts *parts)
{
	struct st7066u_display *display = kzalloc(sizeof(*display), GFP_KERNEL);
	int err;

	if (!display)
		return ERR_PTR(-ENOMEM);
	kref_init(&display->users);
	rt_mutex_init(&display->lock);
	init_waitqueue_head(&display->pollers);
	INIT_LIST_HEAD(&display->covers.stack);
	display->id = ida_alloc(&display_ids, GFP_KERNEL);
	err = devm_add_action_or_reset(dev, release_display, display) ?: min(display->id, 0);
	if (err)
		return ERR_PTR(err);

	/* With these inside, the display would take a block of twice the size. */
	display->panel = kzalloc(sizeof(*display->panel), GFP_KERNEL);
	display->backlog = st7066u_backlog_new(drain_backlog, display);
	display->config = devm_kmemdup(dev, config, sizeof(*config), GFP_KERNEL);
	if (!display->panel || !display->backlog || !display->config)
		return ERR_PTR(-ENOMEM);

	dev_set_drvdata(dev, display);
	display->dev = dev;
	display->keypad = parts->keypad;
	parts->bus->id = display->id;
	snprintf(display->name, sizeof(display->name), "lcd%u", display->id);
	st7066u_screen_init(&display->screen, &config->geometry, config->rom);
	err = devm_add_hardware(display, config, parts) ?: devm_switch_on(dev, display);
	if (err)
		return ERR_PTR(err);

	st7066u_display_lock(display);
	st7066u_backlog_set_size(display->backlog, &config->geometry);
	st7066u_display_reset(display);
	st7066u_display_unlock(display);
	return display;
}

/*
 * Call this once everything that can reach the display has been added, or has failed to be.
 * Removal goes in reverse, so the display is then gone before any of that is taken apart.
 */
int devm_st7066u_display_guard(struct st7066u_display *display)
{
	return devm_add_action_or_reset(display->dev, mark_gone, display);
}

void st7066u_display_start(struct st7066u_display *display)
{
	st7066u_worker_start(&display->worker);
}

void st7066u_display_shutdown(struct device *dev)
{
	struct st7066u_display *display = dev_get_drvdata(dev);

	mark_gone(display);
	retire(display, display->config->farewell);
	st7066u_panel_release(display->panel);
}
EXPORT_SYMBOL_GPL(st7066u_display_shutdown);

static int display_suspend(struct device *dev)
{
	struct st7066u_display *display = dev_get_drvdata(dev);
	int err;

	st7066u_worker_pause(&display->worker);
	err = st7066u_panel_power(display->panel, false);
	if (err)
		st7066u_worker_start(&display->worker);
	return err;
}

/* The worker switches the supply on, and leaves the pins low until it has succeeded. */
static int display_resume(struct device *dev)
{
	st7066u_display_start(dev_get_drvdata(dev));
	return 0;
}

EXPORT_GPL_SIMPLE_DEV_PM_OPS(st7066u_display_pm, display_suspend, display_resume);
