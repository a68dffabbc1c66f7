// SPDX-License-Identifier: GPL-2.0
/* sendfile() and splice() act as write(), on each node. */

#include <sys/sendfile.h>
#include <sys/socket.h>

#include "harness/glass.h"

static const char *const nodes[] = { "/dev/lcd0", "/dev/lcd", "/dev/ttyLCD0" };

static int open_node(unsigned int index)
{
	if (strstr(nodes[index], "tty"))
		needs_option("TTY");
	return open(nodes[index], O_WRONLY | O_NOCTTY);
}

TEST_EACH(TIMED | CHECKED, sendfile_from_a_file, ARRAY_SIZE(nodes))
{
	const struct rig *rig = RIG();
	const char *text = format("%s\e[2J\e[Hfrom a\nfile", repeat("old text\n", 2000));
	const int node = open_node(variant);
	const int file = open("/tmp/text", O_RDWR | O_CREAT | O_TRUNC, 0600);
	off_t offset = 0;

	put(file, text);
	expect_equal(sendfile(node, file, &offset, 1 << 20), strlen(text));
	expect_glass(rig, "from a|file");
}

/* Go's io.Copy() goes through a pipe like this. */
TEST_EACH(TIMED, splice_from_a_socket, ARRAY_SIZE(nodes))
{
	static const char *const pieces[] = { "old\e[2", "J\e[Hfrom a\n", "socket" };
	const struct rig *rig = RIG();
	const int node = open_node(variant);
	int sockets[2], ends[2];

	expect_ok(socketpair(AF_UNIX, SOCK_STREAM, 0, sockets));
	expect_ok(pipe(ends));
	for (unsigned int i = 0; i < ARRAY_SIZE(pieces); i++) {
		const size_t length = strlen(pieces[i]);

		put(sockets[0], pieces[i]);
		expect_equal(splice(sockets[1], NULL, ends[1], NULL, 4096, 0), length);
		expect_equal(splice(ends[0], NULL, node, NULL, length, SPLICE_F_NONBLOCK), length);
	}
	expect_glass(rig, "from a|socket");
}
