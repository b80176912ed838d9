// SPDX-License-Identifier: GPL-2.0-only
/* The commands of the control file: faults, and settings of the model. */

#include <linux/errno.h>
#include <linux/kstrtox.h>
#include <linux/limits.h>
#include <linux/stddef.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "model.h"

#define SIM_MAX_ARGS	2

static void sim_do_extra_strobe(struct sim *sim, const int *args)
{
	if (args[0])
		sim->faults.repeat_in = args[0];
	else
		sim_pins_glitch(sim);
}

/* A stray instruction takes no time and breaks no rule, because the host did not send it. */
static void sim_do_stray(struct sim *sim, const int *args)
{
	struct sim_controller *ctl = &sim->controllers[sim->target];
	s64 ready_at = ctl->state.ready_at;
	u64 violations = sim->meter.count[SIM_VIOLATIONS];

	sim_execute(ctl, false, args[0]);
	ctl->state.ready_at = ready_at;
	ctl->state.address_at = 0;
	ctl->state.blind_until = 0;
	sim->meter.count[SIM_VIOLATIONS] = violations;
}

static void sim_do_ddram(struct sim *sim, const int *args)
{
	sim_store(&sim->controllers[sim->target], SIM_DDRAM, args[0], args[1]);
}

static void sim_do_cgram(struct sim *sim, const int *args)
{
	sim_store(&sim->controllers[sim->target], SIM_CGRAM, args[0], args[1]);
}

static void sim_do_controller(struct sim *sim, const int *args)
{
	sim->target = (args[0] - 1) % sim->controller_count;
}

static void sim_do_dip(struct sim *sim, const int *args)
{
	sim_reset(sim, 0);
}

static void sim_do_unplug(struct sim *sim, const int *args)
{
	sim_pins_plug(sim, false);
}

static void sim_do_replug(struct sim *sim, const int *args)
{
	sim_pins_plug(sim, true);
}

static void sim_do_fail(struct sim *sim, const int *args)
{
	sim->faults.good_transfers = args[0];
	sim->faults.bad_transfers = args[1];
}

static void sim_do_heal(struct sim *sim, const int *args)
{
	memset(&sim->faults, 0, sizeof(sim->faults));
}

static void sim_do_exec_us(struct sim *sim, const int *args)
{
	sim->exec_ns = args[0] * NSEC_PER_USEC;
}

static void sim_do_clear_us(struct sim *sim, const int *args)
{
	sim->clear_ns = args[0] * NSEC_PER_USEC;
	sim->home_ns = sim->clear_ns;
}

static void sim_do_zero(struct sim *sim, const int *args)
{
	sim_count_feeding(sim);
	memset(sim->meter.count, 0, sizeof(sim->meter.count));
	sim->meter.reason[0] = '\0';
	sim->meter.logged = 0;
}

static void sim_do_freeze(struct sim *sim, const int *args)
{
	sim->frozen = true;
}

static void sim_do_advance(struct sim *sim, const int *args)
{
	sim->now += args[0];
}

#define FIELD(member)	offsetof(struct sim, member)

/* A command without a function stores its argument in @field, which is an unsigned int. */
static const struct sim_command {
	const char *name;
	void (*run)(struct sim *sim, const int *args);
	struct {
		int min;
		int max;	/* 0 if there is no such argument */
	} args[SIM_MAX_ARGS];
	size_t field;
} sim_commands[] = {
	{ "lose-strobe", NULL, { { 1, INT_MAX } }, FIELD(faults.lose_in) },
	{ "extra-strobe", sim_do_extra_strobe, { { 0, INT_MAX } } },
	{ "stray", sim_do_stray, { { 0, U8_MAX } } },
	{ "ddram", sim_do_ddram, { { 0, SIM_DDRAM_SIZE - 1 }, { 0, U8_MAX } } },
	{ "cgram", sim_do_cgram, { { 0, SIM_CGRAM_SIZE - 1 }, { 0, U8_MAX } } },
	{ "controller", sim_do_controller, { { 1, SIM_MAX_CONTROLLERS } } },
	{ "dip", sim_do_dip },
	{ "unplug", sim_do_unplug },
	{ "replug", sim_do_replug },
	{ "nack", NULL, { { 1, INT_MAX } }, FIELD(faults.nack_in) },
	{ "lose-ack", NULL, { { 1, INT_MAX } }, FIELD(faults.lose_ack_in) },
	{ "buttons", NULL, { { 0, 0x1f } }, FIELD(i2c.buttons) },
	{ "fail", sim_do_fail, { { 0, INT_MAX }, { -1, INT_MAX } } },
	{ "cut-lines", NULL, { { 0, U8_MAX } }, FIELD(faults.cut_lines) },
	{ "ground-lines", NULL, { { 0, U8_MAX } }, FIELD(faults.grounded_lines) },
	{ "bridge-lines", NULL, { { 0, U8_MAX } }, FIELD(faults.bridged_lines) },
	{ "transistor", NULL, { { 0, 1 } }, FIELD(backlight_npn) },
	{ "relays", NULL, { { 0, 0x7f } }, FIELD(bystanders.addresses[SIM_RELAYS]) },
	{ "sensor", NULL, { { 0, 0x7f } }, FIELD(bystanders.addresses[SIM_SENSOR]) },
	{ "pixel-oled", NULL, { { 0, 0x7f } }, FIELD(bystanders.addresses[SIM_PIXEL_OLED]) },
	{ "heal", sim_do_heal },
	{ "exec-us", sim_do_exec_us, { { 0, USEC_PER_SEC } } },
	{ "clear-us", sim_do_clear_us, { { 0, USEC_PER_SEC } } },
	{ "open-lines", NULL, { { 0, 0xf } }, FIELD(open_lines) },
	{ "zero", sim_do_zero },
	{ "freeze", sim_do_freeze },
	{ "advance", sim_do_advance, { { 0, INT_MAX } } },
};

static int sim_run_command(struct sim *sim, const struct sim_command *command, char *text)
{
	int args[SIM_MAX_ARGS] = { };

	for (unsigned int i = 0; i < SIM_MAX_ARGS && command->args[i].max; i++) {
		if (!text || kstrtoint(strsep(&text, " "), 0, &args[i]))
			return -EINVAL;
		if (args[i] < command->args[i].min || args[i] > command->args[i].max)
			return -EINVAL;
	}
	if (text)
		return -EINVAL;

	if (command->run)
		command->run(sim, args);
	else
		*(unsigned int *)((char *)sim + command->field) = args[0];
	return 0;
}

static int sim_set_answers(struct sim *sim, const char *word)
{
	static const char *const words[] = {
		[SIM_ANSWERS_TRUE] = "true",
		[SIM_ANSWERS_BUSY] = "busy",
		[SIM_ANSWERS_READY] = "ready",
		[SIM_ANSWERS_ONES] = "ones",
		[SIM_ANSWERS_ZEROS] = "zeros",
		[SIM_ANSWERS_RANDOM] = "random",
	};
	int index = match_string(words, ARRAY_SIZE(words), word ?: "");

	if (index < 0)
		return index;
	sim->faults.answers = index;
	return 0;
}

int sim_control(struct sim *sim, char *line)
{
	const char *name = strsep(&line, " ");

	if (!strcmp(name, "start"))
		return sim_start(sim, line);
	if (!strcmp(name, "answers"))
		return sim_set_answers(sim, line);

	for (size_t i = 0; i < ARRAY_SIZE(sim_commands); i++)
		if (!strcmp(name, sim_commands[i].name))
			return sim_run_command(sim, &sim_commands[i], line);
	return -EINVAL;
}
