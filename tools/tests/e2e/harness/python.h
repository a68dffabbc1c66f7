/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _E2E_PYTHON_H
#define _E2E_PYTHON_H

/* A Python that lasts as long as the test, so that the glass can be looked at between its calls. */

#include "glass.h"

/* Returns the value of the last expression as print() shows it, or "ErrorName: message". */
char *python(const char *source);
/* It must give no value and raise nothing. */
#define py(source)	expect_text(python(source), "")
#define expect_answer(source, words) \
	({ const char *_a = python(source); if (!strstr(_a, words)) fail("it says: %s", _a); })
/* Let it end as a script does. An I2C adapter cannot be removed while it has that open. */
void python_exit(void);

bool has_real_rplcd(void);
/* Makes "lcd", from the real RPLCD if the rig has no driver and from st7066u.rplcd if it has. */
void open_rplcd(const struct rig *rig, const char *arguments);
/* Once a clear has had its time. */
struct panel_glass glass_after_script(const struct rig *rig);

#endif /* _E2E_PYTHON_H */
