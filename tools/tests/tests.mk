# SPDX-License-Identifier: GPL-2.0

E2E_SOURCES := $(wildcard tools/tests/e2e/*/*.c)
E2E_HEADERS := $(wildcard tools/tests/e2e/harness/*.h tools/sim/*.h) \
	drivers/auxdisplay/st7066u/uapi/linux/st7066u.h
E2E_CFLAGS := $(filter-out -O2,$(GUEST_CFLAGS)) -O1 -iquote tools/tests/e2e -Wno-unused-parameter \
	-Wno-missing-field-initializers -Wno-unused-result -DTRIPLET='"$(GUEST_TRIPLET)"'

.PHONY: test test-programs test-packages lint bench soak test-realtime test-guests

test-packages: guest-packages
	@. tools/guest/lib.sh && need gcc-arm-linux-gnueabihf libc6-dev-armhf-cross \
		gcc libc6-dev libsimavr-dev libelf-dev libvterm-dev libfdt-dev perl sparse shellcheck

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

$(BUILD)/tests/merge: tools/tests/host/support/merge.c | test-packages
	@mkdir -p $(@D)
	@$(CC) -Wall -Wextra -Werror -o $@ $< -lfdt

$(BUILD)/tests/vterm.txt: $(BUILD)/tests/vterm
	@$< 100 >$@.part && mv $@.part $@

$(BUILD)/guest/share/translations/tr.mo: | guest-packages
	@tools/tests/translations.sh $(@D)

test-programs: $(addprefix $(BUILD)/tests/,e2e e2e32 merge simavr vterm.txt) $(GUEST_TOOLS)
test-programs: $(BUILD)/overlays/st7066u.dtbo $(BUILD)/guest/share/translations/tr.mo

test: test-programs ## run the linters and all tests; ONLY=text picks end-to-end tests by name
	@ONLY="$(ONLY)" tools/tests/run.sh

lint: test-packages ## run only the linters
	@tools/tests/run.sh lint

soak: test-programs ## fuzz and race under the debug kernel for much longer
	@ONLY="$(ONLY)" tools/tests/run.sh soak

test-realtime: test-programs ## run the debug kernel's tests on one with PREEMPT_RT
	@ONLY="$(ONLY)" DEBUG_KERNEL=realtime tools/tests/run.sh checked kunit

test-guests: test-packages ## run the end-to-end tests on other kernels and on 32-bit ARM (slow)
	@ONLY="$(ONLY)" tools/tests/slow/guests.sh

bench: test-programs ## compare speed with the kernel's hd44780 driver, in virtual time
	@ONLY="$(ONLY)" tools/tests/run.sh grid slow-bench bench
