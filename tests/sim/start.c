// SPDX-License-Identifier: GPL-2.0-only
/* The states that a driver may find a module in. */

#include <linux/errno.h>
#include <linux/kstrtox.h>
#include <linux/string.h>

#include "sim.h"

#define SIM_OLD_TEXT		'#'
#define SIM_OLD_ADDRESS		5
#define SIM_OLD_SHIFT		3
#define SIM_OLD_FONT_TABLE	2

enum sim_start_word {
	SIM_START_COLD,
	SIM_START_READY,
	SIM_START_8BIT,		/* this and the rest were left by an earlier boot */
	SIM_START_4BIT,
	SIM_START_PENDING,
	SIM_START_SHIFTED,
	SIM_START_DECREMENTING,
	SIM_START_GRAPHICS,
	SIM_START_GARBAGE,
};

static const char *const sim_start_words[] = {
	"cold", "ready", "8bit", "4bit", "pending", "shifted", "decrementing", "graphics",
	"garbage",
};

/* The reset circuit clears display RAM, but leaves CGRAM as it comes. */
static void sim_reset_state(struct sim *sim, struct sim_state *state)
{
	memset(state, 0, sizeof(*state));
	memset(state->ddram, ' ', sizeof(state->ddram));
	prandom_bytes_state(&sim->noise, state->cgram, sizeof(state->cgram));
	state->awake_at = sim->now + sim->chip->power_up;
}

void sim_power_on(struct sim *sim)
{
	sim_reset_state(sim, &sim->state);
	sim_glass_update(sim, true);
}

static void sim_leave_running(struct sim_state *state)
{
	state->wake_step = SIM_WAKE_STEPS;
	state->two_lines = true;
	state->display_on = true;
	state->address = SIM_OLD_ADDRESS;
	memset(state->ddram, SIM_OLD_TEXT, sizeof(state->ddram));
}

static void sim_leave_garbage(struct sim *sim, struct sim_state *state)
{
	prandom_bytes_state(&sim->noise, state->ddram, sizeof(state->ddram));
	state->in_cgram = true;
	state->cursor_style = GENMASK(1, 0);
	if (sim->chip->oled)
		state->font_table = SIM_OLD_FONT_TABLE;
}

static void sim_apply_start(struct sim *sim, struct sim_state *state, unsigned long words)
{
	if (words & ~BIT(SIM_START_COLD))
		state->awake_at = 0;
	if (words >= BIT(SIM_START_8BIT))
		sim_leave_running(state);
	if (words & BIT(SIM_START_GARBAGE))
		sim_leave_garbage(sim, state);

	state->half = words & BIT(SIM_START_PENDING);
	state->four_bit = state->half || (words & BIT(SIM_START_4BIT));
	state->shift = words & BIT(SIM_START_SHIFTED) ? SIM_OLD_SHIFT : 0;
	state->decrement = words & BIT(SIM_START_DECREMENTING);
	state->graphics = sim->chip->oled && (words & BIT(SIM_START_GRAPHICS));
}

/* Returns the index of a WORD, or of "pending=NIBBLE". */
static int sim_parse_start_word(char *word, u8 *nibble)
{
	char *name = strsep(&word, "=");
	int index = match_string(sim_start_words, ARRAY_SIZE(sim_start_words), name);

	if (index != SIM_START_PENDING)
		return word ? -EINVAL : index;
	if (!word || kstrtou8(word, 0, nibble) || *nibble > 0xf)
		return -EINVAL;
	return index;
}

int sim_start(struct sim *sim, char *text)
{
	unsigned long words = 0;
	u8 nibble = 0;

	do {
		int index = text ? sim_parse_start_word(strsep(&text, " ,"), &nibble) : -EINVAL;

		if (index < 0)
			return index;
		words |= BIT(index);
	} while (text);

	sim_reset_state(sim, &sim->state);
	sim_apply_start(sim, &sim->state, words);
	sim->state.high_nibble = nibble;
	sim_glass_update(sim, true);
	return 0;
}
