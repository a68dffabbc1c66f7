// SPDX-License-Identifier: GPL-2.0
/* The simulated boards under a driver that other people wrote for the real ones: LCDproc's. */

#include <signal.h>
#include <sys/wait.h>

#include "harness/glass.h"

/* LCDproc does not wait long enough for a slow controller, so it gets a typical one. */
#define TYPICAL_HZ	270000

#define PIPLATE	"ConnectionType=piplate\nPort=0x20\n"
#define PCF8574	"ConnectionType=i2c\nPort=0x27\nBacklightInvert=yes\n"		\
		"i2c_line_RS=0x01\ni2c_line_RW=0x02\ni2c_line_EN=0x04\n"	\
		"i2c_line_BL=0x08\ni2c_line_D4=0x10\ni2c_line_D5=0x20\n"	\
		"i2c_line_D6=0x40\ni2c_line_D7=0x80\n"

static pid_t start_lcdd(const struct rig *rig, const char *connection)
{
	FILE *file = fopen("/tmp/peer.conf", "w");

	fprintf(file, "[server]\nDriver=hd44780\nDriverPath=/usr/lib/" TRIPLET "/lcdproc/\n"
		"User=root\nHeartbeat=off\nBacklight=on\nReportLevel=1\n"
		"Hello=\"Hello from\"\nHello=\"  LCDproc\"\n"
		"[menu]\nMenuKey=Escape\nEnterKey=Enter\nUpKey=Up\nDownKey=Down\n"
		"[hd44780]\nDevice=%s\nSize=16x2\nBacklight=yes\n%s", wire_path(rig), connection);
	expect_ok(fclose(file));
	expect_equal(shell("ip link set lo up"), 0);
	return SPAWN(alarm(60); freopen("/dev/null", "w", stderr);
		     execl("/usr/sbin/LCDd", "LCDd", "-fc", "/tmp/peer.conf", NULL));
}

static void stop_lcdd(pid_t server)
{
	expect_ok(kill(server, SIGKILL));
	expect_ok(waitpid(server, NULL, 0));
}

static void expect_hello(const struct rig *rig)
{
	sleep_ms(6000);
	expect_text(glass_text(glass_now(rig)), "Hello from|  LCDproc");
	expect_equal(glass_now(rig).colour, 0xffffff);
}

/* It takes the expander to be in bank 0, so this also shows how our driver leaves it. */
TEST_IN(TIMED, lcdproc_drives_the_plate_after_us)
{
	struct rig *rig = RIG(.board = PANEL_PLATE, .hz = TYPICAL_HZ);
	pid_t server;

	put(rig->lcd, "ours\e[L-");
	rig_close(rig);
	rig_unbind(rig);
	server = start_lcdd(rig, PIPLATE "Keypad=yes\nKeyDirect_2=Escape\n");
	expect_hello(rig);

	/* LCDproc's key number 2 is the plate's Up, so Down must do nothing. */
	press_keys(rig, PANEL_KEY_DOWN);
	expect_hello(rig);
	press_keys(rig, PANEL_KEY_UP);
	sleep_ms(500);
	expect(strstr(glass_text(glass_now(rig)), "Options"));
	stop_lcdd(server);
	forgive(rig);

	expect_ok(rig_bind(rig));
	expect(rig_open(rig));
	expect_full_page(rig, 0);
	forgive(rig);
}

/* The plate's driver leaves out the pause after the first function set, so it gets a slow wire. */
TEST_EACH(TIMED, lcdproc_starts_a_fresh_board, 2)
{
	struct rig *rig = rig_build((struct wiring){ .board = variant ? PANEL_PLATE : PANEL_PCF8574,
						     .i2c_hz = variant ? 5000 : 100000,
						     .hz = TYPICAL_HZ, .no_node = true });
	pid_t server;

	rig_describe(rig);
	sleep_ms(50);
	server = start_lcdd(rig, variant ? PIPLATE : PCF8574);
	expect_hello(rig);
	stop_lcdd(server);

	/* One changes RS as it raises E; the other takes a PCF8574's pins to start low. */
	expect_only_broken(rig, variant ? PANEL_RULE_ADDRESS_SETUP : PANEL_RULE_ADDRESS_HOLD);
}
