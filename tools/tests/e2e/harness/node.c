// SPDX-License-Identifier: GPL-2.0

#include "node.h"

struct panel_build panel_for(const struct wiring *wiring)
{
	/* The lines are in no order, so that a driver which assumed one would fail. */
	struct panel_build build = {
		wiring->chip, wiring->hz, wiring->columns, wiring->rows, wiring->flags,
		{ 25, 24, 23, 22, 6, 13, 19, 26, 20, 16, 21, 5, 12 },
		wiring->link_wake_ns, wiring->board, boards[wiring->board].address,
		wiring->light, wiring->light_address, wiring->stranger_address,
	};

	if (!wiring->wide)
		memset(build.line, PANEL_UNWIRED, PANEL_DB4);
	if (!wiring->rw)
		build.line[PANEL_RW] = PANEL_UNWIRED;
	if (!wiring->two_enables)
		build.line[PANEL_E2] = PANEL_UNWIRED;
	if (wiring->no_light)
		build.line[PANEL_LED] = PANEL_UNWIRED;
	for (unsigned int i = 0; i < ARRAY_SIZE(port_pins) && wiring->port; i++)
		build.line[port_pins[i]] = wiring->port[i];
	return build;
}

/* A property for the pins from @first to @last, if any is wired. */
static char *pins(const struct wiring *wiring, const char *gpios, const char *port,
		  enum panel_pin first, enum panel_pin last)
{
	const char *chip = wiring->on_expander ? "&expander" : format("&panel%u", wiring->panel);
	const bool active_low = first == PANEL_LED && wiring->flags & PANEL_LED_ACTIVE_LOW;
	const bool native = wiring->board && !wiring->on_expander;
	const struct panel_build build = panel_for(wiring);
	const char *cells = "";

	/* A board as it is sold needs no pin map. The PCF8574's is spelt out, to test that. */
	if (native && wiring->board > PANEL_PCF8574 &&
	    wiring->port == boards[wiring->board].port && !active_low)
		return "";
	for (enum panel_pin pin = first; pin <= last; pin++)
		if (build.line[pin] != PANEL_UNWIRED)
			cells = native ? format("%s %u", cells, build.line[pin]) :
				format("%s %s %u %u", cells, chip, build.line[pin], active_low);
	if (!*cells)
		return "";
	return format("%s = <%s>; %s", native ? port : gpios, cells,
		      native && active_low ? "sitronix,backlight-active-low;" : "");
}

/* What an ST703x on SPI has beside that. */
static const char *serial_gpios(const struct wiring *wiring)
{
	const char *reset = format("reset-gpios = <&panel%u %u 1>;", wiring->panel,
				   PANEL_RESET_LINE);

	if (!wiring->spi_hz || !is_st703x(wiring->board))
		return "";
	return format("rs-gpios = <&panel%u %u 0>; %s", wiring->panel, *wiring->port,
		      wiring->flags & PANEL_RESET_ON_GPIO ? reset : "");
}

static const char *dimmers(const struct wiring *wiring)
{
	const char *light = format("<&panel%u 0 1000000 0>", wiring->panel);
	const char *v0 = format("<&panel%u 1 51000 0>", wiring->panel);

	if (wiring->pwm_gpio)
		return "pwms = <&dimmer 0 2000000 0>;";
	if (!(wiring->flags & PANEL_V0_ON_PWM))
		return wiring->flags & PANEL_LED_ON_PWM ? format("pwms = %s;", light) : "";
	if (!(wiring->flags & PANEL_LED_ON_PWM))
		return format("pwms = %s; pwm-names = \"contrast\";", v0);
	return format("pwms = %s, %s; pwm-names = \"contrast\", \"backlight\";", v0, light);
}

/* From the PCA9633's first output on. */
static const char *const colours[] = { "blue", "green", "red" };

static const char *light_names(const struct wiring *wiring)
{
	const char *names = "";

	if (!wiring->triggers)
		return "";
	for (unsigned int i = 0; i < ARRAY_SIZE(colours); i++)
		names = format("\"light%u-%s\"%s%s", wiring->panel, colours[i], i ? ", " : "",
			       names);
	return format("sitronix,backlight-triggers = %s;", names);
}

static const char *light_chip(const struct wiring *wiring)
{
	const char *leds = "";

	if (!wiring->triggers || wiring->no_node)
		return "";
	for (unsigned int i = 0; i < ARRAY_SIZE(colours); i++)
		leds = format("%s led@%u { reg = <%u>; linux,default-trigger = \"light%u-%s\"; };",
			      leds, i, i, wiring->panel, colours[i]);
	return format("leds@%x { reg = <%u>; compatible = \"nxp,pca9633\"; %s %s };",
		      wiring->light_address, wiring->light_address, ADDRESSED_CHILDREN, leds);
}

