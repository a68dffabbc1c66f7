// SPDX-License-Identifier: GPL-2.0
/*
 * tiny_usb GADGET BUS: be an i2c-tiny-usb adapter until killed.
 *
 * GADGET is the file of a USB device controller in gadgetfs. With dummy_hcd, that controller is
 * plugged into the same computer, where the kernel's own i2c-tiny-usb drives it. What is sent to
 * the adapter is passed on to BUS, such as /dev/i2c-0.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/usb/gadgetfs.h>
#include <sched.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum request { GET_FUNCTIONS = 1, SET_DELAY, GET_STATUS, TRANSFER };
enum status { ACKNOWLEDGED = 1, NOT_ACKNOWLEDGED };

/* None of these has padding, so they lie as gadgetfs reads them. */
struct descriptors {
	__u8 format[4];
	struct usb_config_descriptor config;
	struct usb_interface_descriptor interface;
	struct usb_device_descriptor device;
};

static void plug_in(int gadget)
{
	const struct descriptors descriptors = {
		.config = { USB_DT_CONFIG_SIZE, USB_DT_CONFIG,
			    USB_DT_CONFIG_SIZE + USB_DT_INTERFACE_SIZE, .bNumInterfaces = 1,
			    .bConfigurationValue = 1, .bmAttributes = USB_CONFIG_ATT_ONE },
		.interface = { USB_DT_INTERFACE_SIZE, USB_DT_INTERFACE,
			       .bInterfaceClass = USB_CLASS_VENDOR_SPEC },
		.device = { USB_DT_DEVICE_SIZE, USB_DT_DEVICE, .idVendor = 0x0403,
			    .idProduct = 0xc631, .bNumConfigurations = 1 },
	};

	if (write(gadget, &descriptors, sizeof(descriptors)) < 0)
		err(EXIT_FAILURE, "cannot plug in");
}

/* A read of no bytes acknowledges a request that has none. */
static void serve(int gadget, int bus, const struct usb_ctrlrequest *request)
{
	static const __u32 functions = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	static __u8 status, bytes[0x10000];
	const int reads = request->bRequestType & USB_DIR_IN;
	struct i2c_msg message = { request->wIndex, reads ? I2C_M_RD : 0, request->wLength, bytes };
	struct i2c_rdwr_ioctl_data transfer = { &message, 1 };
	const void *answer = bytes;

	if (!reads && read(gadget, bytes, request->wLength) < 0)
		return;
	if ((request->bRequestType & USB_TYPE_MASK) == USB_TYPE_VENDOR) {
		if (request->bRequest == GET_FUNCTIONS)
			answer = &functions;
		else if (request->bRequest == GET_STATUS)
			answer = &status;
		else if (request->bRequest >= TRANSFER)
			status = ioctl(bus, I2C_RDWR, &transfer) < 0 ? NOT_ACKNOWLEDGED :
								       ACKNOWLEDGED;
	}
	if (reads && write(gadget, answer, request->wLength) < 0)
		warn("cannot answer");
}

int main(int argc, char **argv)
{
	struct usb_gadgetfs_event event;
	int gadget, bus;

	if (argc != 3)
		errx(EXIT_FAILURE, "usage: tiny_usb GADGET BUS");
	gadget = open(argv[1], O_RDWR);
	bus = open(argv[2], O_RDWR);
	if (gadget < 0 || bus < 0)
		err(EXIT_FAILURE, "%s", gadget < 0 ? argv[1] : argv[2]);

	/*
	 * gadgetfs accepts a write's data by itself, and drops it if the next request comes before
	 * it is read. On one CPU, this priority lets it be read before the sender runs again.
	 */
	if (sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 50 }))
		err(EXIT_FAILURE, "cannot get a real-time priority");
	plug_in(gadget);
	for (;;)
		if (read(gadget, &event, sizeof(event)) > 0 && event.type == GADGETFS_SETUP)
			serve(gadget, bus, &event.u.setup);
}
