/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_LINUX_BSEARCH_H
#define _LCDCTL_LINUX_BSEARCH_H

#include <stdlib.h>

#endif /* _LCDCTL_LINUX_BSEARCH_H */
