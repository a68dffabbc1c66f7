# SPDX-License-Identifier: GPL-2.0
# What the tests need: their own programs, and the product built for the guest.

E2E_SOURCES := $(wildcard tools/tests/e2e/*/*.c)
E2E_HEADERS := $(wildcard tools/tests/e2e/harness/*.h tools/sim/*.h) \
	drivers/auxdisplay/st7066u/uapi/linux/st7066u.h
E2E_CFLAGS := $(filter-out -O2,$(GUEST_CFLAGS)) -O1 -iquote tools/tests/e2e -Wno-unused-parameter \
	-Wno-missing-field-initializers -Wno-unused-result -DTRIPLET='"$(GUEST_TRIPLET)"'

.PHONY: test-programs test-packages guest-config

test-packages: guest-packages
	@. tools/guest/lib.sh && need gcc-arm-linux-gnueabihf libc6-dev-armhf-cross \
		gcc libc6-dev libsimavr-dev libelf-dev libvterm-dev libfdt-dev perl sparse shellcheck \
		flake8 mypy

$(BUILD)/tests/objects/%.o: tools/tests/e2e/%.c $(E2E_HEADERS) | test-packages
	@mkdir -p $(@D)
	@$(GUEST_CC) $(E2E_CFLAGS) -c -o $@ $<

$(BUILD)/tests/e2e: $(E2E_SOURCES:tools/tests/e2e/%.c=$(BUILD)/tests/objects/%.o)
	@$(GUEST_CC) $(E2E_CFLAGS) -o $@ $^

$(BUILD)/tests/e2e32: $(filter tools/tests/e2e/harness/% %/ioctl.c,$(E2E_SOURCES)) $(E2E_HEADERS) | test-packages
	@mkdir -p $(@D)
	@arm-linux-gnueabihf-gcc $(E2E_CFLAGS) -o $@ $(filter %.c,$^)

$(BUILD)/tests/simavr: tools/tests/simavr.c tools/sim/panel.h | test-packages
	@mkdir -p $(@D)
	@$(CC) -O2 -Wall -Wextra -Werror -isystem /usr/include/simavr -o $@ $< -lsimavrparts -lsimavr

$(BUILD)/tests/vterm: tools/tests/vterm.c | test-packages
	@mkdir -p $(@D)
	@$(CC) -O2 -Wall -Wextra -Werror -Wno-missing-field-initializers -o $@ $< -lvterm

$(BUILD)/tests/merge: tools/tests/host/support/merge.c
	@. tools/host.sh && need gcc libc6-dev libfdt-dev
	@mkdir -p $(@D)
	@$(CC) -Wall -Wextra -Werror -o $@ $< -lfdt

$(BUILD)/tests/vterm.txt: $(BUILD)/tests/vterm
	@$< 100 >$@.part && mv $@.part $@

$(BUILD)/guest/share/translations/tr.mo: | guest-packages
	@tools/tests/translations.sh $(@D)

# Dynamic, as `make install` links it. The guest's C library may be older than the compiler's.
$(BUILD)/guest/dynamic/lcdctl: $(LCDCTL_SOURCES) | guest-packages
	@mkdir -p $(@D)
	@archive=$$(tools/guest/userland.sh libc6 libc6-dev linux-libc-dev) && root=$${archive%.cpio} && \
		$(GUEST_CC) $(filter-out -static,$(GUEST_CFLAGS)) $(LCDCTL_FLAGS) --sysroot="$$root" \
		-isystem "$$root/usr/include/$(GUEST_TRIPLET)" -isystem "$$root/usr/include" \
		-B"$$root/usr/lib/$(GUEST_TRIPLET)" -o $@ $(filter %.c,$^)

# The guest's C library comes without iconv's modules. Tests find a few through GCONV_PATH.
$(BUILD)/guest/gconv/gconv-modules: tools/tests/gconv.sh | guest-packages
	@$< $(@D) CP1251 CP1258 KOI8-R SJIS UTF-7

$(BUILD)/guest/locales/ru_RU.KOI8-R/LC_TIME: tools/tests/locales.sh | guest-packages
	@$< $(BUILD)/guest/locales de_DE.UTF-8 ru_RU.KOI8-R

$(BUILD)/guest/pages/%: tools/tests/pages/%
	@install -Dm 644 $< $@

GUEST_EXAMPLES := $(BUILD)/guest/examples

$(GUEST_EXAMPLES)/battery: tools/examples/battery.c $(LCDCTL_DRIVER)/uapi/linux/st7066u.h | guest-packages
	$(guest-link)

# userland.sh leaves the package unpacked beside the archive that it names.
$(GUEST_EXAMPLES)/menu: tools/examples/menu.c | guest-packages
	@mkdir -p $(@D)
	@archive=$$(tools/guest/userland.sh libncurses-dev) && usr=$${archive%.cpio}/usr && \
		$(GUEST_CC) $(GUEST_CFLAGS) -I"$$usr/include" -L"$$usr/lib/$(GUEST_TRIPLET)" \
		-o $@ $< -lncursesw -ltinfo

$(BUILD)/guest/libexec/st7066u/%: $(CONFIG_DIR)/%.c $(CONFIG_UAPI)/linux/st7066u.h | guest-packages
	$(guest-link)

guest-config: $(patsubst %,$(BUILD)/overlays/%.dtbo,adafruit-lcd-backpack st703x st7066u st7066u-i2c us2066)
guest-config: $(patsubst %,$(BUILD)/overlays/%.dtbo,display-o-tron display-o-tron-hat)
guest-config: $(CONFIG_HELPERS:%=$(BUILD)/guest/libexec/st7066u/%)
	@$(MAKE) -s install-config-scripts DESTDIR=$(BUILD)/guest PREFIX=
	@install -Dm 644 -t $(BUILD)/guest/share/st7066u/overlays $(filter %.dtbo,$^)

test-programs: $(addprefix $(BUILD)/tests/,e2e e2e32 merge simavr vterm.txt) $(BUILD)/demo-bus.dtbo
test-programs: $(GUEST_TOOLS) $(GUEST_BIN)/tiny_usb $(GUEST_BIN)/lcdctl guest-config
test-programs: $(addprefix $(BUILD)/guest/,dynamic/lcdctl gconv/gconv-modules pages/version-1.page \
	share/terminfo/s/st7066u share/translations/tr.mo examples/battery examples/menu \
	locales/ru_RU.KOI8-R/LC_TIME)
