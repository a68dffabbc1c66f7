# SPDX-License-Identifier: GPL-2.0

PREFIX ?= /usr/local

shell-quote = '$(subst ','\'',$1)'
if-typed = $(if $(findstring command line,$(origin $1)),$2)

# Any lower-case variable on the command line is an overlay parameter, so that a misspelt one
# is refused and not ignored. One in the environment, as "sudo addr=0x3f make" puts it, counts
# only if it has the name of one.
known-parameters = bus wiring $(shell sed -n 's/^\t\t\([a-z][a-z0-9_-]*\) = <[&0].*"/\1 /p' dts/*.dts* | cut -d ' ' -f 1)
parameter-names = $(sort $(filter $(addsuffix %,a b c d e f g h i j k l m n o p q r s t u v w x y z),$(.VARIABLES)))
inherited-names = $(foreach _name,$(filter $(known-parameters),$(parameter-names)),$(if $(filter environment,$(origin $(_name))),$(_name)))
given-names = $(foreach _name,$(parameter-names),$(call if-typed,$(_name),$(_name))) $(if $(MODULE),$(inherited-names))
overlay-arguments = $(call shell-quote,$(value MODULE)) \
	$(foreach _name,$(given-names),$(call shell-quote,$(_name)=$(value $(_name))))

# The names of the others, so that ADDR=0x3f is not dropped in silence either. A word that is no
# target, such as 20x4, make itself would refuse only after installing.
other-variables = $(foreach _name,$(filter-out $(parameter-names),$(.VARIABLES)),$(call if-typed,$(_name),$(_name)))
stray-words = $(filter-out $(BUILD)/% $(shell sed -n 's/^\([a-z][a-z_-]*\):.*/\1/p' $(MAKEFILE_LIST)),$(MAKECMDGOALS))
install-env = OTHERS=$(call shell-quote,$(other-variables)) STRAYS=$(call shell-quote,$(stray-words)) \
	STATUS=$(call shell-quote,$(or $(call if-typed,STATUS,$(STATUS)),$(filter on off,$(STATUS))))

packaging-env = DESTDIR=$(call shell-quote,$(DESTDIR)) PREFIX=$(call shell-quote,$(PREFIX)) \
	CC=$(call shell-quote,$(CC))

.PHONY: install uninstall deb

install: ## install everything; MODULE=st7066u-i2c [addr=0x3f ...] enables that overlay, STATUS=on a status page
	@$(packaging-env) $(install-env) sh tools/packaging/install.sh $(overlay-arguments)

uninstall: ## undo make install
	@$(packaging-env) sh tools/packaging/uninstall.sh

deb: ## build a Debian package
	@$(packaging-env) sh tools/packaging/deb.sh $(BUILD)
