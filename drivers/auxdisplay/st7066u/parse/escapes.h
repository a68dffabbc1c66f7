/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _ST7066U_PARSE_ESCAPES_H
#define _ST7066U_PARSE_ESCAPES_H

#include <linux/types.h>

#include "parse/ansi.h"
#include "screen/window.h"

#define ST7066U_TAB_WIDTH	8
/* The private mode of CSI ? 7 h */
#define ST7066U_DECAWM		7

/* A request in an escape that is no edit of the screen, and so is left to the caller. */
enum st7066u_event {
	ST7066U_EVENT_NONE,
	ST7066U_EVENT_HOLD,	/* keep the glass as the screen is now */
	ST7066U_EVENT_RELEASE,
	ST7066U_EVENT_REPORT,	/* say where the cursor is */
};

/**
 * struct st7066u_modes - what escapes have set for one writer. All zero is the state to start from.
 * @graphics: for each of the character sets G0 and G1, whether it is the VT100's graphics
 * @shifted_out: G1 is in use
 * @application_keys: arrow keys send ESC O in place of ESC [
 * @event: the event that the last escape has asked for
 */
struct st7066u_modes {
	bool graphics[2];
	bool shifted_out;
	bool application_keys;
	enum st7066u_event event;
};

void st7066u_escapes_run(struct st7066u_modes *modes, struct st7066u_screen_window *window,
			 const struct st7066u_ansi *ansi);
void st7066u_escapes_run_csi(struct st7066u_modes *modes, struct st7066u_screen_window *window,
			     const struct st7066u_ansi *ansi);

#endif /* _ST7066U_PARSE_ESCAPES_H */
