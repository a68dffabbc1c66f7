/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDCTL_DECIMAL_H
#define _LCDCTL_DECIMAL_H

/* Numbers with a fixed count of decimals, as whole numbers of their last digit: 21.5 is 215. */

#include <stdio.h>
#include <stdlib.h>

/* Up to this, a double holds such a number exactly. */
#define DECIMAL_LIMIT	1000000000000000LL

static inline long long decimal_one(unsigned int decimals)
{
	long long one = 1;

	while (decimals--)
		one *= 10;
	return one;
}

/*
 * Halves go away from zero, even those like 1.005, which a double has only nearly. What is
 * too large becomes the limit.
 */
static inline long long decimal_round(double value, unsigned int decimals)
{
	const double units = (value < 0 ? -value : value) * decimal_one(decimals);
	const long long rounded = units < DECIMAL_LIMIT ? units + 0.500001 : DECIMAL_LIMIT;

	return value < 0 ? -rounded : rounded;
}

static inline int decimal_print(char *text, long long units, int decimals)
{
	const long long one = decimal_one(decimals);

	return sprintf(text, "%s%lld%s%.*lld", units < 0 ? "-" : "", llabs(units) / one,
		       decimals ? "." : "", decimals, llabs(units) % one);
}

#endif /* _LCDCTL_DECIMAL_H */
