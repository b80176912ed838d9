// SPDX-License-Identifier: GPL-2.0-only
/*
 * Any plan takes a model of a controller to its frame, and keeps this rule on the way:
 * after every instruction, each cell shows what it showed before, what it is about to
 * show, or a blank. A slot that is redrawn under its own cell changes row by row. The
 * cursor is where it was, where it will be, or hidden.
 */

#include "checks.h"
#include "chip/instruction.h"
#include "chip/plan.h"
#include "model.h"

/* A cell's appearance: a ROM code, or a flag and eight rows of five dots. */
#define HAS_DOTS	BIT_ULL(63)
#define NO_CURSOR	-1

/* @corrupted: the model holds something other than what the planner last sent. */
struct display {
	struct charoled_panel panel;
	struct charoled_shadow shadow;
	struct model model;
	const struct charoled_rom *rom;
	bool corrupted;
};

struct cell {
	u8 address;
	bool keeps_its_slot;
	u64 before;
	u64 after;
};

struct change {
	unsigned int count;
	struct cell cells[CHAROLED_CHIP_CELLS];
	int cursor_before;
	int cursor_after;
};

static u8 address_of(const struct charoled_panel *panel, unsigned int row, unsigned int col)
{
	unsigned int half = panel->cols / 2;

	if (panel->split)
		return col / half * 0x40 + col % half;

	return (row & 1) * 0x40 + (row & 2 ? panel->third_row : 0) + col;
}

static u64 appearance(u8 code, const u8 *cgram)
{
	u64 dots = 0;

	if (code >= CHAROLED_FIRST_ROM_CODE)
		return code;

	memcpy(&dots, cgram + code % CHAROLED_GLYPHS * CHAROLED_GLYPH_ROWS, sizeof(dots));
	return HAS_DOTS | dots;
}

static u64 shown(const struct model *model, const struct cell *cell)
{
	return appearance(model->ddram[cell->address], model->cgram);
}

static int cursor_of(const struct model *model)
{
	if (!(model->control & (MODEL_UNDERLINE | MODEL_BLINK)))
		return NO_CURSOR;

	return model->in_cgram << 8 | model->address;
}

static void describe_change(struct change *change, const struct display *display,
			    const struct charoled_frame *frame)
{
	const struct charoled_panel *panel = &display->panel;
	const struct charoled_cursor *cursor = &frame->cursor;

	change->count = panel->rows * panel->cols;
	for (unsigned int i = 0; i < change->count; i++) {
		struct cell *cell = &change->cells[i];
		u8 code;

		cell->address = address_of(panel, i / panel->cols, i % panel->cols);
		cell->before = shown(&display->model, cell);
		cell->after = appearance(frame->codes[i], (const u8 *)frame->slots);
		code = display->model.ddram[cell->address];
		cell->keeps_its_slot = cell->before & cell->after & HAS_DOTS &&
				       code % CHAROLED_GLYPHS == frame->codes[i] % CHAROLED_GLYPHS;
	}

	change->cursor_before = cursor_of(&display->model);
	change->cursor_after = cursor->style == CHAROLED_CURSOR_OFF ? NO_CURSOR :
			       address_of(panel, cursor->row, cursor->col);
}

static bool is_between(const struct cell *cell, u64 now)
{
	for (u64 row = 0xff; row; row <<= 8)
		if ((now ^ cell->before) & row && (now ^ cell->after) & row)
			return false;

	return true;
}

static void assert_rule(const struct model *model, const struct change *change)
{
	int cursor = cursor_of(model);

	for (unsigned int i = 0; i < change->count; i++) {
		const struct cell *cell = &change->cells[i];
		u64 now = shown(model, cell);

		assert(now == cell->before || now == cell->after || now == ' ' ||
		       (cell->keeps_its_slot && is_between(cell, now)));
	}

	assert(cursor == NO_CURSOR || cursor == change->cursor_before ||
	       cursor == change->cursor_after);
}

/* Beyond the rule: a cell whose code and dots both stay is not even blanked. */
static void assert_no_flicker(const struct model *model, const struct change *change)
{
	for (unsigned int i = 0; i < change->count; i++) {
		const struct cell *cell = &change->cells[i];

		if (cell->before == cell->after &&
		    (cell->keeps_its_slot || cell->after < HAS_DOTS))
			assert(shown(model, cell) == cell->after);
	}
}

static void assert_final(const struct model *model, const struct change *change,
			 enum charoled_cursor_style style, bool lit)
{
	static const u8 controls[] = {
		[CHAROLED_CURSOR_OFF] = MODEL_LIT,
		[CHAROLED_CURSOR_UNDERLINE] = MODEL_LIT | MODEL_UNDERLINE,
		[CHAROLED_CURSOR_BLINK] = MODEL_LIT | MODEL_BLINK,
		[CHAROLED_CURSOR_BOTH] = MODEL_LIT | MODEL_UNDERLINE | MODEL_BLINK,
	};

