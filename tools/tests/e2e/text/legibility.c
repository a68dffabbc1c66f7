// SPDX-License-Identifier: GPL-2.0
/*
 * Screens of ordinary text are legible whenever eight slots can make them so. What counts
 * as legible is model-labelled here, and shares no table with the driver.
 */

#include <sys/mman.h>
#include <sys/stat.h>
#include <wchar.h>

#include "harness/glass.h"
#include "harness/utf8.h"

#define LAST_CHARACTER	0x2fff
#define MAX_READINGS	8
#define MAX_MESSAGE	80
#define MAX_CELLS	80

static const char *const languages[] = { "ru", "uk", "el", "cs", "pl", "tr" };

static const wchar_t *const case_pairs[] = {
	L"аАбБвВгГдДеЕёЁжЖзЗиИйЙкКлЛмМнНоОпПрРсС",
	L"тТуУфФхХцЦчЧшШщЩъЪыЫьЬэЭюЮяЯєЄіІїЇґҐ",
	L"αΑβΒγΓδΔεΕζΖηΗθΘιΙκΚλΛμΜνΝξΞοΟπΠρΡ",
	L"σΣτΤυΥφΦχΧψΨωΩάΆέΈήΉίΊόΌύΎώΏϊΪϋΫ",
	NULL
};

/* A character, then one that may stand for it: less an accent, or of the same shape. */
static const wchar_t *const plainer_pairs[] = {
	L"ёеЁЕйиЙИїіЇІґгҐГьbЬbкk",
	L"άαέεήηίιόούυώωϊιϋυΐϊΆΑΈΕΉΗΊΙΌΟΎΥΏΩΪΙΫΥ",
	L"ςσαaεeζzιiκkνvρpτtυuχx",
	L"áačcďdéeěeíiňnóořršsťtúuůuýyžz",
	L"ÁAČCĎDÉEĚEÍIŇNÓOŘRŠSŤTÚUŮUÝYŽZ",
	L"ąaćcęełlńnśsźzżzĄAĆCĘEŁLŃNŚSŹZŻZ",
	L"âaçcğgıiîiöoşsüuÂAÇCĞGİIÖOŞSÜU",
	L"….«<»>„\"“\"”\"’'—-–-\u00a0 ",
	NULL
};

/* The ways that one character may look. */
struct readings {
	const struct panel_cell *look[MAX_READINGS];
	unsigned int count;
};

struct messages {
	wchar_t (*text)[MAX_MESSAGE + 1];
	unsigned int count;
};

/* The partner of @character, if that is on the given @side of a pair. */
static wchar_t partner(const wchar_t *const *pairs, unsigned int side, wchar_t character)
{
	for (; *pairs; pairs++)
		for (const wchar_t *pair = *pairs; *pair; pair += 2)
			if (pair[side] == character)
				return pair[!side];
	return 0;
}

static wchar_t other_case(wchar_t letter)
{
	return partner(case_pairs, 0, letter) ?: partner(case_pairs, 1, letter);
}

static wchar_t plainer_form(wchar_t character)
{
	return partner(plainer_pairs, 0, character);
}

/* Messages with formats, markup or characters that are not judged here are left out. */
static bool take_message(const char *bytes, wchar_t *text)
{
	unsigned int length = 0;
	bool translated = false;

	while (*bytes) {
		const wchar_t character = next_character(&bytes);

		/* It marks the key for a menu item. */
		if (character == '_')
			continue;
		if (length == MAX_MESSAGE)
			return false;
		if (character < 0x80 ? character < ' ' || strchr("%<\\~", character) :
				       !other_case(character) && !plainer_form(character))
			return false;
		translated |= character >= 0x80;
		text[length++] = character;
	}
	text[length] = 0;
	return translated;
}

static struct messages read_messages(const char *language)
{
	const int file = open(format("/usr/local/share/translations/%s.mo", language), O_RDONLY);
	const struct { uint32_t magic, revision, count, originals, translations; } *header;
	const struct { uint32_t length, offset; } *entries;
	struct messages messages = {};
	struct stat status;
	const char *start;

	expect_ok(fstat(file, &status));
	start = mmap(NULL, status.st_size, PROT_READ, MAP_PRIVATE, file, 0);
	header = (const void *)start;
	expect_equal(header->magic, 0x950412de);
	entries = (const void *)(start + header->translations);
	messages.text = calloc(header->count, sizeof(*messages.text));
	for (unsigned int i = 0; i < header->count; i++)
		messages.count += take_message(start + entries[i].offset,
					       messages.text[messages.count]);
	expect(messages.count > 300);
	return messages;
}

