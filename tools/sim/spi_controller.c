// SPDX-License-Identifier: GPL-2.0
/*
 * An SPI controller with two chip selects, which takes as long as the wire would.
 *
 * It sleeps in each transfer, until an interrupt. With "polls" it spins for a short one, as a
 * Raspberry Pi's does. With "hides-speed" it does not report its clock.
 */

#include <linux/mod_devicetable.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "sim.h"

#define FASTEST_HZ	125000000
#define LONGEST_POLL_NS	30000

struct controller {
	struct sim *sim;
	bool polls;
	bool hides_speed;
};

static void set_select(struct spi_device *spi, bool high)
{
	const struct controller *controller = spi_controller_get_devdata(spi->controller);
	struct sim *sim = controller->sim;
	unsigned long flags;

	if (ending_panic_ns)
		ending_harm("SPI was used");
	raw_spin_lock_irqsave(&sim->lock, flags);
	serial_select(sim, spi_get_chipselect(spi, 0), !high, ktime_get_ns());
	raw_spin_unlock_irqrestore(&sim->lock, flags);
}

static bool is_refused(struct sim *sim)
{
	unsigned long flags;
	bool refused;

	raw_spin_lock_irqsave(&sim->lock, flags);
	refused = sim->refusals && !sim->refused_after;
	sim->refusals -= refused;
	sim->refused_after -= !!sim->refused_after;
	raw_spin_unlock_irqrestore(&sim->lock, flags);
	return refused;
}

/* The clock rises in the middle of each bit. */
static void deliver(struct sim *sim, const struct spi_transfer *transfer, s64 start, u32 bit_ns)
{
	const u8 *tx = transfer->tx_buf;
	s64 now = start + bit_ns / 2;
	u8 *rx = transfer->rx_buf;
	unsigned long flags;
	unsigned int i, bit;

	raw_spin_lock_irqsave(&sim->lock, flags);
	for (i = 0; i < transfer->len; i++) {
		u8 answer = 0;

		for (bit = 0x80; bit; bit >>= 1, now += bit_ns)
			answer |= serial_clock(sim, tx && tx[i] & bit, now) ? bit : 0;
		if (rx)
			rx[i] = answer;
	}
	sim->meters.wire_ns += 8LL * transfer->len * bit_ns;
	raw_spin_unlock_irqrestore(&sim->lock, flags);
}

static int transfer_one(struct spi_controller *host, struct spi_device *spi,
			struct spi_transfer *transfer)
{
	const struct controller *controller = spi_controller_get_devdata(host);
	const u32 bit_ns = DIV_ROUND_UP((u32)NSEC_PER_SEC, transfer->speed_hz);
	const s64 start = ktime_get_ns(), end = start + 8LL * transfer->len * bit_ns;

	if (is_refused(controller->sim))
		return -EIO;
	/* The SPI core then waits for an interrupt that never comes. */
	if (READ_ONCE(controller->sim->stuck_bus))
		return 1;
	if (!controller->hides_speed)
		transfer->effective_speed_hz = (u32)NSEC_PER_SEC / bit_ns;

	/* The board's work is done first, so that it costs no time while the wire is slower. */
	deliver(controller->sim, transfer, start, bit_ns);
	if (controller->polls && end - start < LONGEST_POLL_NS)
		spin_until(end);
	else
		sleep_until(end);
	return 0;
}

static int controller_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct controller *controller;
	struct spi_controller *host;
	u32 panel = 0;

	device_property_read_u32(dev, "panel", &panel);
	if (panel >= PANELS)
		return -EINVAL;
	if (!sims[panel])
		return -EPROBE_DEFER;
	host = devm_spi_alloc_host(dev, sizeof(*controller));
	if (!host)
		return -ENOMEM;

	controller = spi_controller_get_devdata(host);
	controller->sim = sims[panel];
	controller->polls = device_property_read_bool(dev, "polls");
	controller->hides_speed = device_property_read_bool(dev, "hides-speed");
	device_set_node(&host->dev, dev_fwnode(dev));
	host->bus_num = -1;
	host->num_chipselect = 2;
	host->mode_bits = SPI_CPOL | SPI_CPHA;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->max_speed_hz = FASTEST_HZ;
	host->set_cs = set_select;
	host->transfer_one = transfer_one;
	platform_set_drvdata(pdev, host);
	return devm_spi_register_controller(dev, host);
}

static int controller_suspend(struct device *dev)
{
	return spi_controller_suspend(dev_get_drvdata(dev));
}

static int controller_resume(struct device *dev)
{
	return spi_controller_resume(dev_get_drvdata(dev));
}

static DEFINE_SIMPLE_DEV_PM_OPS(controller_pm, controller_suspend, controller_resume);

static const struct of_device_id controller_ids[] = { { .compatible = "test,panel-spi" }, { } };

struct platform_driver spi_controller_driver = {
	.driver = { .name = "panel-spi", .of_match_table = controller_ids, .pm = &controller_pm },
	.probe = controller_probe,
};
