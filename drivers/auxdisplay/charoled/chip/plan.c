// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plans the quickest list of instructions that makes a controller show a frame.
 *
 * After each instruction, every cell shows its old character, its new one or a blank.
 * The one exception is a cell that keeps its CGRAM slot while that slot gets a new
 * glyph: it changes row by row.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "../font/rom.h"
#include "instruction.h"
#include "plan.h"

struct cell {
	u8 address;
	u8 code;
};

/**
 * struct planner - the state while one chip's part of a frame is planned
 * @plan: the result
 * @panel: the module
 * @start: what the chip holds
 * @frame: what the module should hold
 * @control: the Display Control that it should end with
 * @cursor: the address of its cursor, if @control shows one
 * @cells: what each cell should show, in the order of their addresses
 * @end: just after the last of them
 */
struct planner {
	struct charoled_plan *plan;
	const struct charoled_panel *panel;
	const struct charoled_shadow *start;
	const struct charoled_frame *frame;
	u8 control;
	u8 cursor;
	struct cell cells[CHAROLED_CHIP_CELLS];
	struct cell *end;
};

u32 charoled_time_us(const struct charoled_timings *timings, u16 instruction)
{
	if (instruction == CHAROLED_CLEAR)
		return timings->clear;

	return instruction == CHAROLED_HOME ? timings->home : timings->ordinary;
}

/* The instruction that selects a cell; @row counts within its chip. */
u8 charoled_cell_address(const struct charoled_panel *panel, unsigned int row, unsigned int col)
{
	if (panel->split && col >= panel->cols / 2U)
		return CHAROLED_SET_DDRAM + CHAROLED_SECOND_LINE + col - panel->cols / 2U;
	if (panel->row_stride)
		return CHAROLED_SET_DDRAM + row * panel->row_stride + col;

	return CHAROLED_SET_DDRAM + row % 2 * CHAROLED_SECOND_LINE +
	       row / 2 * panel->third_row + col;
}

/* The slot that @code shows, as a mask; empty for a ROM character. */
static unsigned int charoled_plan_slot_mask(u8 code)
{
	return code < CHAROLED_FIRST_ROM_CODE ? BIT(code % CHAROLED_GLYPHS) : 0;
}

static u8 charoled_plan_slot_address(unsigned int slot, unsigned int row)
{
	return CHAROLED_SET_CGRAM + slot * CHAROLED_GLYPH_ROWS + row;
}

static bool charoled_plan_slot_holds(const struct charoled_shadow *shadow, unsigned int slot,
				     const struct charoled_glyph *glyph)
{
	for (unsigned int row = 0; row < CHAROLED_GLYPH_ROWS; row++)
		if (shadow->ram[charoled_plan_slot_address(slot, row)] != glyph->rows[row])
			return false;

	return true;
}

static void charoled_plan_emit(struct planner *p, u16 instruction)
{
	struct charoled_plan *plan = p->plan;

	plan->instructions[plan->count++] = instruction;
	plan->time_us += charoled_time_us(&p->panel->timings, instruction);
	charoled_shadow_apply(&plan->shadow, instruction);
}

/* A visible cursor follows the address counter, so hide it before the counter jumps. */
static void charoled_plan_hide_cursor(struct planner *p)
{
	if (p->plan->shadow.control & CHAROLED_CONTROL_CURSOR)
		charoled_plan_emit(p, p->control & ~CHAROLED_CONTROL_CURSOR);
}

static void charoled_plan_write_ram(struct planner *p, u8 address, u8 value, u8 filler)
{
	const struct charoled_shadow *shadow = &p->plan->shadow;
	bool in_place;

	if (shadow->ram[address] == value)
		return;

	in_place = charoled_shadow_points_at(shadow, address);
	/* The cursor may stay on if this write leaves it at its final place, as in typing. */
	if (!in_place || address + 1 != p->cursor)
		charoled_plan_hide_cursor(p);
	if (!in_place)
		charoled_plan_emit(p, address);
	charoled_plan_emit(p, CHAROLED_DATA | value | filler);
}

