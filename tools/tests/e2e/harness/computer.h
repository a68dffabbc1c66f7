/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _E2E_COMPUTER_H
#define _E2E_COMPUTER_H

/* The guest as lcdctl status sees it. The end of the test undoes all this. */

/*
 * Call it after RIG(). The guest becomes "pi", up for 3 days and 4 hours at 09:05:00
 * on Friday 13 February 2009, at 48°C, with a load of 0.42 and 25% of its memory in use.
 */
void computer_set_up(void);
/* Add a dummy network interface. @name is eth0 or wlan0. */
void add_interface(const char *name, const char *address);

#endif /* _E2E_COMPUTER_H */
