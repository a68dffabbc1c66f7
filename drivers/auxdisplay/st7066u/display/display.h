/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_DISPLAY_DISPLAY_H
#define _ST7066U_DISPLAY_DISPLAY_H

#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>

#include "display/config.h"
#include "display/hold.h"
#include "light/backlight.h"
#include "worker/worker.h"
#include "parse/charlcd.h"
#include "screen/screen.h"

/* What a display tells its notifiers, with its lock held. */
enum st7066u_display_event {
	ST7066U_DISPLAY_IN_USE,	/* apply what has been written but is still queued */
	ST7066U_DISPLAY_RESIZED,
};

/**
 * struct st7066u_display - one display, from its screen to its bus
 * @users: the device, and each open file
 * @id: the N of lcdN
 * @name: "lcdN"
 * @dev: the hardware, until @gone
 * @vdd: the supply, or NULL
 * @powered: we have enabled @vdd
 * @farewell: what to leave on the glass at shutdown, or NULL
 * @lock: protects the fields down to @screen; never held while the bus sleeps
 * @gone: the hardware has been taken away, and only files remain
 * @greeting: the screen holds the start-up message
 * @charlcd_escape: left unfinished by the last writer of /dev/lcd, for the next to go on with
 * @notifiers: those who want to hear of each enum st7066u_display_event
 * @hold: keeps a page from the glass until it is whole
 * @panic_message: a panic is to show on the glass
 * @settings: for @worker
 * @screen: what programs have written
 * @backlight: the light that they have asked for
 * @panel: the hardware
 * @worker: brings @screen and @backlight to @panel
 */
struct st7066u_display {
	struct kref users;
	int id;
	char name[sizeof("lcd2147483647")];
	struct device *dev;
	struct regulator *vdd;
	bool powered;
	const char *farewell;

	struct mutex lock;	/* see above */
	bool gone;
	bool greeting;
	struct st7066u_charlcd charlcd_escape;
	struct raw_notifier_head notifiers;
	struct st7066u_hold hold;
	bool panic_message;
	struct st7066u_settings settings;
	struct st7066u_screen screen;

	struct st7066u_backlight backlight;
	struct st7066u_panel panel;
	struct st7066u_worker worker;
};

extern const struct dev_pm_ops st7066u_display_pm;

struct st7066u_display *devm_st7066u_display_new(struct device *dev,
						 const struct st7066u_config *config,
						 struct st7066u_bus *bus);
void st7066u_display_start(struct st7066u_display *display);
void st7066u_display_shutdown(struct device *dev);
void st7066u_display_put(struct st7066u_display *display);

int st7066u_display_lock(struct st7066u_display *display);
void st7066u_display_commit(struct st7066u_display *display);
void st7066u_display_publish(struct st7066u_display *display);
void st7066u_display_end_greeting(struct st7066u_display *display);
int st7066u_display_resize(struct st7066u_display *display, u32 columns, u32 rows);

#endif /* _ST7066U_DISPLAY_DISPLAY_H */