static const char *compatible_for(const struct wiring *wiring)
{
	static const char *const of_board[PANEL_BOARDS] = {
		[PANEL_MCP23008] = "sitronix,st7066u-mcp23008",
		[PANEL_MCP23017] = "sitronix,st7066u-mcp23017",
		[PANEL_PLATE] = "adafruit,rgb-lcd-plate",
		[PANEL_AIP31068] = "icore,aip31068",
		[PANEL_ST7032] = "sitronix,st7032",
		[PANEL_ST7036] = "sitronix,st7036",
		[PANEL_US2066] = "solomon,ssd1311",
		[PANEL_74HC595] = "sitronix,st7066u-74hc595",
		[PANEL_PIFACE] = "piface,control-and-display",
		[PANEL_ST7032_SPI] = "sitronix,st7032",
		[PANEL_ST7036_SPI] = "sitronix,st7036",
	};

	if (wiring->compatible)
		return wiring->compatible;
	if (wiring->kernel_driver)
		return "test,bound-by-hand";
	if (wiring->board == PANEL_AIP31068 && wiring->light && !wiring->triggers)
		return "seeed,grove-lcd-rgb";
	if (of_board[wiring->board] && !wiring->on_expander)
		return of_board[wiring->board];
	if (wiring->i2c_hz && !wiring->on_expander)
		return wiring->chip == PANEL_WS0010 ? "winstar,ws0010-pcf8574" :
						      "sitronix,st7066u-pcf8574";
	if (wiring->chip == PANEL_WS0010)
		return "winstar,ws0010";
	return wiring->chip == PANEL_KS0066U ? "samsung,ks0066u" : "sitronix,st7066u";
}

/*
 * Replace the properties that @overrides names. If that starts with a minus, they are only
 * removed.
 */
static char *overridden(char *properties, const char *overrides)
{
	for (char *name = strtok(strdup(overrides), ";"); name; name = strtok(NULL, ";")) {
		char *old;

		name += strspn(name, " -");
		name[strcspn(name, " =")] = '\0';
		old = *name ? strstr(properties, format(" %s =", name)) : NULL;
		if (old)
			memset(old, ' ', strcspn(old, ";") + 1);
	}
	return format("%s %s", properties, *overrides == '-' ? "" : overrides);
}

static char *properties_for(const struct wiring *wiring)
{
	const char *const properties[] = {
		format("compatible = \"%s\";", compatible_for(wiring)),
		format("display-width-chars = <%u>;", wiring->columns),
		format("display-height-chars = <%u>;", wiring->rows),
		pins(wiring, "data-gpios", "sitronix,data-pins", PANEL_DB0, PANEL_DB7),
		pins(wiring, "rs-gpios", "sitronix,rs-pin", PANEL_RS, PANEL_RS),
		pins(wiring, "rw-gpios", "sitronix,rw-pin", PANEL_RW, PANEL_RW),
		pins(wiring, "enable-gpios", "sitronix,enable-pins", PANEL_E, PANEL_E2),
		wiring->pwm_gpio ? "" :
		pins(wiring, "backlight-gpios", "sitronix,backlight-pin", PANEL_LED, PANEL_LED),
		serial_gpios(wiring),
		wiring->reads ? "sitronix,read-enable;" : "",
		wiring->flags & PANEL_SPLIT_ROW ? "sitronix,split-row;" : "",
		wiring->flags & PANEL_SWITCHED_SUPPLY ? "vdd-supply = <&vdd0>;" : "",
		!(wiring->flags & PANEL_FIVE_VOLTS) ? "" :
		is_st703x(wiring->board) ? "sitronix,no-booster;" : "solomon,five-volts;",
		dimmers(wiring),
		light_names(wiring),
	};
	char *all = "";

	for (unsigned int i = 0; i < ARRAY_SIZE(properties); i++)
		all = format("%s %s", all, properties[i]);
	return overridden(all, wiring->properties ?: "");
}

static const char *spi_speed(const struct wiring *wiring)
{
	return wiring->spi_hz ? format("spi-max-frequency = <%u>;", wiring->spi_hz) : "";
}

char *board_node(const struct wiring *wiring)
{
	const unsigned int address = boards[wiring->board].address;

	return format("display@%x { reg = <%u>; %s %s }; %s", address, address, spi_speed(wiring),
		      properties_for(wiring), light_chip(wiring));
}

static char *expander_node(const struct wiring *wiring)
{
	static const char *const properties[] = {
		[PANEL_PCF8574] = "compatible = \"nxp,pcf8574\";",
		[PANEL_MCP23008] = "compatible = \"microchip,mcp23008\";",
		[PANEL_MCP23017] = "compatible = \"microchip,mcp23017\";",
		[PANEL_PLATE] = "compatible = \"microchip,mcp23017\";",
		[PANEL_74HC595] = "compatible = \"fairchild,74hc595\"; registers-number = <1>;",
		[PANEL_PIFACE] =
			"compatible = \"microchip,mcp23s17\"; microchip,spi-present-mask = <1>;",
	};
	const unsigned int address = boards[wiring->board].address;

	return format("expander: gpio@%x { reg = <%u>; %s %s %s };", address, address,
		      properties[wiring->board], spi_speed(wiring), GPIO_CONTROLLER);
}

