/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_COMPAT_H
#define _ST7066U_COMPAT_H

/* Every difference between kernel versions, so that the rest reads as if for the newest. */

#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/kthread.h>
#include <linux/rtmutex.h>
#include <linux/sched/rt.h>
#include <linux/version.h>

/* Built out of tree, the driver cannot select this. Only a very small kernel lacks it. */
#ifndef CONFIG_RT_MUTEXES
#undef rt_mutex_init
#define rt_mutex		mutex
#define rt_mutex_init		mutex_init
#define rt_mutex_lock		mutex_lock
#define rt_mutex_lock_killable	mutex_lock_killable
#define rt_mutex_trylock	mutex_trylock
#define rt_mutex_unlock		mutex_unlock
#endif

#if LINUX_VERSION_CODE >= KERNEL_VERSION(7, 0, 0)
#include <linux/hex.h>
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define ST7066U_I2C_PROBE	probe_new
#else
#define ST7066U_I2C_PROBE	probe
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 5, 0)
static inline const void *st7066u_i2c_get_match_data(const struct i2c_client *client)
{
	const struct i2c_device_id *id =
		i2c_match_id(to_i2c_driver(client->dev.driver)->id_table, client);

	return device_get_match_data(&client->dev) ?: id ? (const void *)id->driver_data : NULL;
}

#define i2c_get_match_data	st7066u_i2c_get_match_data
#endif

/* The types of tty_operations.write() */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 6, 0)
#define ST7066U_TTY_SIZE	int
#define ST7066U_TTY_SSIZE	int
#else
#define ST7066U_TTY_SIZE	size_t
#define ST7066U_TTY_SSIZE	ssize_t
#endif

/* The result is only compared, to tell whether two GPIOs have the same GPIO controller. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 7, 0)
#define gpiod_to_gpio_device	gpiod_to_chip
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
#include <linux/pwm.h>

/*
 * This was pwm_apply_state(). The new name went into 6.6.33, and into Raspberry
 * Pi's 6.6 earlier still, so the version does not tell which of the two exists.
 * The older helpers work under either. @state must come from pwm_init_state().
 */
static inline int st7066u_pwm_apply_state(struct pwm_device *pwm, const struct pwm_state *state)
{
	int err;

	if (pwm_get_polarity(pwm) != state->polarity)
		pwm_apply_args(pwm);
	err = pwm_config(pwm, state->duty_cycle, state->period);
	if (err)
		return err;
	if (state->enabled)
		return pwm_enable(pwm);
	pwm_disable(pwm);
	return 0;
}

#define pwm_apply_might_sleep	st7066u_pwm_apply_state
/* No PWM could be set without sleeping. */
#define pwm_might_sleep(pwm)	((void)(pwm), true)
#define pwm_apply_atomic	st7066u_pwm_apply_state
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 12, 0)
#define rt_or_dl_task		rt_task
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
static inline void st7066u_hrtimer_setup(struct hrtimer *timer,
					 enum hrtimer_restart (*function)(struct hrtimer *timer),
					 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup		st7066u_hrtimer_setup
#endif

#ifndef kthread_run_worker
#define kthread_run_worker	kthread_create_worker
#endif

#endif /* _ST7066U_COMPAT_H */
