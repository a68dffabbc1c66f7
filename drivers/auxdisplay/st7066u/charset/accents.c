// SPDX-License-Identifier: GPL-2.0
/* Which characters are a letter with a mark. */

#include "charset/unicode.h"

/* The combining characters. */
enum mark {
	GRAVE = 0x0300,
	ACUTE = 0x0301,
	CIRCUMFLEX = 0x0302,
	TILDE = 0x0303,
	MACRON = 0x0304,
	BREVE = 0x0306,
	DOT_ABOVE = 0x0307,
	DIAERESIS = 0x0308,
	HOOK_ABOVE = 0x0309,
	RING_ABOVE = 0x030a,
	DOUBLE_ACUTE = 0x030b,
	CARON = 0x030c,
	DOUBLE_GRAVE = 0x030f,
	INVERTED_BREVE = 0x0311,
	HORN = 0x031b,
	DOT_BELOW = 0x0323,
	DIAERESIS_BELOW = 0x0324,
	RING_BELOW = 0x0325,
	COMMA_BELOW = 0x0326,
	CEDILLA = 0x0327,
	OGONEK = 0x0328,
	CIRCUMFLEX_BELOW = 0x032d,
	BREVE_BELOW = 0x032e,
	TILDE_BELOW = 0x0330,
	MACRON_BELOW = 0x0331,
	SLASH = 0x0338,
};

/* @character is @letter with @mark, which is an enum mark. */
struct precomposed {
	u16 character;
	u16 letter;
	u16 mark;
};

