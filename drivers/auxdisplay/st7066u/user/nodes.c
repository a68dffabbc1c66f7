// SPDX-License-Identifier: GPL-2.0
/* /dev/lcdN with its attributes, and /dev/lcd for the first display. */

#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "compat.h"
#include "screen/readout.h"
#include "user/interfaces.h"
#include "user/ioctl.h"
#include "user/sysfs.h"

/* A write of up to this size is applied whole. */
#define ATOMIC_WRITE	4096
/* The memory that one file's deferred writes may take. Beyond it, its writer waits. */
#define MOST_DEFERRED	SZ_64K

/**
 * struct st7066u_file - an open node. Its display's lock protects all that is not atomic.
 * @client: the display, and the part of it that this writes to
 * @deferred: the memory that its writes take in the display's backlog
 * @is_charlcd: the node is /dev/lcd
 * @was_used: it has had a write or an ioctl
 * @charlcd: unfinished input to /dev/lcd
 * @text: the screen when it was last read from the start, so that small reads fit together
 * @length: of @text
 * @digest: of the screen at that time
 */
struct st7066u_file {
	struct st7066u_client client;
	atomic_t deferred;
	bool is_charlcd;
	bool was_used;
	struct st7066u_charlcd charlcd;
	u8 text[ST7066U_TEXT_MAX];
	size_t length;
	u64 digest;
};

/* @file cannot go away, since closing it drains the backlog. */
struct deferred_write {
	struct st7066u_deferred base;
	struct st7066u_file *file;
	size_t count;
	u8 bytes[];
};

/* Go on with an escape that the last writer left unfinished, as the kernel's charlcd does. */
static int take_up_escape(struct st7066u_file *file)
{
	struct st7066u_display *display = file->client.display;
	const int err = st7066u_display_lock_and_drain(display);

	if (err)
		return err;
	swap(file->charlcd, display->charlcd_escape);
	st7066u_display_unlock(display);
	return 0;
}

static void free_file(struct st7066u_file *file)
{
	st7066u_client_destroy(&file->client);
	kfree(file);
}

/* The display still exists, since misc_deregister() does not return while this runs. */
static int file_open(struct inode *inode, struct file *filp)
{
	const struct miscdevice *node = filp->private_data;
	struct st7066u_file *file = kzalloc(sizeof(*file), GFP_KERNEL_ACCOUNT);
	int err;

	if (!file)
		return -ENOMEM;
	st7066u_client_init(&file->client, dev_get_drvdata(node->parent));
	file->is_charlcd = node->minor == LCD_MINOR;

	err = file->is_charlcd && filp->f_mode & FMODE_WRITE ? take_up_escape(file) : 0;
	if (err)
		free_file(file);
	else
		filp->private_data = file;
	return err;
}

static int file_release(struct inode *inode, struct file *filp)
{
	struct st7066u_file *file = filp->private_data;
	struct st7066u_display *display = file->client.display;

	if (filp->f_mode & FMODE_WRITE) {
		st7066u_display_lock(display);
		st7066u_display_drain(display);
		st7066u_client_begin_edit(&file->client);
		/* Writing nothing, as the shell's ": > /dev/lcd0" does, counts as empty text. */
		if (!file->was_used)
			st7066u_display_end_greeting(display);
		st7066u_client_close(&file->client);
		if (file->charlcd.active)
			display->charlcd_escape = file->charlcd;
		st7066u_display_unlock(display);
	}
	free_file(file);
	return 0;
}

static int apply(struct st7066u_file *file, const u8 *bytes, size_t count)
{
	WRITE_ONCE(file->was_used, true);
	st7066u_client_begin_edit(&file->client);
	st7066u_client_end_greeting(&file->client, bytes, bytes + count);
	if (!st7066u_screen_fit(file->client.window))
		return -ENOSPC;

	if (!file->is_charlcd) {
		st7066u_client_write(&file->client, &bytes, bytes + count);
		return 0;
	}
	while (count--) {
		cond_resched();
		st7066u_charlcd_feed(&file->charlcd, file->client.window, *bytes++);
	}
	return 0;
}

static void free_deferred(struct deferred_write *write)
{
	atomic_sub(struct_size(write, bytes, write->count), &write->file->deferred);
	kfree(write);
}

/* If a resize has taken the window away meanwhile, the text would have gone with it anyway. */
static void apply_deferred(struct st7066u_deferred *base)
{
	struct deferred_write *write = container_of(base, struct deferred_write, base);

	apply(write->file, write->bytes, write->count);
	free_deferred(write);
}

/* Leave the write in the display's backlog. Returns -ENOMEM if there is no room for it. */
static int defer(struct st7066u_file *file, const u8 *bytes, size_t count)
{
	struct deferred_write *write;
	const size_t size = struct_size(write, bytes, count);
	struct st7066u_client *client = &file->client;
	int err = -ENOMEM;

	write = kmalloc(size, GFP_KERNEL_ACCOUNT | __GFP_NOWARN);
	if (!write)
		return err;
	*write = (struct deferred_write){ { .apply = apply_deferred }, file, count };
	memcpy(write->bytes, bytes, count);

	if (atomic_add_return(size, &file->deferred) <= MOST_DEFERRED)
		err = st7066u_backlog_add(client->display->backlog, &write->base,
					  READ_ONCE(client->column), READ_ONCE(client->row));
	if (err)
		free_deferred(write);
	return err;
}

