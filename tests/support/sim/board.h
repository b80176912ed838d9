/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A simulated board: a GPIO chip, an SPI controller, an I2C adapter and a PWM,
 * with the model of one character module wired to them.
 */

#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include <linux/container_of.h>
#include <linux/spinlock.h>

#include "model/model.h"

#define SIM_COMMAND_MAX		160

struct dentry;
struct device;
struct spi_controller;

struct sim_board {
	struct device *dev;
	struct dentry *dir;

	/* Protects everything below except the model's wiring. See sim_lock(). */
	spinlock_t lock;
	unsigned long irq_flags;
	s64 locked_at;
	struct sim sim;
};

static inline struct sim_board *sim_board(struct sim *sim)
{
	return container_of(sim, struct sim_board, sim);
}

static inline struct device *sim_dev(struct sim *sim)
{
	return sim_board(sim)->dev;
}

/* Change the model only between these two calls. They take the lock and move its clock. */
void sim_lock(struct sim *sim) __acquires(&sim_board(sim)->lock);
void sim_unlock(struct sim *sim) __releases(&sim_board(sim)->lock);

extern struct dentry *sim_debugfs_root;

/* Setting up, at probe. */
int sim_read_properties(struct sim *sim);
int sim_gpio_add(struct sim *sim);
int sim_spi_add(struct sim *sim);
int sim_i2c_add(struct sim *sim);
int sim_spi_sender_add(struct sim *sim, struct spi_controller *host);
int sim_debugfs_add(struct sim *sim);
int sim_debugfs_own(struct sim *sim, struct dentry *entry);

/* system.c */
int sim_reboot_add(struct sim *sim);
extern const struct dev_pm_ops sim_pm_ops;

#ifdef CONFIG_PWM
int sim_pwm_add(struct sim *sim);
#else
static inline int sim_pwm_add(struct sim *sim) { return 0; }
#endif

#ifdef CONFIG_OF_OVERLAY
void sim_overlays_init(struct dentry *root);
void sim_overlays_exit(void);
#else
static inline void sim_overlays_init(struct dentry *root) { }
static inline void sim_overlays_exit(void) { }
#endif

#endif