/* The canonical pairs of Latin, modern Greek and Cyrillic, and the unequal sign. Sorted. */
static const struct precomposed pairs[] = {
	{ 0x00c0, 'A', GRAVE }, { 0x00c1, 'A', ACUTE }, /* À Á */
	{ 0x00c2, 'A', CIRCUMFLEX }, { 0x00c3, 'A', TILDE }, /* Â Ã */
	{ 0x00c4, 'A', DIAERESIS }, { 0x00c5, 'A', RING_ABOVE }, /* Ä Å */
	{ 0x00c7, 'C', CEDILLA }, { 0x00c8, 'E', GRAVE }, /* Ç È */
	{ 0x00c9, 'E', ACUTE }, { 0x00ca, 'E', CIRCUMFLEX }, /* É Ê */
	{ 0x00cb, 'E', DIAERESIS }, { 0x00cc, 'I', GRAVE }, /* Ë Ì */
	{ 0x00cd, 'I', ACUTE }, { 0x00ce, 'I', CIRCUMFLEX }, /* Í Î */
	{ 0x00cf, 'I', DIAERESIS }, { 0x00d1, 'N', TILDE }, /* Ï Ñ */
	{ 0x00d2, 'O', GRAVE }, { 0x00d3, 'O', ACUTE }, /* Ò Ó */
	{ 0x00d4, 'O', CIRCUMFLEX }, { 0x00d5, 'O', TILDE }, /* Ô Õ */
	{ 0x00d6, 'O', DIAERESIS }, { 0x00d9, 'U', GRAVE }, /* Ö Ù */
	{ 0x00da, 'U', ACUTE }, { 0x00db, 'U', CIRCUMFLEX }, /* Ú Û */
	{ 0x00dc, 'U', DIAERESIS }, { 0x00dd, 'Y', ACUTE }, /* Ü Ý */
	{ 0x00e0, 'a', GRAVE }, { 0x00e1, 'a', ACUTE }, /* à á */
	{ 0x00e2, 'a', CIRCUMFLEX }, { 0x00e3, 'a', TILDE }, /* â ã */
	{ 0x00e4, 'a', DIAERESIS }, { 0x00e5, 'a', RING_ABOVE }, /* ä å */
	{ 0x00e7, 'c', CEDILLA }, { 0x00e8, 'e', GRAVE }, /* ç è */
	{ 0x00e9, 'e', ACUTE }, { 0x00ea, 'e', CIRCUMFLEX }, /* é ê */
	{ 0x00eb, 'e', DIAERESIS }, { 0x00ec, 'i', GRAVE }, /* ë ì */
	{ 0x00ed, 'i', ACUTE }, { 0x00ee, 'i', CIRCUMFLEX }, /* í î */
	{ 0x00ef, 'i', DIAERESIS }, { 0x00f1, 'n', TILDE }, /* ï ñ */
	{ 0x00f2, 'o', GRAVE }, { 0x00f3, 'o', ACUTE }, /* ò ó */
	{ 0x00f4, 'o', CIRCUMFLEX }, { 0x00f5, 'o', TILDE }, /* ô õ */
	{ 0x00f6, 'o', DIAERESIS }, { 0x00f9, 'u', GRAVE }, /* ö ù */
	{ 0x00fa, 'u', ACUTE }, { 0x00fb, 'u', CIRCUMFLEX }, /* ú û */
	{ 0x00fc, 'u', DIAERESIS }, { 0x00fd, 'y', ACUTE }, /* ü ý */
	{ 0x00ff, 'y', DIAERESIS }, { 0x0100, 'A', MACRON }, /* ÿ Ā */
	{ 0x0101, 'a', MACRON }, { 0x0102, 'A', BREVE }, /* ā Ă */
	{ 0x0103, 'a', BREVE }, { 0x0104, 'A', OGONEK }, /* ă Ą */
	{ 0x0105, 'a', OGONEK }, { 0x0106, 'C', ACUTE }, /* ą Ć */
	{ 0x0107, 'c', ACUTE }, { 0x0108, 'C', CIRCUMFLEX }, /* ć Ĉ */
	{ 0x0109, 'c', CIRCUMFLEX }, { 0x010a, 'C', DOT_ABOVE }, /* ĉ Ċ */
	{ 0x010b, 'c', DOT_ABOVE }, { 0x010c, 'C', CARON }, /* ċ Č */
	{ 0x010d, 'c', CARON }, { 0x010e, 'D', CARON }, /* č Ď */
	{ 0x010f, 'd', CARON }, { 0x0112, 'E', MACRON }, /* ď Ē */
	{ 0x0113, 'e', MACRON }, { 0x0114, 'E', BREVE }, /* ē Ĕ */
	{ 0x0115, 'e', BREVE }, { 0x0116, 'E', DOT_ABOVE }, /* ĕ Ė */
	{ 0x0117, 'e', DOT_ABOVE }, { 0x0118, 'E', OGONEK }, /* ė Ę */
	{ 0x0119, 'e', OGONEK }, { 0x011a, 'E', CARON }, /* ę Ě */
	{ 0x011b, 'e', CARON }, { 0x011c, 'G', CIRCUMFLEX }, /* ě Ĝ */
	{ 0x011d, 'g', CIRCUMFLEX }, { 0x011e, 'G', BREVE }, /* ĝ Ğ */
	{ 0x011f, 'g', BREVE }, { 0x0120, 'G', DOT_ABOVE }, /* ğ Ġ */
	{ 0x0121, 'g', DOT_ABOVE }, { 0x0122, 'G', CEDILLA }, /* ġ Ģ */
	{ 0x0123, 'g', CEDILLA }, { 0x0124, 'H', CIRCUMFLEX }, /* ģ Ĥ */
	{ 0x0125, 'h', CIRCUMFLEX }, { 0x0128, 'I', TILDE }, /* ĥ Ĩ */
	{ 0x0129, 'i', TILDE }, { 0x012a, 'I', MACRON }, /* ĩ Ī */
	{ 0x012b, 'i', MACRON }, { 0x012c, 'I', BREVE }, /* ī Ĭ */
	{ 0x012d, 'i', BREVE }, { 0x012e, 'I', OGONEK }, /* ĭ Į */
	{ 0x012f, 'i', OGONEK }, { 0x0130, 'I', DOT_ABOVE }, /* į İ */
	{ 0x0134, 'J', CIRCUMFLEX }, { 0x0135, 'j', CIRCUMFLEX }, /* Ĵ ĵ */
	{ 0x0136, 'K', CEDILLA }, { 0x0137, 'k', CEDILLA }, /* Ķ ķ */
	{ 0x0139, 'L', ACUTE }, { 0x013a, 'l', ACUTE }, /* Ĺ ĺ */
	{ 0x013b, 'L', CEDILLA }, { 0x013c, 'l', CEDILLA }, /* Ļ ļ */
	{ 0x013d, 'L', CARON }, { 0x013e, 'l', CARON }, /* Ľ ľ */
	{ 0x0143, 'N', ACUTE }, { 0x0144, 'n', ACUTE }, /* Ń ń */
	{ 0x0145, 'N', CEDILLA }, { 0x0146, 'n', CEDILLA }, /* Ņ ņ */
	{ 0x0147, 'N', CARON }, { 0x0148, 'n', CARON }, /* Ň ň */
	{ 0x014c, 'O', MACRON }, { 0x014d, 'o', MACRON }, /* Ō ō */
	{ 0x014e, 'O', BREVE }, { 0x014f, 'o', BREVE }, /* Ŏ ŏ */
	{ 0x0150, 'O', DOUBLE_ACUTE }, { 0x0151, 'o', DOUBLE_ACUTE }, /* Ő ő */
	{ 0x0154, 'R', ACUTE }, { 0x0155, 'r', ACUTE }, /* Ŕ ŕ */
	{ 0x0156, 'R', CEDILLA }, { 0x0157, 'r', CEDILLA }, /* Ŗ ŗ */
	{ 0x0158, 'R', CARON }, { 0x0159, 'r', CARON }, /* Ř ř */
	{ 0x015a, 'S', ACUTE }, { 0x015b, 's', ACUTE }, /* Ś ś */
	{ 0x015c, 'S', CIRCUMFLEX }, { 0x015d, 's', CIRCUMFLEX }, /* Ŝ ŝ */
	{ 0x015e, 'S', CEDILLA }, { 0x015f, 's', CEDILLA }, /* Ş ş */
	{ 0x0160, 'S', CARON }, { 0x0161, 's', CARON }, /* Š š */
	{ 0x0162, 'T', CEDILLA }, { 0x0163, 't', CEDILLA }, /* Ţ ţ */
	{ 0x0164, 'T', CARON }, { 0x0165, 't', CARON }, /* Ť ť */
	{ 0x0168, 'U', TILDE }, { 0x0169, 'u', TILDE }, /* Ũ ũ */
	{ 0x016a, 'U', MACRON }, { 0x016b, 'u', MACRON }, /* Ū ū */
	{ 0x016c, 'U', BREVE }, { 0x016d, 'u', BREVE }, /* Ŭ ŭ */
	{ 0x016e, 'U', RING_ABOVE }, { 0x016f, 'u', RING_ABOVE }, /* Ů ů */
	{ 0x0170, 'U', DOUBLE_ACUTE }, { 0x0171, 'u', DOUBLE_ACUTE }, /* Ű ű */
	{ 0x0172, 'U', OGONEK }, { 0x0173, 'u', OGONEK }, /* Ų ų */
	{ 0x0174, 'W', CIRCUMFLEX }, { 0x0175, 'w', CIRCUMFLEX }, /* Ŵ ŵ */
	{ 0x0176, 'Y', CIRCUMFLEX }, { 0x0177, 'y', CIRCUMFLEX }, /* Ŷ ŷ */
	{ 0x0178, 'Y', DIAERESIS }, { 0x0179, 'Z', ACUTE }, /* Ÿ Ź */
	{ 0x017a, 'z', ACUTE }, { 0x017b, 'Z', DOT_ABOVE }, /* ź Ż */
	{ 0x017c, 'z', DOT_ABOVE }, { 0x017d, 'Z', CARON }, /* ż Ž */
	{ 0x017e, 'z', CARON }, { 0x01a0, 'O', HORN }, /* ž Ơ */
	{ 0x01a1, 'o', HORN }, { 0x01af, 'U', HORN }, /* ơ Ư */
	{ 0x01b0, 'u', HORN }, { 0x01cd, 'A', CARON }, /* ư Ǎ */
	{ 0x01ce, 'a', CARON }, { 0x01cf, 'I', CARON }, /* ǎ Ǐ */
	{ 0x01d0, 'i', CARON }, { 0x01d1, 'O', CARON }, /* ǐ Ǒ */
	{ 0x01d2, 'o', CARON }, { 0x01d3, 'U', CARON }, /* ǒ Ǔ */
	{ 0x01d4, 'u', CARON }, { 0x01d5, 0x00dc, MACRON }, /* ǔ Ǖ */
	{ 0x01d6, 0x00fc, MACRON }, { 0x01d7, 0x00dc, ACUTE }, /* ǖ Ǘ */
	{ 0x01d8, 0x00fc, ACUTE }, { 0x01d9, 0x00dc, CARON }, /* ǘ Ǚ */
	{ 0x01da, 0x00fc, CARON }, { 0x01db, 0x00dc, GRAVE }, /* ǚ Ǜ */
	{ 0x01dc, 0x00fc, GRAVE }, { 0x01de, 0x00c4, MACRON }, /* ǜ Ǟ */
	{ 0x01df, 0x00e4, MACRON }, { 0x01e0, 0x0226, MACRON }, /* ǟ Ǡ */
	{ 0x01e1, 0x0227, MACRON }, { 0x01e2, 0x00c6, MACRON }, /* ǡ Ǣ */
	{ 0x01e3, 0x00e6, MACRON }, { 0x01e6, 'G', CARON }, /* ǣ Ǧ */
	{ 0x01e7, 'g', CARON }, { 0x01e8, 'K', CARON }, /* ǧ Ǩ */
	{ 0x01e9, 'k', CARON }, { 0x01ea, 'O', OGONEK }, /* ǩ Ǫ */
	{ 0x01eb, 'o', OGONEK }, { 0x01ec, 0x01ea, MACRON }, /* ǫ Ǭ */
	{ 0x01ed, 0x01eb, MACRON }, { 0x01ee, 0x01b7, CARON }, /* ǭ Ǯ */
	{ 0x01ef, 0x0292, CARON }, { 0x01f0, 'j', CARON }, /* ǯ ǰ */
	{ 0x01f4, 'G', ACUTE }, { 0x01f5, 'g', ACUTE }, /* Ǵ ǵ */
	{ 0x01f8, 'N', GRAVE }, { 0x01f9, 'n', GRAVE }, /* Ǹ ǹ */
	{ 0x01fa, 0x00c5, ACUTE }, { 0x01fb, 0x00e5, ACUTE }, /* Ǻ ǻ */
	{ 0x01fc, 0x00c6, ACUTE }, { 0x01fd, 0x00e6, ACUTE }, /* Ǽ ǽ */
	{ 0x01fe, 0x00d8, ACUTE }, { 0x01ff, 0x00f8, ACUTE }, /* Ǿ ǿ */
	{ 0x0200, 'A', DOUBLE_GRAVE }, { 0x0201, 'a', DOUBLE_GRAVE }, /* Ȁ ȁ */
	{ 0x0202, 'A', INVERTED_BREVE }, { 0x0203, 'a', INVERTED_BREVE }, /* Ȃ ȃ */
	{ 0x0204, 'E', DOUBLE_GRAVE }, { 0x0205, 'e', DOUBLE_GRAVE }, /* Ȅ ȅ */
	{ 0x0206, 'E', INVERTED_BREVE }, { 0x0207, 'e', INVERTED_BREVE }, /* Ȇ ȇ */
	{ 0x0208, 'I', DOUBLE_GRAVE }, { 0x0209, 'i', DOUBLE_GRAVE }, /* Ȉ ȉ */
	{ 0x020a, 'I', INVERTED_BREVE }, { 0x020b, 'i', INVERTED_BREVE }, /* Ȋ ȋ */
	{ 0x020c, 'O', DOUBLE_GRAVE }, { 0x020d, 'o', DOUBLE_GRAVE }, /* Ȍ ȍ */
	{ 0x020e, 'O', INVERTED_BREVE }, { 0x020f, 'o', INVERTED_BREVE }, /* Ȏ ȏ */
	{ 0x0210, 'R', DOUBLE_GRAVE }, { 0x0211, 'r', DOUBLE_GRAVE }, /* Ȑ ȑ */
	{ 0x0212, 'R', INVERTED_BREVE }, { 0x0213, 'r', INVERTED_BREVE }, /* Ȓ ȓ */
	{ 0x0214, 'U', DOUBLE_GRAVE }, { 0x0215, 'u', DOUBLE_GRAVE }, /* Ȕ ȕ */
	{ 0x0216, 'U', INVERTED_BREVE }, { 0x0217, 'u', INVERTED_BREVE }, /* Ȗ ȗ */
	{ 0x0218, 'S', COMMA_BELOW }, { 0x0219, 's', COMMA_BELOW }, /* Ș ș */
	{ 0x021a, 'T', COMMA_BELOW }, { 0x021b, 't', COMMA_BELOW }, /* Ț ț */
	{ 0x021e, 'H', CARON }, { 0x021f, 'h', CARON }, /* Ȟ ȟ */
	{ 0x0226, 'A', DOT_ABOVE }, { 0x0227, 'a', DOT_ABOVE }, /* Ȧ ȧ */
	{ 0x0228, 'E', CEDILLA }, { 0x0229, 'e', CEDILLA }, /* Ȩ ȩ */
	{ 0x022a, 0x00d6, MACRON }, { 0x022b, 0x00f6, MACRON }, /* Ȫ ȫ */
	{ 0x022c, 0x00d5, MACRON }, { 0x022d, 0x00f5, MACRON }, /* Ȭ ȭ */
	{ 0x022e, 'O', DOT_ABOVE }, { 0x022f, 'o', DOT_ABOVE }, /* Ȯ ȯ */
	{ 0x0230, 0x022e, MACRON }, { 0x0231, 0x022f, MACRON }, /* Ȱ ȱ */
	{ 0x0232, 'Y', MACRON }, { 0x0233, 'y', MACRON }, /* Ȳ ȳ */
	{ 0x0385, 0x00a8, ACUTE }, { 0x0386, 0x0391, ACUTE }, /* ΅ Ά */
	{ 0x0388, 0x0395, ACUTE }, { 0x0389, 0x0397, ACUTE }, /* Έ Ή */
	{ 0x038a, 0x0399, ACUTE }, { 0x038c, 0x039f, ACUTE }, /* Ί Ό */
	{ 0x038e, 0x03a5, ACUTE }, { 0x038f, 0x03a9, ACUTE }, /* Ύ Ώ */
	{ 0x0390, 0x03ca, ACUTE }, { 0x03aa, 0x0399, DIAERESIS }, /* ΐ Ϊ */
	{ 0x03ab, 0x03a5, DIAERESIS }, { 0x03ac, 0x03b1, ACUTE }, /* Ϋ ά */
	{ 0x03ad, 0x03b5, ACUTE }, { 0x03ae, 0x03b7, ACUTE }, /* έ ή */
	{ 0x03af, 0x03b9, ACUTE }, { 0x03b0, 0x03cb, ACUTE }, /* ί ΰ */
	{ 0x03ca, 0x03b9, DIAERESIS }, { 0x03cb, 0x03c5, DIAERESIS }, /* ϊ ϋ */
	{ 0x03cc, 0x03bf, ACUTE }, { 0x03cd, 0x03c5, ACUTE }, /* ό ύ */
	{ 0x03ce, 0x03c9, ACUTE }, { 0x03d3, 0x03d2, ACUTE }, /* ώ ϓ */
	{ 0x03d4, 0x03d2, DIAERESIS }, { 0x0400, 0x0415, GRAVE }, /* ϔ Ѐ */
	{ 0x0401, 0x0415, DIAERESIS }, { 0x0403, 0x0413, ACUTE }, /* Ё Ѓ */
	{ 0x0407, 0x0406, DIAERESIS }, { 0x040c, 0x041a, ACUTE }, /* Ї Ќ */
	{ 0x040d, 0x0418, GRAVE }, { 0x040e, 0x0423, BREVE }, /* Ѝ Ў */
	{ 0x0419, 0x0418, BREVE }, { 0x0439, 0x0438, BREVE }, /* Й й */
	{ 0x0450, 0x0435, GRAVE }, { 0x0451, 0x0435, DIAERESIS }, /* ѐ ё */
	{ 0x0453, 0x0433, ACUTE }, { 0x0457, 0x0456, DIAERESIS }, /* ѓ ї */
	{ 0x045c, 0x043a, ACUTE }, { 0x045d, 0x0438, GRAVE }, /* ќ ѝ */
	{ 0x045e, 0x0443, BREVE }, { 0x0476, 0x0474, DOUBLE_GRAVE }, /* ў Ѷ */
	{ 0x0477, 0x0475, DOUBLE_GRAVE }, { 0x04c1, 0x0416, BREVE }, /* ѷ Ӂ */
	{ 0x04c2, 0x0436, BREVE }, { 0x04d0, 0x0410, BREVE }, /* ӂ Ӑ */
	{ 0x04d1, 0x0430, BREVE }, { 0x04d2, 0x0410, DIAERESIS }, /* ӑ Ӓ */
	{ 0x04d3, 0x0430, DIAERESIS }, { 0x04d6, 0x0415, BREVE }, /* ӓ Ӗ */
	{ 0x04d7, 0x0435, BREVE }, { 0x04da, 0x04d8, DIAERESIS }, /* ӗ Ӛ */
	{ 0x04db, 0x04d9, DIAERESIS }, { 0x04dc, 0x0416, DIAERESIS }, /* ӛ Ӝ */
	{ 0x04dd, 0x0436, DIAERESIS }, { 0x04de, 0x0417, DIAERESIS }, /* ӝ Ӟ */
	{ 0x04df, 0x0437, DIAERESIS }, { 0x04e2, 0x0418, MACRON }, /* ӟ Ӣ */
	{ 0x04e3, 0x0438, MACRON }, { 0x04e4, 0x0418, DIAERESIS }, /* ӣ Ӥ */
	{ 0x04e5, 0x0438, DIAERESIS }, { 0x04e6, 0x041e, DIAERESIS }, /* ӥ Ӧ */
	{ 0x04e7, 0x043e, DIAERESIS }, { 0x04ea, 0x04e8, DIAERESIS }, /* ӧ Ӫ */
	{ 0x04eb, 0x04e9, DIAERESIS }, { 0x04ec, 0x042d, DIAERESIS }, /* ӫ Ӭ */
	{ 0x04ed, 0x044d, DIAERESIS }, { 0x04ee, 0x0423, MACRON }, /* ӭ Ӯ */
	{ 0x04ef, 0x0443, MACRON }, { 0x04f0, 0x0423, DIAERESIS }, /* ӯ Ӱ */
	{ 0x04f1, 0x0443, DIAERESIS }, { 0x04f2, 0x0423, DOUBLE_ACUTE }, /* ӱ Ӳ */
	{ 0x04f3, 0x0443, DOUBLE_ACUTE }, { 0x04f4, 0x0427, DIAERESIS }, /* ӳ Ӵ */
	{ 0x04f5, 0x0447, DIAERESIS }, { 0x04f8, 0x042b, DIAERESIS }, /* ӵ Ӹ */
	{ 0x04f9, 0x044b, DIAERESIS }, { 0x1e00, 'A', RING_BELOW }, /* ӹ Ḁ */
	{ 0x1e01, 'a', RING_BELOW }, { 0x1e02, 'B', DOT_ABOVE }, /* ḁ Ḃ */
	{ 0x1e03, 'b', DOT_ABOVE }, { 0x1e04, 'B', DOT_BELOW }, /* ḃ Ḅ */
	{ 0x1e05, 'b', DOT_BELOW }, { 0x1e06, 'B', MACRON_BELOW }, /* ḅ Ḇ */
	{ 0x1e07, 'b', MACRON_BELOW }, { 0x1e08, 0x00c7, ACUTE }, /* ḇ Ḉ */
	{ 0x1e09, 0x00e7, ACUTE }, { 0x1e0a, 'D', DOT_ABOVE }, /* ḉ Ḋ */
	{ 0x1e0b, 'd', DOT_ABOVE }, { 0x1e0c, 'D', DOT_BELOW }, /* ḋ Ḍ */
	{ 0x1e0d, 'd', DOT_BELOW }, { 0x1e0e, 'D', MACRON_BELOW }, /* ḍ Ḏ */
	{ 0x1e0f, 'd', MACRON_BELOW }, { 0x1e10, 'D', CEDILLA }, /* ḏ Ḑ */
	{ 0x1e11, 'd', CEDILLA }, { 0x1e12, 'D', CIRCUMFLEX_BELOW }, /* ḑ Ḓ */
	{ 0x1e13, 'd', CIRCUMFLEX_BELOW }, { 0x1e14, 0x0112, GRAVE }, /* ḓ Ḕ */
	{ 0x1e15, 0x0113, GRAVE }, { 0x1e16, 0x0112, ACUTE }, /* ḕ Ḗ */
	{ 0x1e17, 0x0113, ACUTE }, { 0x1e18, 'E', CIRCUMFLEX_BELOW }, /* ḗ Ḙ */
	{ 0x1e19, 'e', CIRCUMFLEX_BELOW }, { 0x1e1a, 'E', TILDE_BELOW }, /* ḙ Ḛ */
	{ 0x1e1b, 'e', TILDE_BELOW }, { 0x1e1c, 0x0228, BREVE }, /* ḛ Ḝ */
	{ 0x1e1d, 0x0229, BREVE }, { 0x1e1e, 'F', DOT_ABOVE }, /* ḝ Ḟ */
	{ 0x1e1f, 'f', DOT_ABOVE }, { 0x1e20, 'G', MACRON }, /* ḟ Ḡ */
	{ 0x1e21, 'g', MACRON }, { 0x1e22, 'H', DOT_ABOVE }, /* ḡ Ḣ */
	{ 0x1e23, 'h', DOT_ABOVE }, { 0x1e24, 'H', DOT_BELOW }, /* ḣ Ḥ */
	{ 0x1e25, 'h', DOT_BELOW }, { 0x1e26, 'H', DIAERESIS }, /* ḥ Ḧ */
	{ 0x1e27, 'h', DIAERESIS }, { 0x1e28, 'H', CEDILLA }, /* ḧ Ḩ */
	{ 0x1e29, 'h', CEDILLA }, { 0x1e2a, 'H', BREVE_BELOW }, /* ḩ Ḫ */
	{ 0x1e2b, 'h', BREVE_BELOW }, { 0x1e2c, 'I', TILDE_BELOW }, /* ḫ Ḭ */
	{ 0x1e2d, 'i', TILDE_BELOW }, { 0x1e2e, 0x00cf, ACUTE }, /* ḭ Ḯ */
	{ 0x1e2f, 0x00ef, ACUTE }, { 0x1e30, 'K', ACUTE }, /* ḯ Ḱ */
	{ 0x1e31, 'k', ACUTE }, { 0x1e32, 'K', DOT_BELOW }, /* ḱ Ḳ */
	{ 0x1e33, 'k', DOT_BELOW }, { 0x1e34, 'K', MACRON_BELOW }, /* ḳ Ḵ */
	{ 0x1e35, 'k', MACRON_BELOW }, { 0x1e36, 'L', DOT_BELOW }, /* ḵ Ḷ */
	{ 0x1e37, 'l', DOT_BELOW }, { 0x1e38, 0x1e36, MACRON }, /* ḷ Ḹ */
	{ 0x1e39, 0x1e37, MACRON }, { 0x1e3a, 'L', MACRON_BELOW }, /* ḹ Ḻ */
	{ 0x1e3b, 'l', MACRON_BELOW }, { 0x1e3c, 'L', CIRCUMFLEX_BELOW }, /* ḻ Ḽ */
	{ 0x1e3d, 'l', CIRCUMFLEX_BELOW }, { 0x1e3e, 'M', ACUTE }, /* ḽ Ḿ */
	{ 0x1e3f, 'm', ACUTE }, { 0x1e40, 'M', DOT_ABOVE }, /* ḿ Ṁ */
	{ 0x1e41, 'm', DOT_ABOVE }, { 0x1e42, 'M', DOT_BELOW }, /* ṁ Ṃ */
	{ 0x1e43, 'm', DOT_BELOW }, { 0x1e44, 'N', DOT_ABOVE }, /* ṃ Ṅ */
	{ 0x1e45, 'n', DOT_ABOVE }, { 0x1e46, 'N', DOT_BELOW }, /* ṅ Ṇ */
	{ 0x1e47, 'n', DOT_BELOW }, { 0x1e48, 'N', MACRON_BELOW }, /* ṇ Ṉ */
	{ 0x1e49, 'n', MACRON_BELOW }, { 0x1e4a, 'N', CIRCUMFLEX_BELOW }, /* ṉ Ṋ */
	{ 0x1e4b, 'n', CIRCUMFLEX_BELOW }, { 0x1e4c, 0x00d5, ACUTE }, /* ṋ Ṍ */
	{ 0x1e4d, 0x00f5, ACUTE }, { 0x1e4e, 0x00d5, DIAERESIS }, /* ṍ Ṏ */
	{ 0x1e4f, 0x00f5, DIAERESIS }, { 0x1e50, 0x014c, GRAVE }, /* ṏ Ṑ */
	{ 0x1e51, 0x014d, GRAVE }, { 0x1e52, 0x014c, ACUTE }, /* ṑ Ṓ */
	{ 0x1e53, 0x014d, ACUTE }, { 0x1e54, 'P', ACUTE }, /* ṓ Ṕ */
	{ 0x1e55, 'p', ACUTE }, { 0x1e56, 'P', DOT_ABOVE }, /* ṕ Ṗ */
	{ 0x1e57, 'p', DOT_ABOVE }, { 0x1e58, 'R', DOT_ABOVE }, /* ṗ Ṙ */
	{ 0x1e59, 'r', DOT_ABOVE }, { 0x1e5a, 'R', DOT_BELOW }, /* ṙ Ṛ */
	{ 0x1e5b, 'r', DOT_BELOW }, { 0x1e5c, 0x1e5a, MACRON }, /* ṛ Ṝ */
	{ 0x1e5d, 0x1e5b, MACRON }, { 0x1e5e, 'R', MACRON_BELOW }, /* ṝ Ṟ */
	{ 0x1e5f, 'r', MACRON_BELOW }, { 0x1e60, 'S', DOT_ABOVE }, /* ṟ Ṡ */
	{ 0x1e61, 's', DOT_ABOVE }, { 0x1e62, 'S', DOT_BELOW }, /* ṡ Ṣ */
	{ 0x1e63, 's', DOT_BELOW }, { 0x1e64, 0x015a, DOT_ABOVE }, /* ṣ Ṥ */
	{ 0x1e65, 0x015b, DOT_ABOVE }, { 0x1e66, 0x0160, DOT_ABOVE }, /* ṥ Ṧ */
	{ 0x1e67, 0x0161, DOT_ABOVE }, { 0x1e68, 0x1e62, DOT_ABOVE }, /* ṧ Ṩ */
	{ 0x1e69, 0x1e63, DOT_ABOVE }, { 0x1e6a, 'T', DOT_ABOVE }, /* ṩ Ṫ */
	{ 0x1e6b, 't', DOT_ABOVE }, { 0x1e6c, 'T', DOT_BELOW }, /* ṫ Ṭ */
	{ 0x1e6d, 't', DOT_BELOW }, { 0x1e6e, 'T', MACRON_BELOW }, /* ṭ Ṯ */
	{ 0x1e6f, 't', MACRON_BELOW }, { 0x1e70, 'T', CIRCUMFLEX_BELOW }, /* ṯ Ṱ */
	{ 0x1e71, 't', CIRCUMFLEX_BELOW }, { 0x1e72, 'U', DIAERESIS_BELOW }, /* ṱ Ṳ */
	{ 0x1e73, 'u', DIAERESIS_BELOW }, { 0x1e74, 'U', TILDE_BELOW }, /* ṳ Ṵ */
	{ 0x1e75, 'u', TILDE_BELOW }, { 0x1e76, 'U', CIRCUMFLEX_BELOW }, /* ṵ Ṷ */
	{ 0x1e77, 'u', CIRCUMFLEX_BELOW }, { 0x1e78, 0x0168, ACUTE }, /* ṷ Ṹ */
	{ 0x1e79, 0x0169, ACUTE }, { 0x1e7a, 0x016a, DIAERESIS }, /* ṹ Ṻ */
	{ 0x1e7b, 0x016b, DIAERESIS }, { 0x1e7c, 'V', TILDE }, /* ṻ Ṽ */
	{ 0x1e7d, 'v', TILDE }, { 0x1e7e, 'V', DOT_BELOW }, /* ṽ Ṿ */
	{ 0x1e7f, 'v', DOT_BELOW }, { 0x1e80, 'W', GRAVE }, /* ṿ Ẁ */
	{ 0x1e81, 'w', GRAVE }, { 0x1e82, 'W', ACUTE }, /* ẁ Ẃ */
	{ 0x1e83, 'w', ACUTE }, { 0x1e84, 'W', DIAERESIS }, /* ẃ Ẅ */
	{ 0x1e85, 'w', DIAERESIS }, { 0x1e86, 'W', DOT_ABOVE }, /* ẅ Ẇ */
	{ 0x1e87, 'w', DOT_ABOVE }, { 0x1e88, 'W', DOT_BELOW }, /* ẇ Ẉ */
	{ 0x1e89, 'w', DOT_BELOW }, { 0x1e8a, 'X', DOT_ABOVE }, /* ẉ Ẋ */
	{ 0x1e8b, 'x', DOT_ABOVE }, { 0x1e8c, 'X', DIAERESIS }, /* ẋ Ẍ */
	{ 0x1e8d, 'x', DIAERESIS }, { 0x1e8e, 'Y', DOT_ABOVE }, /* ẍ Ẏ */
	{ 0x1e8f, 'y', DOT_ABOVE }, { 0x1e90, 'Z', CIRCUMFLEX }, /* ẏ Ẑ */
	{ 0x1e91, 'z', CIRCUMFLEX }, { 0x1e92, 'Z', DOT_BELOW }, /* ẑ Ẓ */
	{ 0x1e93, 'z', DOT_BELOW }, { 0x1e94, 'Z', MACRON_BELOW }, /* ẓ Ẕ */
	{ 0x1e95, 'z', MACRON_BELOW }, { 0x1e96, 'h', MACRON_BELOW }, /* ẕ ẖ */
	{ 0x1e97, 't', DIAERESIS }, { 0x1e98, 'w', RING_ABOVE }, /* ẗ ẘ */
	{ 0x1e99, 'y', RING_ABOVE }, { 0x1e9b, 0x017f, DOT_ABOVE }, /* ẙ ẛ */
	{ 0x1ea0, 'A', DOT_BELOW }, { 0x1ea1, 'a', DOT_BELOW }, /* Ạ ạ */
	{ 0x1ea2, 'A', HOOK_ABOVE }, { 0x1ea3, 'a', HOOK_ABOVE }, /* Ả ả */
	{ 0x1ea4, 0x00c2, ACUTE }, { 0x1ea5, 0x00e2, ACUTE }, /* Ấ ấ */
	{ 0x1ea6, 0x00c2, GRAVE }, { 0x1ea7, 0x00e2, GRAVE }, /* Ầ ầ */
	{ 0x1ea8, 0x00c2, HOOK_ABOVE }, { 0x1ea9, 0x00e2, HOOK_ABOVE }, /* Ẩ ẩ */
	{ 0x1eaa, 0x00c2, TILDE }, { 0x1eab, 0x00e2, TILDE }, /* Ẫ ẫ */
	{ 0x1eac, 0x1ea0, CIRCUMFLEX }, { 0x1ead, 0x1ea1, CIRCUMFLEX }, /* Ậ ậ */
	{ 0x1eae, 0x0102, ACUTE }, { 0x1eaf, 0x0103, ACUTE }, /* Ắ ắ */
	{ 0x1eb0, 0x0102, GRAVE }, { 0x1eb1, 0x0103, GRAVE }, /* Ằ ằ */
	{ 0x1eb2, 0x0102, HOOK_ABOVE }, { 0x1eb3, 0x0103, HOOK_ABOVE }, /* Ẳ ẳ */
	{ 0x1eb4, 0x0102, TILDE }, { 0x1eb5, 0x0103, TILDE }, /* Ẵ ẵ */
	{ 0x1eb6, 0x1ea0, BREVE }, { 0x1eb7, 0x1ea1, BREVE }, /* Ặ ặ */
	{ 0x1eb8, 'E', DOT_BELOW }, { 0x1eb9, 'e', DOT_BELOW }, /* Ẹ ẹ */
	{ 0x1eba, 'E', HOOK_ABOVE }, { 0x1ebb, 'e', HOOK_ABOVE }, /* Ẻ ẻ */
	{ 0x1ebc, 'E', TILDE }, { 0x1ebd, 'e', TILDE }, /* Ẽ ẽ */
	{ 0x1ebe, 0x00ca, ACUTE }, { 0x1ebf, 0x00ea, ACUTE }, /* Ế ế */
	{ 0x1ec0, 0x00ca, GRAVE }, { 0x1ec1, 0x00ea, GRAVE }, /* Ề ề */
	{ 0x1ec2, 0x00ca, HOOK_ABOVE }, { 0x1ec3, 0x00ea, HOOK_ABOVE }, /* Ể ể */
	{ 0x1ec4, 0x00ca, TILDE }, { 0x1ec5, 0x00ea, TILDE }, /* Ễ ễ */
	{ 0x1ec6, 0x1eb8, CIRCUMFLEX }, { 0x1ec7, 0x1eb9, CIRCUMFLEX }, /* Ệ ệ */
	{ 0x1ec8, 'I', HOOK_ABOVE }, { 0x1ec9, 'i', HOOK_ABOVE }, /* Ỉ ỉ */
	{ 0x1eca, 'I', DOT_BELOW }, { 0x1ecb, 'i', DOT_BELOW }, /* Ị ị */
	{ 0x1ecc, 'O', DOT_BELOW }, { 0x1ecd, 'o', DOT_BELOW }, /* Ọ ọ */
	{ 0x1ece, 'O', HOOK_ABOVE }, { 0x1ecf, 'o', HOOK_ABOVE }, /* Ỏ ỏ */
	{ 0x1ed0, 0x00d4, ACUTE }, { 0x1ed1, 0x00f4, ACUTE }, /* Ố ố */
	{ 0x1ed2, 0x00d4, GRAVE }, { 0x1ed3, 0x00f4, GRAVE }, /* Ồ ồ */
	{ 0x1ed4, 0x00d4, HOOK_ABOVE }, { 0x1ed5, 0x00f4, HOOK_ABOVE }, /* Ổ ổ */
	{ 0x1ed6, 0x00d4, TILDE }, { 0x1ed7, 0x00f4, TILDE }, /* Ỗ ỗ */
	{ 0x1ed8, 0x1ecc, CIRCUMFLEX }, { 0x1ed9, 0x1ecd, CIRCUMFLEX }, /* Ộ ộ */
	{ 0x1eda, 0x01a0, ACUTE }, { 0x1edb, 0x01a1, ACUTE }, /* Ớ ớ */
	{ 0x1edc, 0x01a0, GRAVE }, { 0x1edd, 0x01a1, GRAVE }, /* Ờ ờ */
	{ 0x1ede, 0x01a0, HOOK_ABOVE }, { 0x1edf, 0x01a1, HOOK_ABOVE }, /* Ở ở */
	{ 0x1ee0, 0x01a0, TILDE }, { 0x1ee1, 0x01a1, TILDE }, /* Ỡ ỡ */
	{ 0x1ee2, 0x01a0, DOT_BELOW }, { 0x1ee3, 0x01a1, DOT_BELOW }, /* Ợ ợ */
	{ 0x1ee4, 'U', DOT_BELOW }, { 0x1ee5, 'u', DOT_BELOW }, /* Ụ ụ */
	{ 0x1ee6, 'U', HOOK_ABOVE }, { 0x1ee7, 'u', HOOK_ABOVE }, /* Ủ ủ */
	{ 0x1ee8, 0x01af, ACUTE }, { 0x1ee9, 0x01b0, ACUTE }, /* Ứ ứ */
	{ 0x1eea, 0x01af, GRAVE }, { 0x1eeb, 0x01b0, GRAVE }, /* Ừ ừ */
	{ 0x1eec, 0x01af, HOOK_ABOVE }, { 0x1eed, 0x01b0, HOOK_ABOVE }, /* Ử ử */
	{ 0x1eee, 0x01af, TILDE }, { 0x1eef, 0x01b0, TILDE }, /* Ữ ữ */
	{ 0x1ef0, 0x01af, DOT_BELOW }, { 0x1ef1, 0x01b0, DOT_BELOW }, /* Ự ự */
	{ 0x1ef2, 'Y', GRAVE }, { 0x1ef3, 'y', GRAVE }, /* Ỳ ỳ */
	{ 0x1ef4, 'Y', DOT_BELOW }, { 0x1ef5, 'y', DOT_BELOW }, /* Ỵ ỵ */
	{ 0x1ef6, 'Y', HOOK_ABOVE }, { 0x1ef7, 'y', HOOK_ABOVE }, /* Ỷ ỷ */
	{ 0x1ef8, 'Y', TILDE }, { 0x1ef9, 'y', TILDE }, /* Ỹ ỹ */
	{ 0x2260, '=', SLASH }, /* ≠ */
};

