# SPDX-License-Identifier: GPL-2.0-only

include $(dir $(lastword $(MAKEFILE_LIST)))stages.mk

obj-$(CONFIG_CHAROLED) += charoled.o
charoled-y := core.o properties.o chardev.o sysfs.o schedule.o worker.o
charoled-y += startup.o controller.o profile.o backlight.o $(charoled-stages)

obj-$(CONFIG_CHAROLED_GPIO) += charoled-gpio.o
charoled-gpio-y := gpio.o

obj-$(CONFIG_CHAROLED_SPI) += charoled-spi.o
charoled-spi-y := spi.o

# define_trace.h has to find trace.h.
CFLAGS_controller.o := -I$(src)
