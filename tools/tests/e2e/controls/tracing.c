// SPDX-License-Identifier: GPL-2.0
/* The driver's tracepoints, and what the kernel's own say about its use of memory. */

#include "harness/glass.h"

#define TRACING	"/sys/kernel/debug/tracing/"

static void trace_events(const char *events)
{
	expect_ok(write_file(TRACING "tracing_on", "0"));
	expect_equal(shell(format("echo '%s' > " TRACING "set_event", events)), 0);
	close(open(TRACING "trace", O_WRONLY | O_TRUNC));
	expect_ok(write_file(TRACING "tracing_on", "1"));
}

static char *stop_tracing(void)
{
	expect_ok(write_file(TRACING "tracing_on", "0"));
	expect_equal(shell("cd " TRACING " && : > set_event && : > set_event_pid"), 0);
	return read_file(TRACING "trace");
}

TEST_IN(CHECKED, transfers_and_repaints_are_traced)
{
	const struct rig *rig = RIG(.reads = true);
	const char *trace;

	trace_events("st7066u:*");
	put(rig->lcd, "\e[2;3HA");
	expect_glass(rig, "|  A");
	set_attribute(rig, "oscillator_hz", "150000");
	expect_glass(rig, "|  A");

	trace = stop_tracing();
	expect(strstr(trace, "st7066u_write: lcd0 controller=0 rs=0 byte=c2"));
	expect(strstr(trace, "st7066u_write: lcd0 controller=0 rs=1 byte=41"));
	expect(strstr(trace, "st7066u_repaint: lcd0 bytes=2 error=0"));
	expect(strstr(trace, "st7066u_read: lcd0 controller=0 rs=1 byte=41"));
	expect(strstr(trace, "st7066u_repair: lcd0 damaged=0 oscillator_hz=150000"));
}

struct usage {
	long peak;
	long kept;
};

/* What one write() to @file allocates, counting kmalloc()'s rounding up. */
static struct usage memory_for(int file, const void *bytes, size_t count)
{
	static struct { unsigned long long address; long size; } blocks[4096];
	struct usage usage = {};
	unsigned int used = 0;

	expect_ok(write_file(TRACING "set_event_pid", format("%d\n", getpid())));
	trace_events("kmem:kmalloc kmem:kfree kmem:kmem_cache_alloc kmem:kmem_cache_free");
	expect_equal(write(file, bytes, count), count);

	for (char *line = strtok(stop_tracing(), "\n"); line; line = strtok(NULL, "\n")) {
		const char *address = strstr(line, " ptr="), *size = strstr(line, " bytes_req=");
		const unsigned long long block = address ? strtoull(address + 5, NULL, 16) : 0;
		long bytes = size ? atol(size + strlen(" bytes_req=")) : 0;

		/* Not the debuggers' own records, nor the reserve that all ID allocators share. */
		if (strstr(line, "=__alloc_object") || strstr(line, "=mem_pool_alloc") ||
		    strstr(line, "fill_pool") || strstr(line, "=radix_tree_"))
			continue;
		while (strstr(line, " kmalloc:") && bytes & (bytes - 1))
			bytes += bytes & -bytes;
		for (unsigned int i = 0; i < used && !size; i++) {
			if (blocks[i].address == block) {
				usage.kept -= blocks[i].size;
				blocks[i].size = 0;
			}
		}
		if (size) {
			expect(used < ARRAY_SIZE(blocks));
			blocks[used].address = block;
			blocks[used++].size = bytes;
			usage.kept += bytes;
			usage.peak = usage.kept > usage.peak ? usage.kept : usage.peak;
		}
	}
	return usage;
}

TEST_IN(CHECKED, a_display_takes_under_48_kib)
{
	struct rig *rig = RIG(.columns = 40, .rows = 4, .two_enables = true, .wide = true);
	const int bind = open(format("%s/driver/bind", rig->device), O_WRONLY);
	const char *name = basename(rig->device);
	long kept;

	rig_unbind(rig);
	kept = memory_for(bind, name, strlen(name)).kept;
	printf("# a 40x4 display, with its nodes and attributes, takes %ld bytes\n", kept);

	/* Under PREEMPT_RT each spinlock is a whole mutex, and takes more memory. */
	if (strstr(read_file("/proc/version"), "PREEMPT_RT"))
		expect_within(kept, 4096, 56 * 1024 - 1);
	else
		expect_within(kept, 4096, 48 * 1024 - 1);
}

TEST_IN(CHECKED, a_long_write_takes_no_more_memory)
{
	const struct rig *rig = RIG();
	const char *bytes = memset(malloc(10 << 20), '\v', 10 << 20);
	const long small = memory_for(rig->lcd, bytes, 1 << 20).peak;

	expect_within(small, 4096, 16384);

	/* The trace also has the few bytes that stopping it takes, and what interrupts allocate. */
	expect_within(memory_for(rig->lcd, bytes, 10 << 20).peak, 4096, small + 2048);
}