static int compare_precomposed(const void *key, const void *element)
{
	const struct precomposed *pair = element;
	const u32 character = *(const u32 *)key;

	return character < pair->character ? -1 : character > pair->character;
}

static const struct precomposed *decompose(u32 character)
{
	return bsearch(&character, pairs, ARRAY_SIZE(pairs), sizeof(*pairs), compare_precomposed);
}

/* No ROM has the Latin letters beyond Latin-1. Without the font, the bare letter reads better. */
static bool can_be_shown(u32 character)
{
	return ST7066U_HAS_FONT || !(character >> 8 == 0x01 || character >> 8 == 0x02 ||
				     character >> 8 == 0x1e);
}

/* Decomposed text is rare, so a slow search is better than a second table sorted by letter. */
static u32 compose(u32 letter, u32 mark)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pairs); i++)
		if (pairs[i].letter == letter && pairs[i].mark == mark)
			return can_be_shown(pairs[i].character) ? pairs[i].character : 0;
	return 0;
}

u32 st7066u_unicode_compose(u32 letter, u32 mark)
{
	const struct precomposed *pair;
	u32 character;

	if (mark < GRAVE || mark > SLASH)
		return 0;
	character = compose(letter, mark);
	if (character)
		return character;

	/* Vietnamese is typed as ê and a dot, where Unicode has ẹ and a circumflex. */
	pair = decompose(letter);
	return pair ? compose(compose(pair->letter, mark), pair->mark) : 0;
}

u32 st7066u_unicode_without_mark(u32 character)
{
	const struct precomposed *pair = decompose(character);

	return pair ? pair->letter : 0;
}