static void charoled_plan_draw_cells(struct planner *p, unsigned int unready_slots)
{
	for (const struct cell *cell = p->cells; cell < p->end; cell++)
		if (!(charoled_plan_slot_mask(cell->code) & unready_slots))
			charoled_plan_write_ram(p, cell->address, cell->code, 0);
}

static void charoled_plan_draw_slots(struct planner *p, unsigned int slots)
{
	for (unsigned int slot = 0; slot < CHAROLED_GLYPHS; slot++)
		for (unsigned int row = 0; slots & BIT(slot) && row < CHAROLED_GLYPH_ROWS; row++)
			charoled_plan_write_ram(p, charoled_plan_slot_address(slot, row),
						p->frame->slots[slot].rows[row],
						p->panel->glyph_filler);
}

static unsigned int charoled_plan_stale_slots(const struct planner *p)
{
	unsigned int stale = 0;

	for (unsigned int slot = 0; slot < CHAROLED_GLYPHS; slot++)
		if (p->frame->used_slots & BIT(slot) &&
		    !charoled_plan_slot_holds(p->start, slot, &p->frame->slots[slot]))
			stale |= BIT(slot);

	return stale;
}

/* The slot that @cell shows now but will no longer show, as a mask. */
static unsigned int charoled_plan_slot_being_left(const struct planner *p, const struct cell *cell)
{
	u8 shown = p->plan->shadow.ram[cell->address];

	return shown == cell->code ? 0 : charoled_plan_slot_mask(shown);
}

static unsigned int charoled_plan_slots_being_left(const struct planner *p)
{
	unsigned int slots = 0;

	for (const struct cell *cell = p->cells; cell < p->end; cell++)
		slots |= charoled_plan_slot_being_left(p, cell);

	return slots;
}

/* Whether @cell already shows the right dots, perhaps from another slot. */
static bool charoled_plan_looks_right(const struct planner *p, const struct charoled_shadow *shadow,
				      const struct cell *cell)
{
	u8 shown = shadow->ram[cell->address];

	if (!charoled_plan_slot_mask(shown) || !charoled_plan_slot_mask(cell->code))
		return shown == cell->code;

	return charoled_plan_slot_holds(shadow, shown % CHAROLED_GLYPHS,
					&p->frame->slots[cell->code % CHAROLED_GLYPHS]);
}

/*
 * Each of the @stale slots is shown by a cell that waits for another of them. Break that
 * cycle by blanking the cells of one slot, preferably cells that change anyway.
 */
static unsigned int charoled_plan_break_cycle(struct planner *p, unsigned int stale)
{
	unsigned int showing_right = 0, freed;

	for (const struct cell *cell = p->cells; cell < p->end; cell++)
		if (charoled_plan_looks_right(p, &p->plan->shadow, cell))
			showing_right |= charoled_plan_slot_being_left(p, cell);

	freed = stale & ~showing_right;
	freed = BIT(__ffs(freed ? freed : stale));
	for (const struct cell *cell = p->cells; cell < p->end; cell++)
		if (charoled_plan_slot_being_left(p, cell) & freed)
			charoled_plan_write_ram(p, cell->address, ' ', 0);

	return freed;
}

/* Redraws each slot after cells stop showing its old glyph, and before any shows the new one. */
static void charoled_plan_draw(struct planner *p)
{
	unsigned int stale, ready;

	for (stale = charoled_plan_stale_slots(p); stale; stale &= ~ready) {
		ready = stale & ~charoled_plan_slots_being_left(p);
		if (!ready) {
			charoled_plan_draw_cells(p, stale);
			ready = stale & ~charoled_plan_slots_being_left(p);
		}
		if (!ready)
			ready = charoled_plan_break_cycle(p, stale);
		charoled_plan_draw_slots(p, ready);
	}

	charoled_plan_draw_cells(p, 0);
}

static void charoled_plan_set_control(struct planner *p)
{
	if (p->control & CHAROLED_CONTROL_CURSOR &&
	    !charoled_shadow_points_at(&p->plan->shadow, p->cursor))
		charoled_plan_emit(p, p->cursor);
	if (p->plan->shadow.control != p->control)
		charoled_plan_emit(p, p->control);
}

