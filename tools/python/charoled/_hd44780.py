# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""An HD44780 as an RPLCD program knows it, whose memory holds Unicode text.

Such programs rely on the controller's memory: text beyond the right edge is kept, row 1
continues on row 3, and a shift brings hidden text into view. The driver's dialect
"pertelian" does the same, but it has no Unicode and applies to every writer of a display.
"""

from __future__ import annotations

from ._display import GLYPH_BASE, Display
from ._library import GLYPH_ROWS

MEMORY_SIZE = 80
SECOND_LINE_ADDRESS = 0x40
GLYPHS = 8


class Controller:
    """The methods change the state in memory, and update() sends the changes to the display.

    A position is an index into the memory, where one line follows the other.
    """

    def __init__(self, display: Display, rows: int, columns: int) -> None:
        self._display = display
        self._columns = columns
        self._line_length = MEMORY_SIZE if rows == 1 else MEMORY_SIZE // 2
        # Four long rows need a second controller, which adds two lines.
        self._memory = [" "] * MEMORY_SIZE * (2 if rows * columns > MEMORY_SIZE else 1)
        self._cells = self._map_cells(rows)
        self._glyphs = [[0] * GLYPH_ROWS for _ in range(GLYPHS)]
        self._glyph_address: int | None = None
        self._shift = 0
        self.position = 0
        self.step = 1
        self.shift_on_write = False
        self.underline = False
        self.blink = False
        self._enabled = True
        # What update() has to send.
        self._cleared = False
        self._changed: set[int] = set()
        self._cursor_style = "off"

    def _row_start(self, row: int, columns: int) -> int:
        if 4 * columns > MEMORY_SIZE:
            return row * MEMORY_SIZE // 2
        return row % 2 * MEMORY_SIZE // 2 + row // 2 * columns

    def _map_cells(self, rows: int) -> dict[tuple[int, int], int]:
        """Return the position that each row and column of the display shows without a shift."""
        display, half = self._display, self._columns
        # Most 16x1 modules are two lines of eight cells, so their programs ask for an 8x2.
        if (display.rows, display.columns) == (1, 2 * half) and rows == 2:
            return {
                (0, column): self._row_start(column // half, half) + column % half
                for column in range(display.columns)
            }
        return {
            (row, column): self._row_start(row, display.columns) + column
            for row in range(1 if rows == 1 else display.rows)
            for column in range(display.columns)
            if self._row_start(row, display.columns) < len(self._memory)
        }

    def _shifted(self, position: int) -> int:
        line, offset = divmod(position, self._line_length)
        return line * self._line_length + (offset - self._shift) % self._line_length

    def _change_all(self) -> None:
        self._changed.update(range(len(self._memory)))

    def move_to(self, row: int, column: int) -> None:
        """Move the cursor to a cell of the display that the program believes it has."""
        self._move(self._row_start(row, self._columns) + column)

    def _move(self, position: int) -> None:
        self.position = position % len(self._memory)
        self._glyph_address = None

    def cursor_cell(self, rows: int) -> tuple[int, int]:
        """Return the row that the cursor is in or beyond, and its column."""
        starts = [(self._row_start(row, self._columns), row) for row in range(rows)]
        start, row = max(item for item in starts if item[0] <= self.position)
        return row, self.position - start

    def previous_cell(self) -> str:
        """Return the text that was written just before the cursor."""
        return self._memory[(self.position - self.step) % len(self._memory)]

    def put(self, cell: str) -> None:
        """Store the text of one cell at the cursor, and advance."""
        self._memory[self.position] = cell
        self._changed.add(self.position)
        self._move(self.position + self.step)
        if self.shift_on_write:
            self.shift(-self.step)

    def shift(self, amount: int) -> None:
        """Move the text to the right, or with a negative amount to the left."""
        if amount:
            self._shift += amount
            self._change_all()

    def home(self) -> None:
        self.shift(-self._shift)
        self._move(0)

    def clear(self) -> None:
        self.home()
        self._memory = [" "] * len(self._memory)
        self._changed.clear()
        self._cleared = True

    @property
    def enabled(self) -> bool:
        return self._enabled

    @enabled.setter
    def enabled(self, enabled: bool) -> None:
        # The attribute "blank" would turn the backlight off too, so this shows blanks instead.
        if enabled != self._enabled:
            self._enabled = enabled
            self._change_all()

    def set_glyph(self, slot: int, rows: list[int]) -> None:
        """Define a glyph. Like the controller, this ignores all but five bits of a row."""
        self._glyphs[slot] = [row & 0x1F for row in rows]
        self._display.set_glyph(slot, self._glyphs[slot])

    def put_glyph_row(self, value: int) -> bool:
        """If an instruction has directed the data to the glyphs, store it and return True."""
        if self._glyph_address is None:
            return False
        slot, row = divmod(self._glyph_address, GLYPH_ROWS)
        self._glyphs[slot][row] = value
        self.set_glyph(slot, self._glyphs[slot])
        self._glyph_address = (self._glyph_address + self.step) % (GLYPHS * GLYPH_ROWS)
        return True

    def execute(self, instruction: int) -> None:
        """Carry out one instruction. Its highest set bit says which it is."""
        if instruction & 0x80:
            line, offset = divmod(instruction & 0x7F, SECOND_LINE_ADDRESS)
            two_lines = self._line_length < MEMORY_SIZE
            self._move(line * (self._line_length if two_lines else SECOND_LINE_ADDRESS) + offset)
        elif instruction & 0x40:
            self._glyph_address = instruction & 0x3F
        elif instruction & 0x20:
            pass  # Function Set describes the wiring, which the driver already knows.
        elif instruction & 0x10:
            direction = 1 if instruction & 0x04 else -1
            if instruction & 0x08:
                self.shift(direction)
            else:
                self._move(self.position + direction)
        elif instruction & 0x08:
            self.enabled = bool(instruction & 0x04)
            self.underline = bool(instruction & 0x02)
            self.blink = bool(instruction & 0x01)
        elif instruction & 0x04:
            self.step = 1 if instruction & 0x02 else -1
            self.shift_on_write = bool(instruction & 0x01)
        elif instruction & 0x02:
            self.home()
        elif instruction & 0x01:
            self.clear()

    def update(self) -> None:
        """Send the cells that were written, in one write. Other programs may use the rest."""
        # After a form feed the driver waits a moment for the next page, so nothing flickers.
        output = ["\f"] if self._cleared else []
        cursor = ""
        for (row, column), unshifted in self._cells.items():
            position = self._shifted(unshifted) if self._shift else unshifted
            if position in self._changed:
                cell = self._memory[position] if self._enabled else " "
                output.append(f"\033[{row + 1};{column + 1}H{cell}")
            if position == self.position:
                cursor = f"\033[{row + 1};{column + 1}H"
        self._display.write("".join(output) + cursor)
        self._cleared = False
        self._changed.clear()
        self._show_cursor(self._enabled and bool(cursor))

    def _show_cursor(self, visible: bool) -> None:
        styles = ("off", "underline", "blink", "both")
        style = styles[self.underline + 2 * self.blink if visible else 0]
        if style != self._cursor_style:
            self._display.set("cursor_style", style)
            self._cursor_style = style


def cell_for_code(code: int) -> str:
    """Return the text that shows a byte of the controller's character set."""
    # Programs count on these two, which they know from the most common ROM.
    common = {0xDF: "°", 0xFF: "█"}
    if code in common:
        return common[code]
    # The ROMs agree on ASCII, apart from the backslash and the last two codes.
    if 0x20 <= code < 0x7E and code != ord("\\"):
        return chr(code)
    return chr(GLYPH_BASE + (code % GLYPHS if code < 2 * GLYPHS else code))
