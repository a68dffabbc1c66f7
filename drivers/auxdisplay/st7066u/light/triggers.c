// SPDX-License-Identifier: GPL-2.0
/*
 * A backlight on an LED chip that has a driver of its own.
 *
 * The device tree gives that chip's LEDs the names of triggers that are registered here.
 * So the display neither waits for the chip's driver nor fails with it, and it does not
 * matter which of the two drivers is loaded first.
 */

#include <linux/leds.h>
#include <linux/list.h>
#include <linux/math.h>
#include <linux/mutex.h>
#include <linux/overflow.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "bus/backoff.h"
#include "light/triggers.h"

#define PROPERTY	"sitronix,backlight-triggers"

/**
 * struct channel - one colour
 * @trigger: the trigger that its LED follows. Any other LED may choose it too.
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

/* The LED core lists a trigger's LEDs too, but one may not sleep while walking its list. */
struct follower {
	struct list_head link;
	struct led_classdev *led;
};

/**
 * struct triggers - the light
 * @light: what the lamp sees
 * @failed: the LED chip that has failed last; this is only compared
 * @outage: for how long that chip is left alone
 * @count: how many @channels there are
 * @channels: one, or red, green and blue
 */
struct triggers {
	struct st7066u_light light;
	const struct device *failed;
	struct st7066u_outage outage;
	unsigned int count;
	struct channel channels[];
};

/* The LED is set at once if its driver allows, since its bus may be about to be suspended. */
static int show(const struct channel *channel, struct led_classdev *led)
{
	const unsigned int brightness = DIV_ROUND_UP(channel->level * led->max_brightness, U8_MAX);

	lockdep_assert_held(&channel->lock);

	/* The display's own LED is the source of the level, and must not be set from it in turn. */
	if (led->dev->parent == channel->dev)
		return 0;
	if (led->brightness_set_blocking)
		return led_set_brightness_sync(led, brightness);
	led_set_brightness(led, brightness);
	return 0;
}

/* A chip may have 18 LEDs, each of which would wait for a stuck bus, and log its failure. */
static void show_unless_failed(struct triggers *triggers, const struct channel *channel,
			       struct led_classdev *led)
{
	const struct device *chip = led->dev->parent;
	int err;

	if (chip == triggers->failed && st7066u_outage_error(&triggers->outage))
		return;
	err = show(channel, led);
	if (err)
		triggers->failed = chip;
	if (chip == triggers->failed)
		st7066u_outage_note(&triggers->outage, err);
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

static void triggers_show(struct st7066u_light *light, struct st7066u_colour colour)
{
	struct triggers *triggers = container_of(light, struct triggers, light);
	const struct follower *follower;
	unsigned int i;

	for (i = 0; i < triggers->count; i++) {
		struct channel *channel = &triggers->channels[i];

		mutex_lock(&channel->lock);
		channel->level = colour.level[i];
		list_for_each_entry(follower, &channel->followers, link)
			show_unless_failed(triggers, channel, follower->led);
		mutex_unlock(&channel->lock);
	}
}

/* After a loss of power the LED chip sleeps. Its driver wakes it only on a change from dark. */
static void triggers_start(struct st7066u_light *light)
{
	triggers_show(light, (struct st7066u_colour){});
}

static const struct st7066u_light_ops triggers_ops = {
	.start = triggers_start,
	.show = triggers_show,
};

static int devm_add_triggers(struct device *dev, struct st7066u_light **light)
{
	const char *names[ST7066U_CHANNELS];
	struct triggers *triggers;
	int count, err;

	count = device_property_string_array_count(dev, PROPERTY);
	if ((count != 1 && count != ST7066U_CHANNELS) ||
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
	triggers->light = (struct st7066u_light){
		.ops = &triggers_ops,
		.dims = true,
		.has_colours = count == ST7066U_CHANNELS,
	};
	*light = &triggers->light;
	return 0;
}

struct st7066u_light *devm_st7066u_trigger_light_new(struct device *dev)
{
	struct st7066u_light *light = NULL;
	const int err = device_property_present(dev, PROPERTY) ? devm_add_triggers(dev, &light) : 0;

	return err ? ERR_PTR(err) : light;
}
