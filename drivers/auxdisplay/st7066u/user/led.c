// SPDX-License-Identifier: GPL-2.0
/* The backlight as an LED class device, for triggers, colours and brightnessctl. */

#include <linux/async.h>
#include <linux/led-class-multicolor.h>
#include <linux/leds.h>
#include <linux/module.h>

#include "user/interfaces.h"

struct backlight_led {
	struct led_classdev_mc multicolour;
	struct mc_subled channels[ST7066U_CHANNELS];
	struct st7066u_led_hooks hooks;
	struct st7066u_display *display;
};

static struct backlight_led *to_backlight_led(struct led_classdev *led)
{
	return container_of(led, struct backlight_led, multicolour.led_cdev);
}

/* The LED class also calls this after multi_intensity has changed, with the same brightness. */
static void brightness_set(struct led_classdev *led, enum led_brightness brightness)
{
	const struct backlight_led *light = to_backlight_led(led);
	struct st7066u_display *display = light->display;
	struct st7066u_colour colour;
	unsigned int i;

	for (i = 0; i < ST7066U_CHANNELS; i++)
		colour.level[i] = min(light->channels[i].intensity, led->max_brightness);
	st7066u_backlight_set_colour(&display->backlight, colour);
	st7066u_backlight_set(&display->backlight, brightness);
	st7066u_worker_kick(&display->worker);
}

static enum led_brightness brightness_get(struct led_classdev *led)
{
	return READ_ONCE(to_backlight_led(led)->display->backlight.brightness);
}

/* The LED class must know, or the next write to multi_intensity would bring the old one back. */
static void brightness_changed(struct st7066u_led_hooks *hooks)
{
	struct backlight_led *light = container_of(hooks, struct backlight_led, hooks);

	led_update_brightness(&light->multicolour.led_cdev);
}

static void colour_changed(struct st7066u_led_hooks *hooks, struct st7066u_colour colour)
{
	struct backlight_led *light = container_of(hooks, struct backlight_led, hooks);
	unsigned int i;

	for (i = 0; i < ST7066U_CHANNELS; i++)
		light->channels[i].intensity = colour.level[i];
}

#if IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR)
static void put_multicolour_class(void *unused)
{
	symbol_put(devm_led_classdev_multicolor_register_ext);
}

/*
 * The multicolour class is often a module. Few boards have colours, so the driver loads
 * without it. An asynchronous probe must not wait for a module to load, and relies on
 * modprobe having loaded it first.
 */
MODULE_SOFTDEP("pre: led-class-multicolor");

static int devm_add_multicolour(struct device *dev, struct led_classdev_mc *multicolour)
{
	typeof(devm_led_classdev_multicolor_register_ext) *add =
		current_is_async() ? symbol_get(devm_led_classdev_multicolor_register_ext) :
				     symbol_request(devm_led_classdev_multicolor_register_ext);

	if (!add)
		return devm_led_classdev_register(dev, &multicolour->led_cdev);
	return devm_add_action_or_reset(dev, put_multicolour_class, NULL) ?:
	       add(dev, multicolour, NULL);
}
#else
static int devm_add_multicolour(struct device *dev, struct led_classdev_mc *multicolour)
{
	return devm_led_classdev_register(dev, &multicolour->led_cdev);
}
#endif

/*
 * led_classdev_unregister() drops the LED's trigger before it removes the attributes. A trigger
 * that was chosen in between would go on using the LED after it has been freed.
 */
static void refuse_writes(void *data)
{
	struct led_classdev *led = data;

	mutex_lock(&led->led_access);
	led_sysfs_disable(led);
	mutex_unlock(&led->led_access);
}

int devm_st7066u_led_add(struct st7066u_display *display)
{
	static const unsigned int colours[] = { LED_COLOR_ID_RED, LED_COLOR_ID_GREEN,
						LED_COLOR_ID_BLUE };
	const u8 max = st7066u_panel_max_brightness(display->panel);
	struct device *dev = display->dev;
	struct backlight_led *light;
	struct led_classdev *led;
	unsigned int i;
	int err;

	if (!max)
		return 0;
	light = devm_kzalloc(dev, sizeof(*light), GFP_KERNEL);
	if (!light)
		return -ENOMEM;
	light->display = display;
	light->hooks = (struct st7066u_led_hooks){ brightness_changed, colour_changed };
	light->multicolour.subled_info = light->channels;
	light->multicolour.num_colors = ST7066U_CHANNELS;
	for (i = 0; i < ST7066U_CHANNELS; i++)
		light->channels[i] =
			(struct mc_subled){ .color_index = colours[i], .intensity = max };

	led = &light->multicolour.led_cdev;
	led->name = devm_kasprintf(dev, GFP_KERNEL, "%s::backlight", display->name);
	if (!led->name)
		return -ENOMEM;
	led->max_brightness = max;
	led->brightness_set = brightness_set;
	led->brightness_get = brightness_get;
	/* The light stays on after removal, so that the last text can still be read. */
	led->flags = LED_RETAIN_AT_SHUTDOWN;

	if (st7066u_panel_has_colours(display->panel))
		err = devm_add_multicolour(dev, &light->multicolour);
	else
		err = devm_led_classdev_register(dev, led);
	err = err ?: devm_add_action_or_reset(dev, refuse_writes, led);
	if (!err)
		display->led = &light->hooks;
	return err;
}