static int wait_and_write(struct st7066u_file *file, const u8 *bytes, size_t count)
{
	int err = st7066u_display_lock_and_drain(file->client.display);

	if (err)
		return err;
	err = apply(file, bytes, count);
	st7066u_display_unlock(file->client.display);
	return err;
}

static int write_in_real_time(struct st7066u_file *file, const u8 *bytes, size_t count)
{
	int err;

	if (!st7066u_display_trylock(file->client.display)) {
		err = defer(file, bytes, count);
		return err == -ENOMEM ? wait_and_write(file, bytes, count) : err;
	}
	err = apply(file, bytes, count);
	st7066u_display_unlock(file->client.display);
	return err;
}

static ssize_t file_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	const size_t size = min_t(size_t, iov_iter_count(from), ATOMIC_WRITE);
	struct st7066u_file *file = iocb->ki_filp->private_data;
	const bool is_synchronous = iocb->ki_flags & IOCB_DSYNC;
	u8 *bytes = kmalloc(size, GFP_KERNEL);
	size_t done = 0;
	int err;

	if (!bytes)
		return -ENOMEM;
	for (;;) {
		const size_t count = min(iov_iter_count(from), size);

		if (!copy_from_iter_full(bytes, count, from))
			err = -EFAULT;
		else if (rt_or_dl_task(current) && !is_synchronous)
			err = write_in_real_time(file, bytes, count);
		else
			err = wait_and_write(file, bytes, count);
		if (err)
			break;
		done += count;
		if (!iov_iter_count(from) || signal_pending(current))
			break;
		cond_resched();
	}
	kfree(bytes);

	if (!done)
		return err;
	err = is_synchronous ? st7066u_worker_sync(&file->client.display->worker) : 0;
	return err ?: (ssize_t)done;
}

static ssize_t file_read(struct file *filp, char __user *buffer, size_t count, loff_t *position)
{
	struct st7066u_file *file = filp->private_data;
	struct st7066u_display *display = file->client.display;
	const int err = st7066u_display_lock_and_drain(display);
	u8 text[ST7066U_TEXT_MAX];
	size_t length;

	if (err)
		return err;
	if (!*position || !file->length) {
		const struct st7066u_screen *seen = st7066u_display_visible(display);

		file->length = st7066u_screen_text(seen, file->text);
		file->digest = st7066u_screen_digest(seen);
	}

	/* A page fault can take for ever, so it must not happen under the lock. */
	length = file->length;
	memcpy(text, file->text, length);
	st7066u_display_unlock(display);
	return simple_read_from_buffer(buffer, count, position, text, length);
}

/* As for /dev/vcs. The reader compares, so that writers pay nothing for being watched. */
static __poll_t file_poll(struct file *filp, poll_table *wait)
{
	struct st7066u_file *file = filp->private_data;
	struct st7066u_display *display = file->client.display;
	__poll_t events = DEFAULT_POLLMASK;

	poll_wait(filp, &display->pollers, wait);
	st7066u_display_lock(display);
	st7066u_display_drain(display);
	if (display->gone)
		events |= EPOLLHUP | EPOLLERR;
	else if (st7066u_screen_digest(st7066u_display_visible(display)) != file->digest)
		events |= EPOLLPRI;
	st7066u_display_unlock(display);
	return events;
}

static int file_fsync(struct file *filp, loff_t start, loff_t end, int datasync)
{
	struct st7066u_file *file = filp->private_data;
	const int err = st7066u_display_lock_and_drain(file->client.display);

	if (err)
		return err;
	st7066u_client_begin_edit(&file->client);
	st7066u_client_flush(&file->client);
	st7066u_display_unlock(file->client.display);
	return st7066u_worker_sync(&file->client.display->worker);
}

static long file_ioctl(struct file *filp, unsigned int command, unsigned long address)
{
	struct st7066u_file *file = filp->private_data;

	WRITE_ONCE(file->was_used, true);
	return st7066u_ioctl(&file->client, filp->f_mode & FMODE_WRITE, command,
			     (void __user *)address);
}

static const struct file_operations file_ops = {
	.owner = THIS_MODULE,
	.open = file_open,
	.release = file_release,
	.write_iter = file_write_iter,
	.splice_write = iter_file_splice_write,
	.read = file_read,
	.poll = file_poll,
	.llseek = default_llseek,
	.fsync = file_fsync,
	.unlocked_ioctl = file_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static const struct attribute_group *attribute_groups[] = { &st7066u_sysfs_group, NULL };

static void remove_node(void *node)
{
	misc_deregister(node);
}

static int devm_add_node(struct device *dev, int minor, const char *name,
			 const struct attribute_group **groups)
{
	struct miscdevice *node = devm_kzalloc(dev, sizeof(*node), GFP_KERNEL);

	if (!node)
		return -ENOMEM;
	*node = (struct miscdevice){
		.minor = minor,
		.name = name,
		.fops = &file_ops,
		.parent = dev,
		.groups = groups,
	};
	return misc_register(node) ?: devm_add_action_or_reset(dev, remove_node, node);
}

int devm_st7066u_nodes_add(struct st7066u_display *display)
{
	struct device *dev = display->dev;
	int err = devm_add_node(dev, MISC_DYNAMIC_MINOR, display->name, attribute_groups);

	if (err || display->id)
		return err;
	err = devm_add_node(dev, LCD_MINOR, "lcd", NULL);
	if (err != -EBUSY)
		return err;
	dev_info(dev, "/dev/lcd belongs to another driver\n");
	return 0;
}
