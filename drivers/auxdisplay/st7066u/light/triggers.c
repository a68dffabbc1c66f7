// SPDX-License-Identifier: GPL-2.0
/*
 * A backlight on an LED chip that has a driver of its own.
 *
 * Its LEDs follow triggers of ours. The display then neither waits for that
 * driver nor fails with it, and the light comes on whichever is loaded first.
 */

#include <linux/leds.h>
#include <linux/list.h>
#include <linux/math.h>
#include <linux/mutex.h>
#include <linux/overflow.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "light/triggers.h"

#define PROPERTY	"sitronix,backlight-triggers"
#define RED_GREEN_BLUE	3

/**
 * struct channel - one colour
 * @trigger: what its LED asks for by name. Any other LED may choose it too.
 * @dev: the display
 * @lock: protects the rest
 * @followers: a struct follower for each of those LEDs
 * @level: out of 255
 */
struct channel {
	struct led_trigger trigger;
	const struct device *dev;
	struct mutex lock;	/* see above */
	struct list_head followers;
	u8 level;
};

/* The trigger has a list of its own, but one that cannot be walked while sleeping. */
struct follower {
	struct list_head link;
	struct led_classdev *led;
};

struct st7066u_triggers {
	unsigned int count;
	struct channel channels[];
};

/* At once if it can be: the LED's bus may be about to be suspended. */
static void show(const struct channel *channel, struct led_classdev *led)
{
	const unsigned int brightness = DIV_ROUND_UP(channel->level * led->max_brightness, U8_MAX);

	lockdep_assert_held(&channel->lock);

	/* The display's own LED is where the level comes from. Following it, it would fade away. */
	if (led->dev->parent == channel->dev)
		return;
	if (led->brightness_set_blocking)
		led_set_brightness_sync(led, brightness);
	else
		led_set_brightness(led, brightness);
}

static int activate(struct led_classdev *led)
{
	struct channel *channel = container_of(led->trigger, struct channel, trigger);
	struct follower *follower = kmalloc(sizeof(*follower), GFP_KERNEL);

	if (!follower)
		return -ENOMEM;
	follower->led = led;
	led_set_trigger_data(led, follower);

	mutex_lock(&channel->lock);
	list_add_tail(&follower->link, &channel->followers);
	show(channel, led);
	mutex_unlock(&channel->lock);
	return 0;
}

static void deactivate(struct led_classdev *led)
{
	struct channel *channel = container_of(led->trigger, struct channel, trigger);
	struct follower *follower = led_get_trigger_data(led);

	mutex_lock(&channel->lock);
	list_del(&follower->link);
	mutex_unlock(&channel->lock);
	kfree(follower);
}

/* Returns how many the device tree names. */
int devm_st7066u_triggers_add(struct device *dev, struct st7066u_triggers **added)
{
	const char *names[RED_GREEN_BLUE];
	struct st7066u_triggers *triggers;
	int count, err;

	if (!device_property_present(dev, PROPERTY))
		return 0;
	count = device_property_string_array_count(dev, PROPERTY);
	if ((count != 1 && count != RED_GREEN_BLUE) ||
	    device_property_read_string_array(dev, PROPERTY, names, count) < 0)
		return dev_err_probe(dev, -EINVAL, PROPERTY ": needs one name or three\n");

	triggers = devm_kzalloc(dev, struct_size(triggers, channels, count), GFP_KERNEL);
	if (!triggers)
		return -ENOMEM;
	for (; triggers->count < count; triggers->count++) {
		struct channel *channel = &triggers->channels[triggers->count];

		channel->dev = dev;
		mutex_init(&channel->lock);
		INIT_LIST_HEAD(&channel->followers);
		channel->trigger.name = names[triggers->count];
		channel->trigger.activate = activate;
		channel->trigger.deactivate = deactivate;
		err = devm_led_trigger_register(dev, &channel->trigger);
		if (err)
			return dev_err_probe(dev, err, PROPERTY ": cannot add \"%s\"\n",
					     channel->trigger.name);
	}
	*added = triggers;
	return count;
}

/* @triggers may be NULL. */
void st7066u_triggers_set(struct st7066u_triggers *triggers, const u8 *levels)
{
	const struct follower *follower;
	unsigned int i;

	for (i = 0; triggers && i < triggers->count; i++) {
		struct channel *channel = &triggers->channels[i];

		mutex_lock(&channel->lock);
		channel->level = levels[i];
		list_for_each_entry(follower, &channel->followers, link)
			show(channel, follower->led);
		mutex_unlock(&channel->lock);
	}
}
