# SPDX-License-Identifier: GPL-2.0

OVERLAYS := $(patsubst dts/%-overlay.dts,$(BUILD)/overlays/%.dtbo,$(wildcard dts/*-overlay.dts))

.PHONY: overlays
overlays: $(OVERLAYS) ## build the Raspberry Pi overlays

$(BUILD)/overlays/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi)
	@command -v dtc >/dev/null || { . tools/host.sh && need device-tree-compiler; }
	@mkdir -p $(@D)
	dtc -@ -I dts -O dtb -o $@ $<