char *i2c_gpio_nodes(const struct wiring *wiring, const char *properties, const char *children)
{
	return format("pads: pads-%u { compatible = \"test,two-wire\"; panel = <%u>; %s %s };"
		      "wire-%u { compatible = \"i2c-gpio\"; i2c-gpio,delay-us = <%u>;"
		      "sda-gpios = <&pads 0 6>; scl-gpios = <&pads 1 6>; %s %s %s };",
		      wiring->panel, wiring->panel, GPIO_CONTROLLER, properties, wiring->panel,
		      500000 / wiring->i2c_hz, wiring->adapter ?: "", ADDRESSED_CHILDREN, children);
}

char *adapter_node(const struct wiring *wiring, const char *children)
{
	return format("wire-%u { compatible = \"test,panel-i2c\"; panel = <%u>; %s %s %s };",
		      wiring->panel, wiring->panel,
		      wiring->adapter ?: format("clock-frequency = <%u>;", wiring->i2c_hz),
		      ADDRESSED_CHILDREN, children);
}

static char *i2c_nodes(const struct wiring *wiring)
{
	const char *child = wiring->on_expander ? expander_node(wiring) :
			    wiring->no_node ? "" : board_node(wiring);

	return wiring->i2c_gpio ? i2c_gpio_nodes(wiring, "", child) : adapter_node(wiring, child);
}

static char *spidev_node(const struct wiring *wiring, unsigned int chip_select)
{
	return format("spidev@%u { reg = <%u>; compatible = \"rohm,dh2228fv\"; %s };", chip_select,
		      chip_select, spi_speed(wiring));
}

/* The chip select that the board does not have is for another device, through spidev. */
static char *spi_nodes(const struct wiring *wiring)
{
	const unsigned int own = boards[wiring->board].address, panel = wiring->panel;
	const char *children = format("%s %s %s", ADDRESSED_CHILDREN, spidev_node(wiring, !own),
				      wiring->on_expander ? expander_node(wiring) :
				      wiring->no_node ? spidev_node(wiring, own) :
							board_node(wiring));

	if (!wiring->spi_gpio)
		return format("wire-%u { compatible = \"test,panel-spi\"; panel = <%u>; %s %s };",
			      panel, panel, wiring->adapter ?: "", children);
	return format("pads: pads-%u { compatible = \"test,four-wire\"; panel = <%u>; %s };"
		      "wire-%u { compatible = \"spi-gpio\"; num-chipselects = <2>;"
		      "sck-gpios = <&pads 0 0>; mosi-gpios = <&pads 1 0>; miso-gpios = <&pads 2 0>;"
		      "cs-gpios = <&pads 3 1>, <&pads 4 1>; %s };",
		      panel, panel, GPIO_CONTROLLER, panel, children);
}

static char *pwm_gpio_node(const struct wiring *wiring)
{
	return format("dimmer: pwm-%u { compatible = \"pwm-gpio\"; #pwm-cells = <3>; %s };",
		      wiring->panel, pins(wiring, "gpios", NULL, PANEL_LED, PANEL_LED));
}

char *overlay_for(const struct wiring *wiring)
{
	const char *display = format("display-%u { %s };", wiring->panel, properties_for(wiring));

	if (wiring->board)
		return format("%s %s", wiring->spi_hz ? spi_nodes(wiring) : i2c_nodes(wiring),
			      wiring->on_expander ? display : "");
	return format("%s %s", wiring->pwm_gpio ? pwm_gpio_node(wiring) : "", display);
}

int load_overlay(const char *path)
{
	const int blob = open(path, O_RDONLY), overlay = open("/dev/overlay", O_WRONLY | O_CLOEXEC);
	char bytes[16384];
	const ssize_t length = read(blob, bytes, sizeof(bytes));

	close(blob);
	expect_equal(write(overlay, bytes, length), length);
	return overlay;
}

int apply_overlay(const char *nodes)
{
	FILE *dtc = popen("dtc -q -I dts -O dtb -o /tmp/overlay.dtbo", "w");

	fprintf(dtc, "/dts-v1/; /plugin/; &{/} { %s };", nodes);
	if (pclose(dtc))
		fail("dtc rejects %s", nodes);
	return load_overlay("/tmp/overlay.dtbo");
}

unsigned int phandle_of(const char *node)
{
	const int file = open(format("/sys/firmware/devicetree/base/%s/phandle", node), O_RDONLY);
	uint32_t number;

	expect_equal(read(file, &number, sizeof(number)), sizeof(number));
	close(file);
	return be32toh(number);
}