/* Makes a plan and returns its time. The display turns off before drawing, or on after it. */
static u32 charoled_plan_build(struct planner *p, bool clear)
{
	p->plan->count = 0;
	p->plan->time_us = 0;
	p->plan->shadow = *p->start;

	if (!(p->control & CHAROLED_CONTROL_LIT))
		charoled_plan_set_control(p);
	if (clear) {
		charoled_plan_hide_cursor(p);
		charoled_plan_emit(p, CHAROLED_CLEAR);
	}
	charoled_plan_draw(p);
	charoled_plan_set_control(p);

	return p->plan->time_us;
}

/* An unknown cell is probably right during a refresh, so a Clear would make it flicker. */
static bool charoled_plan_clear_is_invisible(const struct planner *p)
{
	for (const struct cell *cell = p->cells; cell < p->end; cell++)
		if (p->start->ram[cell->address] & CHAROLED_UNKNOWN ||
		    (cell->code != ' ' && charoled_plan_looks_right(p, p->start, cell)))
			return false;

	return true;
}

/* A lower bound, which is much quicker to compute than the plan with a Clear. */
static u32 charoled_plan_least_time_with_clear(const struct planner *p)
{
	u32 time_us = p->panel->timings.clear;

	for (const struct cell *cell = p->cells; cell < p->end; cell++)
		if (cell->code != ' ')
			time_us += p->panel->timings.ordinary;

	return time_us;
}

static void charoled_plan_list_row(struct planner *p, unsigned int row, const u8 *codes)
{
	for (unsigned int col = 0; col < p->panel->cols; col++) {
		struct cell *cell = p->end++;

		cell->address = charoled_cell_address(p->panel, row, col);
		cell->code = codes[col];
		if (charoled_plan_slot_mask(cell->code))
			cell->code = p->panel->first_slot_code + cell->code % CHAROLED_GLYPHS;
	}
}

static void charoled_plan_list_cells(struct planner *p, const u8 *codes)
{
	static const u8 interleaved[CHAROLED_MAX_ROWS] = { 0, 2, 1, 3 };

	p->end = p->cells;
	for (unsigned int i = 0; i < CHAROLED_MAX_ROWS; i++) {
		unsigned int row = p->panel->row_stride ? i : interleaved[i];

		if (row < charoled_chip_rows(p->panel))
			charoled_plan_list_row(p, row, codes + row * p->panel->cols);
	}
}

static void charoled_plan_place_cursor(struct planner *p, const struct charoled_cursor *cursor,
				       unsigned int first_row)
{
	unsigned int row = cursor->row - first_row;

	if (row >= charoled_chip_rows(p->panel) || cursor->style == CHAROLED_CURSOR_OFF)
		return;

	p->cursor = charoled_cell_address(p->panel, row, cursor->col);
	if (cursor->style & CHAROLED_CURSOR_UNDERLINE)
		p->control |= CHAROLED_CONTROL_UNDERLINE;
	if (cursor->style & CHAROLED_CURSOR_BLINK)
		p->control |= CHAROLED_CONTROL_BLINK;
}

/**
 * charoled_plan() - work out the instructions that make one chip show a frame
 * @plan: the result
 * @panel: the module
 * @chip: 0, or 1 for the lower half of a module with two
 * @shadow: what that chip holds
 * @frame: what the module should hold
 * @lit: whether the display should be on
 */
void charoled_plan(struct charoled_plan *plan, const struct charoled_panel *panel,
		   unsigned int chip, const struct charoled_shadow *shadow,
		   const struct charoled_frame *frame, bool lit)
{
	unsigned int first_row = chip * charoled_chip_rows(panel);
	struct planner p = {
		.plan = plan, .panel = panel, .start = shadow, .frame = frame,
		.control = CHAROLED_CONTROL | (lit ? CHAROLED_CONTROL_LIT : 0),
	};
	u32 time_us;

	charoled_plan_list_cells(&p, frame->codes + first_row * panel->cols);
	if (lit)
		charoled_plan_place_cursor(&p, &frame->cursor, first_row);

	time_us = charoled_plan_build(&p, false);
	if (time_us <= charoled_plan_least_time_with_clear(&p) ||
	    !charoled_plan_clear_is_invisible(&p))
		return;

	if (charoled_plan_build(&p, true) >= time_us)
		charoled_plan_build(&p, false);
}
