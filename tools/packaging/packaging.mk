# SPDX-License-Identifier: GPL-2.0

PREFIX ?= /usr/local

shell-quote = '$(subst ','\'',$1)'
if-typed = $(if $(findstring command line,$(origin $1)),$2)

# Any lower-case variable on the command line is an overlay parameter, so that
# a misspelt one is refused and not ignored.
parameter-names = $(sort $(filter $(addsuffix %,a b c d e f g h i j k l m n o p q r s t u v w x y z),$(.VARIABLES)))
overlay-arguments = $(call shell-quote,$(call if-typed,MODULE,$(MODULE))) \
	$(foreach _name,$(parameter-names),$(call if-typed,$(_name),$(call shell-quote,$(_name)=$(value $(_name)))))

# The names of the others, so that ADDR=0x3f is not dropped in silence either.
other-variables = $(foreach _name,$(filter-out $(parameter-names),$(.VARIABLES)),$(call if-typed,$(_name),$(_name)))
install-env = OTHERS=$(call shell-quote,$(other-variables)) \
	STATUS=$(call shell-quote,$(call if-typed,STATUS,$(STATUS)))

packaging-env = DESTDIR=$(call shell-quote,$(DESTDIR)) PREFIX=$(call shell-quote,$(PREFIX)) \
	CC=$(call shell-quote,$(CC))

.PHONY: install uninstall deb

install: ## install everything; MODULE=nhd-0420az [pin_bl=12 ...] enables that overlay, STATUS=on a status page
	@$(packaging-env) $(install-env) tools/packaging/install.sh $(overlay-arguments)

uninstall: ## undo make install
	@$(packaging-env) tools/packaging/uninstall.sh

deb: ## build a Debian package
	@$(packaging-env) tools/packaging/deb.sh $(BUILD)
