// SPDX-License-Identifier: GPL-2.0
/*
 * The links to chips on SPI.
 *
 * None pads, so a message carries one character at most, and other devices have the bus while
 * the controller is busy with that. Chip select is never left active after a message.
 */

#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/units.h>

#include "bus/backoff.h"
#include "bus/gpio.h"
#include "bus/spi/link.h"

/* A character takes five bytes, and a header, a register and the light a few more. */
#define MOST_BYTES		12

/* Half of E's cycle time, which is also more than its pulse width. */
#define STATE_NS		(ST7066U_T_C_NS / 2)
/* At this speed a byte of an MCP23S17 still takes longer than STATE_NS. */
#define MCP23S17_MOST_HZ	(10 * HZ_PER_MHZ)
#define MCP23S17_WRITE		0x40
#define MCP23S17_READ		0x41
/* From the serial clock's cycle time, tSCYC, and chip select's hold time, at 2.7 V. */
#define ST703X_MOST_HZ		(5 * HZ_PER_MHZ)
#define ST703X_T_CSH_NS		350

/**
 * struct spi_link - one chip on SPI
 * @link: what its bus sees
 * @speed_hz: the clock to ask for
 * @lock: protects the rest, since keys are read while the worker sends
 * @outage: for how long a controller that fails is left alone
 * @transfers: those of the next message
 * @tx: their bytes, which may go by DMA
 * @rx: what comes back
 */
struct spi_link {
	struct st7066u_link link;
	u32 speed_hz;
	struct mutex lock;	/* see above */
	struct st7066u_outage outage;
	struct spi_transfer transfers[MOST_BYTES];
	u8 *tx;
	u8 *rx;
};

static struct spi_link *to_spi_link(struct st7066u_link *link)
{
	return container_of(link, struct spi_link, link);
}

/* Send a message of @count transfers like @each, which take their bytes from @tx in turn. */
static int send_message(struct spi_link *spi, const struct spi_transfer *each, unsigned int count)
{
	int err = st7066u_outage_error(&spi->outage);
	unsigned int i;

	lockdep_assert_held(&spi->lock);
	if (err)
		return err;
	for (i = 0; i < count; i++) {
		spi->transfers[i] = *each;
		spi->transfers[i].tx_buf = &spi->tx[i * each->len];
		spi->transfers[i].speed_hz = spi->speed_hz;
		/* In the last transfer, this flag would keep the chip selected. */
		spi->transfers[i].cs_change = i + 1 < count;
	}
	err = spi_sync_transfer(to_spi_device(spi->link.dev), spi->transfers, count);
	st7066u_outage_note(&spi->outage, err);
	return err;
}

/*
 * Only a speed that the controller reports is relied on. spi-gpio reports none, and runs as fast
 * as it can, whatever is asked for.
 */
static void note_speed(struct spi_link *spi)
{
	const u32 hz = spi->transfers[0].effective_speed_hz;

	spi->link.byte_ns = hz ? BITS_PER_BYTE * ((u32)NSEC_PER_SEC / hz) : 0;
}

/* Chip select rises after each byte. */
static int send_singly(struct spi_link *spi, const struct spi_transfer *each, const u8 *bytes,
		       unsigned int count)
{
	int err;

	mutex_lock(&spi->lock);
	memcpy(spi->tx, bytes, count);
	err = send_message(spi, each, count);
	note_speed(spi);
	mutex_unlock(&spi->lock);
	return err;
}

/*
 * A 74HC595 shifts in all that is on the bus, selected or not, and puts the last eight bits on its
 * pins when chip select rises. So that must rise only right after a whole byte of its own.
 */
static int hc595_send(struct st7066u_link *link, const u8 *bytes, unsigned int count)
{
	static const struct spi_transfer latched = {
		.len = 1,
		.cs_change_delay = { STATE_NS, SPI_DELAY_UNIT_NSECS },
	};

	return send_singly(to_spi_link(link), &latched, bytes, count);
}

static int st703x_send(struct st7066u_link *link, const u8 *bytes, unsigned int count)
{
	static const struct spi_transfer byte = {
		.len = 1,
		.delay = { ST703X_T_CSH_NS, SPI_DELAY_UNIT_NSECS },
	};

	return send_singly(to_spi_link(link), &byte, bytes, count);
}

static int mcp23s17_send(struct st7066u_link *link, const u8 *bytes, unsigned int count)
{
	const struct spi_transfer whole = { .len = 1 + count };
	struct spi_link *spi = to_spi_link(link);
	int err;

	mutex_lock(&spi->lock);
	spi->tx[0] = MCP23S17_WRITE;
	memcpy(&spi->tx[1], bytes, count);
	err = send_message(spi, &whole, 1);
	note_speed(spi);
	mutex_unlock(&spi->lock);
	return err;
}

static int mcp23s17_receive(struct st7066u_link *link, int address)
{
	struct spi_link *spi = to_spi_link(link);
	const u8 bytes[] = { MCP23S17_READ, address, 0 };
	const struct spi_transfer whole = { .len = sizeof(bytes), .rx_buf = spi->rx };
	int result;

	mutex_lock(&spi->lock);
	memcpy(spi->tx, bytes, sizeof(bytes));
	result = send_message(spi, &whole, 1) ?: spi->rx[sizeof(bytes) - 1];
	mutex_unlock(&spi->lock);
	return result;
}

static struct st7066u_link *devm_link_new(struct spi_device *device,
					  const struct st7066u_link *kind, u32 most_hz)
{
	struct device *dev = &device->dev;
	struct spi_link *spi = devm_kzalloc(dev, sizeof(*spi), GFP_KERNEL);

	if (!spi)
		return ERR_PTR(-ENOMEM);
	spi->tx = devm_kzalloc(dev, MOST_BYTES, GFP_KERNEL);
	spi->rx = devm_kzalloc(dev, MOST_BYTES, GFP_KERNEL);
	if (!spi->tx || !spi->rx)
		return ERR_PTR(-ENOMEM);
	mutex_init(&spi->lock);
	spi->speed_hz = min_not_zero(device->max_speed_hz, most_hz);
	spi->link = *kind;
	spi->link.dev = dev;
	spi->link.capacity = MOST_BYTES - kind->header;
	return &spi->link;
}

struct st7066u_link *devm_st7066u_74hc595_link_new(struct spi_device *spi)
{
	static const struct st7066u_link kind = { .send = hc595_send };

	return devm_link_new(spi, &kind, 0);
}

struct st7066u_link *devm_st7066u_mcp23s17_link_new(struct spi_device *spi)
{
	static const struct st7066u_link kind = {
		.send = mcp23s17_send, .receive = mcp23s17_receive, .header = 1,
	};

	return devm_link_new(spi, &kind, MCP23S17_MOST_HZ);
}

struct st7066u_link *devm_st7066u_st703x_link_new(struct spi_device *spi)
{
	static const struct st7066u_link kind = { .send = st703x_send };

	return devm_link_new(spi, &kind, ST703X_MOST_HZ);
}
