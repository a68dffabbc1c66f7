// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <locale.h>
#include <string.h>
#include <wchar.h>

#include "clock.h"
#include "date.h"
#include "decoder.h"
#include "charset/utf8.h"

#define DATE_CELLS	(FIELD_BYTES / ST7066U_UTF8_MAX)

static const struct tm *local_time(void)
{
	/* time() can be a tick behind the clock that wakes us. */
	const time_t now = clock_ms(CLOCK_REALTIME) / 1000;

	return localtime(&now);
}

int format_time(char *text, const struct field_input *input)
{
	const struct tm *local = local_time();

	return local ? (int)strftime(text, FIELD_BYTES, input->argument ?: "%H:%M", local) : -1;
}

/* The program as a whole stays in the C locale, so that {time} and numbers do not change. */
static locale_t users_locale(void)
{
	static locale_t locale;

	if (locale)
		return locale;
	/* With the second, %^A knows the capitals of other alphabets. */
	locale = newlocale(LC_TIME_MASK | LC_CTYPE_MASK, "", 0) ?: newlocale(LC_TIME_MASK, "", 0);
	if (!locale) {
		warnx("{date} is in English, since this system lacks your locale; see locale -a");
		locale = LC_GLOBAL_LOCALE;
	}
	return locale;
}

/* Wide characters are Unicode whatever the locale's own encoding is. */
int format_date(char *text, const struct field_input *input)
{
	const char *format = input->argument ?: "%x";
	struct source source = source_from_memory(NULL, (char *)format, strlen(format));
	wchar_t wide_format[DATE_CELLS] = {}, date[DATE_CELLS];
	const struct tm *local = local_time();
	struct decoder decoder = {};
	size_t count, length = 0;
	locale_t usual;

	if (!local)
		return -1;
	decoder_open(&decoder, NULL);
	for (count = 0; count < DATE_CELLS - 1 && source_fill(&source, 1); count++)
		wide_format[count] = decoder_next(&decoder, &source);

	usual = uselocale(users_locale());
	count = wcsftime(date, DATE_CELLS, wide_format, local);
	uselocale(usual);
	for (size_t i = 0; i < count; i++)
		length += st7066u_utf8_encode(date[i], (u8 *)text + length);
	return length;
}
