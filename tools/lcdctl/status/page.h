/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_STATUS_PAGE_H
#define _LCDCTL_STATUS_PAGE_H

/* A page file, parsed. Documentation/status.md has the format, which must stay readable. */

#include "input.h"
#include "part.h"

struct page {
	unsigned int count;
	struct part **rows;
};

/* Exits with the file's name and the line if it is not a page. */
struct page page_parse(struct input *input);

#endif /* _LCDCTL_STATUS_PAGE_H */
