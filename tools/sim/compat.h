/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _PANEL_SIM_COMPAT_H
#define _PANEL_SIM_COMPAT_H

/* Every difference between the kernels that the simulator runs on. */

#include <linux/device.h>
#include <linux/of.h>
#include <linux/pwm.h>
#include <linux/spi/spi.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define devm_spi_alloc_host		devm_spi_alloc_master
#define spi_get_chipselect(spi, index)	((void)(index), (spi)->chip_select)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 6, 0)
#define of_overlay_fdt_apply(blob, size, id, base) \
	((void)(base), of_overlay_fdt_apply(blob, size, id))
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
static inline void sim_pwm_set_atomic(struct pwm_chip *chip, bool atomic) { }
#else
static inline void sim_pwm_set_atomic(struct pwm_chip *chip, bool atomic)
{
	chip->atomic = atomic;
}
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
static inline struct pwm_chip *sim_pwmchip_alloc(struct device *dev, unsigned int npwm, size_t size)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = dev;
	chip->npwm = npwm;
	return chip;
}

#define devm_pwmchip_alloc	sim_pwmchip_alloc
#define pwmchip_parent(chip)	((chip)->dev)
#endif

/* What gpio_chip.set() and .set_multiple() return */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
#define SIM_SET_RESULT	void
#else
#define SIM_SET_RESULT	int
#endif

#endif /* _PANEL_SIM_COMPAT_H */
