/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _E2E_NODE_H
#define _E2E_NODE_H

#include "rig.h"

#define ADDRESSED_CHILDREN	"#address-cells = <1>; #size-cells = <0>;"
#define GPIO_CONTROLLER		"gpio-controller; #gpio-cells = <2>;"

/* One wiring, as the simulated panel needs it and as a device tree says it. */
struct panel_build panel_for(const struct wiring *wiring);
char *overlay_for(const struct wiring *wiring);

/* Parts of that, for a test that puts them together itself. @properties are the wire's. */
char *board_node(const struct wiring *wiring);
char *adapter_node(const struct wiring *wiring, const char *children);
char *i2c_gpio_nodes(const struct wiring *wiring, const char *properties, const char *children);

/* @nodes go under the root, until the file that is returned is closed. */
int apply_overlay(const char *nodes);
/* The same for an overlay that has been compiled. */
int load_overlay(const char *path);

/* A node with this property can be named in a later overlay, by the number from phandle_of(). */
#define NAMED_LATER	"phandle = <1>;"
unsigned int phandle_of(const char *node);

#endif /* _E2E_NODE_H */
