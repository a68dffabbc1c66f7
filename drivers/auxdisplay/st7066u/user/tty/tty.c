// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/ttyLCDN.
 *
 * Each display has a tty driver of its own. With one for all, a tty that has
 * been hung up but is still open would keep its number from the next display.
 */

#include <linux/module.h>

#include "compat.h"
#include "user/interfaces.h"
#include "user/tty/console.h"
#include "user/tty/stream.h"

static struct st7066u_stream *stream_of(struct tty_struct *tty)
{
	return container_of(tty->port, struct st7066u_stream, port);
}

/* The port still exists, since tty_unregister_driver() does not return while this runs. */
static int lcd_install(struct tty_driver *driver, struct tty_struct *tty)
{
	tty_port_get(driver->ports[0]);
	return tty_standard_install(driver, tty);
}

static void lcd_cleanup(struct tty_struct *tty)
{
	flush_delayed_work(&stream_of(tty)->work);
	tty_port_put(tty->port);
}

static int lcd_open(struct tty_struct *tty, struct file *filp)
{
	return tty_port_open(tty->port, tty, filp);
}

static void lcd_close(struct tty_struct *tty, struct file *filp)
{
	tty_port_close(tty->port, tty, filp);
}

static void lcd_hangup(struct tty_struct *tty)
{
	tty_port_hangup(tty->port);
}

static unsigned int lcd_write_room(struct tty_struct *tty)
{
	return tty->flow.stopped ? 0 : st7066u_stream_room(stream_of(tty));
}

/* With OPOST, n_tty writes in pieces and calls flush_chars() after the last. */
static ST7066U_TTY_SSIZE lcd_write(struct tty_struct *tty, const u8 *bytes, ST7066U_TTY_SIZE count)
{
	if (tty->flow.stopped)
		return 0;
	return st7066u_stream_queue(stream_of(tty), bytes, count, !O_OPOST(tty));
}

/* Only n_tty calls this, where it may sleep. */
static void lcd_flush_chars(struct tty_struct *tty)
{
	st7066u_stream_flush(stream_of(tty));
}

static void lcd_wait_until_sent(struct tty_struct *tty, int timeout)
{
	struct st7066u_stream *stream = stream_of(tty);

	st7066u_stream_flush(stream);
	st7066u_worker_sync(&stream->client.display->worker);
}

/* The tty has the size of its display, and a program cannot give it another. */
static int lcd_resize(struct tty_struct *tty, struct winsize *size)
{
	bool same;

	mutex_lock(&tty->winsize_mutex);
	same = size->ws_row == tty->winsize.ws_row && size->ws_col == tty->winsize.ws_col;
	mutex_unlock(&tty->winsize_mutex);
	return same ? 0 : -EINVAL;
}

static const struct tty_operations tty_ops = {
	.install = lcd_install,
	.cleanup = lcd_cleanup,
	.open = lcd_open,
	.close = lcd_close,
	.hangup = lcd_hangup,
	.write_room = lcd_write_room,
	.write = lcd_write,
	.flush_chars = lcd_flush_chars,
	.wait_until_sent = lcd_wait_until_sent,
	.resize = lcd_resize,
};

static void put_port(void *port)
{
	tty_port_put(port);
}

static struct tty_driver *new_driver(struct tty_port *port, int number)
{
	struct tty_driver *driver =
		tty_alloc_driver(1, TTY_DRIVER_REAL_RAW | TTY_DRIVER_DYNAMIC_DEV);

	if (IS_ERR(driver))
		return driver;
	driver->name = "ttyLCD";
	driver->name_base = number;
	driver->type = TTY_DRIVER_TYPE_CONSOLE;
	driver->init_termios = tty_std_termios;
	driver->init_termios.c_iflag |= IUTF8;
	driver->init_termios.c_cflag |= CLOCAL;
	driver->init_termios.c_lflag &= ~ECHO;
	tty_set_operations(driver, &tty_ops);
	tty_port_link_device(port, driver, 0);
	return driver;
}

/* The display is gone, so the port cannot be activated again. */
static void hang_up_for_good(struct tty_port *port)
{
	struct tty_struct *tty = tty_port_tty_get(port);

	if (!tty)
		return;
	tty_vhangup(tty);

	/* A hang-up spares a file that is open as /dev/console. */
	set_bit(TTY_IO_ERROR, &tty->flags);
	tty_kref_put(tty);
}

static void remove_driver(void *data)
{
	struct tty_driver *driver = data;

	tty_unregister_driver(driver);
	hang_up_for_good(driver->ports[0]);
	tty_driver_kref_put(driver);
}

static void remove_node(void *driver)
{
	tty_unregister_device(driver, 0);
}

int devm_st7066u_tty_add(struct st7066u_display *display)
{
	struct tty_port *port = st7066u_stream_new(display);
	struct device *dev = display->dev;
	struct tty_driver *driver;
	int err;

	err = port ? devm_add_action_or_reset(dev, put_port, port) : -ENOMEM;
	if (err)
		return err;
	driver = new_driver(port, display->id);
	if (IS_ERR(driver))
		return PTR_ERR(driver);
	err = tty_register_driver(driver);
	if (err) {
		tty_driver_kref_put(driver);
		return err;
	}

	/*
	 * This is set only after registration. Recent kernels give a driver that has a name
	 * a workqueue of that name in sysfs, and a second display's would clash with it.
	 */
	driver->driver_name = KBUILD_MODNAME;

	err = devm_add_action_or_reset(dev, remove_driver, driver) ?:
	      PTR_ERR_OR_ZERO(tty_register_device(driver, 0, dev)) ?:
	      devm_add_action_or_reset(dev, remove_node, driver);
	if (err || !IS_ENABLED(CONFIG_ST7066U_CONSOLE))
		return err;
	return devm_st7066u_console_add(display, driver);
}