/* Random messages, each from a new row and broken between words, until the screen is full. */
static void fill(wchar_t *cells, const struct wiring *size, const struct messages *messages)
{
	const wchar_t *text = L"";

	wmemset(cells, ' ', size->columns * size->rows);
	for (unsigned int row = 0; row < size->rows; row++) {
		size_t length = size->columns;

		if (!*text)
			text = messages->text[random_below(messages->count)];
		if (wcslen(text) <= length)
			length = wcslen(text);
		while (length && text[length] && text[length] != ' ')
			length--;
		length = length ?: wcsnlen(text, size->columns);
		wmemcpy(&cells[row * size->columns], text, length);
		text += length + wcsspn(text + length, L" ");
	}
}

/* How a character looks when it is alone on the glass. */
static const struct panel_cell *look_of(const struct rig *rig, wchar_t character)
{
	static struct panel_cell *looks[LAST_CHARACTER + 1];

	if (!looks[character]) {
		put(rig->lcd, format("\f%s", utf8(character)));
		looks[character] = malloc(sizeof(**looks));
		*looks[character] = glass_settled(rig).cell[0][0];
	}
	return looks[character];
}

static struct readings readings_of(const struct rig *rig, wchar_t character)
{
	struct readings readings = {};

	for (; character; character = plainer_form(character)) {
		readings.look[readings.count++] = look_of(rig, character);
		if (other_case(character))
			readings.look[readings.count++] = look_of(rig, other_case(character));
	}
	return readings;
}

static bool reads_as(const struct readings *readings, const struct panel_cell *cell)
{
	for (unsigned int i = 0; i < readings->count; i++)
		if (same_look(readings->look[i], cell))
			return true;
	return false;
}

static bool is_served(const struct readings *readings, const struct panel_cell *const *slots,
		      unsigned int used)
{
	for (unsigned int i = 0; i < readings->count; i++)
		if (!(readings->look[i]->flags & PANEL_CELL_CGRAM))
			return true;
	while (used--)
		if (reads_as(readings, slots[used]))
			return true;
	return false;
}

/* Try every way to fill the rest of @slots for the cells from @cell to @end. */
static bool can_be_legible(const struct readings *cell, const struct readings *end,
			   const struct panel_cell **slots, unsigned int used)
{
	while (cell < end && is_served(cell, slots, used))
		cell++;
	if (cell == end)
		return true;
	for (unsigned int i = 0; i < cell->count && used < ST7066U_GLYPH_SLOTS; i++) {
		slots[used] = cell->look[i];
		if (can_be_legible(cell + 1, end, slots, used + 1))
			return true;
	}
	return false;
}

/* Returns how many screens are not as legible as they could be. */
static unsigned int measure(const char *language, const struct messages *messages,
			    struct wiring size, unsigned int screens)
{
	const unsigned int count = size.columns * size.rows;
	unsigned int legible = 0, possible = 0;
	struct rig *rig = rig_up(size);

	for (unsigned int screen = 0; screen < screens; screen++) {
		const struct panel_cell *slots[ST7066U_GLYPH_SLOTS];
		struct readings readings[MAX_CELLS];
		char text[4 * MAX_CELLS] = "\f";
		unsigned int misleading = 0;
		wchar_t cells[MAX_CELLS];
		struct panel_glass glass;

		fill(cells, &size, messages);
		for (unsigned int i = 0; i < count; i++) {
			readings[i] = readings_of(rig, cells[i]);
			strcat(text, utf8(cells[i]));
		}
		put(rig->lcd, text);
		glass = glass_settled(rig);
		for (unsigned int i = 0; i < count; i++)
			misleading += !reads_as(&readings[i],
						&glass.cell[i / size.columns][i % size.columns]);
		legible += !misleading;
		possible += can_be_legible(readings, readings + count, slots, 0);
	}
	rig_down(rig);
	if (current_group == BENCH || legible != possible)
		printf("# %s, %ux%u: of %u screens %u are legible, and %u could be\n", language,
		       size.columns, size.rows, screens, legible, possible);
	return possible - legible;
}

TEST_EACH(TIMED | BENCH, every_screen_that_can_be_legible_is, ARRAY_SIZE(languages))
{
	const char *language = languages[variant];
	const struct messages messages = read_messages(language);
	const unsigned int screens = current_group == BENCH ? 300 : 12;
	unsigned int missed;

	random_seed(variant);
	missed = measure(language, &messages,
			 (struct wiring){ .columns = 16, .rows = 2, .wide = true }, screens);
	missed += measure(language, &messages,
			  (struct wiring){ .columns = 20, .rows = 4, .wide = true }, screens);
	expect_equal(missed, 0);
}