	for (unsigned int i = 0; i < change->count; i++)
		assert(shown(model, &change->cells[i]) == change->cells[i].after);

	if (lit)
		assert(model->control == controls[style] &&
		       cursor_of(model) == change->cursor_after);
	else
		assert(!(model->control & MODEL_LIT));
}

/* As after a fault: the RAM holds anything, and the planner knows that it may. */
static void corrupt_ram(struct display *display, unsigned int noise)
{
	struct model *model = &display->model;

	for (size_t i = 0; i < sizeof(model->ddram); i++)
		model->ddram[i] = noise * i;
	for (size_t i = 0; i < sizeof(model->cgram); i++)
		model->cgram[i] = (noise + i) & CHAROLED_GLYPH_DOTS;
	model->address = noise % CHAROLED_LINE_CELLS;
	model->in_cgram = noise & 0x40;
	model->control = noise % 8;

	charoled_shadow_forget(&display->shadow);
	display->corrupted = true;
}

static void check_update(struct display *display, const struct charoled_frame *frame, bool lit)
{
	struct model *model = &display->model;
	struct charoled_plan plan;
	struct change change;

	/* The driver darkens the display for a new font table before it plans. */
	if (display->rom != frame->rom) {
		model_execute(model, false, CHAROLED_CONTROL);
		charoled_shadow_apply(&display->shadow, CHAROLED_CONTROL);
		display->rom = frame->rom;
	}

	describe_change(&change, display, frame);
	charoled_plan(&plan, &display->panel, 0, &display->shadow, frame, lit);
	assert(plan.count <= CHAROLED_PLAN_MAX);
	for (unsigned int i = 0; i < plan.count; i++) {
		model_execute(model, plan.instructions[i] & CHAROLED_DATA, plan.instructions[i]);
		if (model->control & MODEL_LIT && !display->corrupted) {
			assert_rule(model, &change);
			assert_no_flicker(model, &change);
		}
	}
	assert_final(model, &change, frame->cursor.style, lit);

	display->corrupted = false;
	display->shadow = plan.shadow;
	charoled_plan(&plan, &display->panel, 0, &display->shadow, frame, lit);
	assert(!plan.count);
}

static void draw_panel(struct input *in, struct charoled_panel *panel,
		       const struct charoled_picture *picture)
{
	static const struct charoled_timings timings[] = {
		{ 53, 2200, 2200 }, { 600, 600, 6200 }, { 600, 600, 600 },
	};
	unsigned int cols = picture->cols;

	*panel = (struct charoled_panel){
		.rows = picture->rows, .cols = cols, .third_row = cols,
		.first_slot_code = draw(in, 2) * CHAROLED_SLOT_CODE,
		.timings = DRAW_FROM(in, timings),
	};
	if (picture->rows > 2)
		panel->third_row += draw(in, CHAROLED_LINE_CELLS - 2 * cols + 1);
	if (picture->rows == 1 && cols % 2 == 0)
		panel->split = draw(in, 2);
}

/* Frames that the encoder would never make: any code anywhere, any dots in any slot. */
static void distort(struct input *in, struct charoled_frame *frame, unsigned int cells)
{
	for (unsigned int left = draw(in, 16); left; left--) {
		unsigned int slot = draw(in, CHAROLED_GLYPHS);

		draw_glyph(in, &frame->slots[slot]);
		frame->codes[draw(in, cells)] = CHAROLED_SLOT_CODE + slot;
	}

	frame->used_slots = 0;
	for (unsigned int cell = 0; cell < cells; cell++)
		if (frame->codes[cell] < CHAROLED_FIRST_ROM_CODE)
			frame->used_slots |= BIT(frame->codes[cell] % CHAROLED_GLYPHS);
}

void check_plan(struct input *in)
{
	struct display display = {
		.shadow.line_end = CHAROLED_LINE_CELLS, .model.clear_goes_home = draw(in, 2),
	};
	bool distorted = draw(in, 4) == 3;
	struct fixture fixture;

	fixture_start(&fixture, in);
	draw_panel(in, &display.panel, &fixture.picture);
	corrupt_ram(&display, draw(in, 256));

	while (in->left) {
		struct charoled_frame frame;

		fixture_advance(&fixture, in);
		frame = fixture.frame;
		if (distorted)
			distort(in, &frame, display.panel.rows * display.panel.cols);

		check_update(&display, &frame, draw(in, 32) != 31);
		if (draw(in, 64) == 63)
			corrupt_ram(&display, draw(in, 256));
		else if (draw(in, 16) == 15)
			charoled_shadow_forget(&display.shadow);
	}
}
