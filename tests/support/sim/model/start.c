// SPDX-License-Identifier: GPL-2.0-only
/* The states that a driver may find a module in. */

#include <linux/errno.h>
#include <linux/kstrtox.h>
#include <linux/string.h>

#include "model.h"

#define SIM_OLD_TEXT		'#'
#define SIM_OLD_ADDRESS		5
#define SIM_OLD_SHIFT		3

static const char *const sim_start_words[SIM_START_WORDS] = {
	[SIM_START_COLD] = "cold",
	[SIM_START_READY] = "ready",
	[SIM_START_8BIT] = "8bit",
	[SIM_START_4BIT] = "4bit",
	[SIM_START_PENDING] = "pending",
	[SIM_START_SHIFTED] = "shifted",
	[SIM_START_DECREMENTING] = "decrementing",
	[SIM_START_GRAPHICS] = "graphics",
	[SIM_START_GARBAGE] = "garbage",
	[SIM_START_FAINT] = "faint",
	[SIM_START_TALL] = "tall",
	[SIM_START_EXTENDED] = "extended",
	[SIM_START_OLED_SET] = "oled-set",
	[SIM_START_PARAMETER] = "parameter",
	[SIM_START_ROM_PARAMETER] = "rom-parameter",
	[SIM_START_FADING] = "fading",
	[SIM_START_MIRRORED] = "mirrored",
	[SIM_START_SCROLLED] = "scrolled",
	[SIM_START_INVERTED] = "inverted",
};

/* The reset circuit clears display RAM, but leaves CGRAM as it comes. */
static void sim_reset_controller(struct sim_controller *ctl, s64 awake_at)
{
	struct sim_state *state = &ctl->state;
	struct sim *sim = ctl->sim;

	memset(state, 0, sizeof(*state));
	memset(state->ddram, ' ', sizeof(state->ddram));
	prandom_bytes_state(&sim->noise, state->cgram, sizeof(state->cgram));
	sim_set_two_lines(ctl, false);
	state->four_bit = sim->chip->fixed_width && !(sim->wiring.wired & BIT(0));
	state->awake_at = awake_at;
	if (sim->chip->family->reset)
		sim->chip->family->reset(ctl);
}

void sim_reset(struct sim *sim, s64 awake_at)
{
	struct sim_controller *ctl;

	for (ctl = sim->controllers; ctl < sim_controllers_end(sim); ctl++) {
		sim_reset_controller(ctl, awake_at);
		sim_panel_update(ctl, true);
	}
}

static void sim_fill_with_garbage(struct sim_controller *ctl)
{
	struct sim_state *state = &ctl->state;

	prandom_bytes_state(&ctl->sim->noise, state->ddram, sizeof(state->ddram));
	state->ram = SIM_CGRAM;
	state->cursor_style = GENMASK(1, 0);
}

static void sim_set_running_state(struct sim_controller *ctl, unsigned long words, u8 nibble)
{
	const struct sim_chip *chip = ctl->sim->chip;
	struct sim_state *state = &ctl->state;

	sim_set_two_lines(ctl, true);
	memset(state->ddram, SIM_OLD_TEXT, sizeof(state->ddram));
	state->wake_step = SIM_WAKE_STEPS;
	state->display_on = true;
	state->address = SIM_OLD_ADDRESS;
	state->shift = words & BIT(SIM_START_SHIFTED) ? SIM_OLD_SHIFT : 0;
	state->decrement = words & BIT(SIM_START_DECREMENTING);
	if (!chip->fixed_width)
		state->four_bit = words & (BIT(SIM_START_4BIT) | BIT(SIM_START_PENDING));
	state->half = state->four_bit && (words & BIT(SIM_START_PENDING));
	state->high_nibble = nibble;

	if (words & BIT(SIM_START_GARBAGE))
		sim_fill_with_garbage(ctl);
	if (chip->family->set_start_state)
		chip->family->set_start_state(ctl, words);
}

/* Returns the index of a WORD, or of "pending=NIBBLE". */
static int sim_parse_start_word(char *word, u8 *nibble)
{
	char *name = strsep(&word, "=");
	int index = match_string(sim_start_words, SIM_START_WORDS, name);

	if (index != SIM_START_PENDING)
		return word ? -EINVAL : index;
	if (!word || kstrtou8(word, 0, nibble) || *nibble > 0xf)
		return -EINVAL;
	return index;
}

int sim_start(struct sim *sim, char *text)
{
	struct sim_controller *ctl;
	unsigned long words = 0;
	u8 nibble = 0;

	do {
		int index = text ? sim_parse_start_word(strsep(&text, " ,"), &nibble) : -EINVAL;

		if (index < 0)
			return index;
		words |= BIT(index);
	} while (text);

	for (ctl = sim->controllers; ctl < sim_controllers_end(sim); ctl++) {
		bool cold = words == BIT(SIM_START_COLD);

		sim_reset_controller(ctl, cold ? sim->now + sim->chip->power_up : 0);
		if (words >= BIT(SIM_START_8BIT))
			sim_set_running_state(ctl, words, nibble);
		sim_panel_update(ctl, true);
	}
	return 0;
}
