// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulator's model, driven by scripts that keep each of its rules and then break it.
 * charoled takes no part here.
 */

#include <setjmp.h>

#include "../../support/sim/reports.h"
#include "../wires/board.h"
#include "script.h"

#define US		1000
#define MS		1000000

#define WRITE(byte)	", d=" #byte " , e=1 , e=0 "
#define LETTER(byte)	", rs=1 " WRITE(byte) ", rs=0 "
#define WRITE_AGAIN	"[ +1000 e=1 ] e=0 "
#define TURN_TO_READ	", d=z rw=1 , "
#define POWER_ON	"vdd=0 , vdd=1 "
#define WAKE		POWER_ON "+500000000 " WRITE(0x30)
#define FOUR_BITS	WRITE(0x28)
#define SELECT		"ncs=0 , "
#define ST_WRITE_AGAIN	"[ +1000 sck=0 ] sck=1 :0000000"

#define EIGHT_LINES	" data=0,1,2,3,4,5,6,7 rw"
#define IDLE_6800	", vdd=1 res=1 e=0 e2=0 , rw=0 rs=0 d=0"
#define IDLE_8080	", vdd=1 rw=1 e=1 , rs=0 d=0"
#define IDLE_SERIAL	", vdd=1 res=1 ncs=1 , sck=1 sdi=0 rs=0"
#define IDLE_I2C	", vdd=1 res=1 !replug !heal"
#define IDLE_BACKPACK	IDLE_I2C " @00"

enum { WS0010, ST7066U, SPLC780D, US2066, CHIPS };

/* A script that must pass with a wait of @ns, and must cause @violation with 1 ns less. */
struct limit {
	const char *name;
	const char *violation;
	long ns[CHIPS];
	const char *script;
};

/*
 * A script that must cause this kind of @violation, or none if that is empty. Afterwards
 * the panel must show @text, and the reports must have the comma-separated @lines.
 */
struct rule {
	const char *name;
	const char *violation;
	const char *script;
	const char *text;
	const char *lines;
};

static const struct limit limits_6800[] = {
	{ "E low", "release", { US, US, US, US }, TURN_TO_READ "e=1 , [ e=0 ] e=1 , e=0" },
	{ "E pulse", "pulse", { 250, 300, 450, 55 }, "[ e=1 ] e=0" },
	{ "RS set-up", "address-setup", { 20, 0, 60, 13 }, "[ rs=1 ] e=1 , e=0" },
	{ "R/W set-up", "address-setup", { 20, 0, 60, 13 }, "d=z [ rw=1 ] e=1 , e=0" },
	{ "RS hold", "address-hold", { 0, 10, 20, 17 }, "e=1 , [ e=0 ] rs=1" },
	{ "data set-up", "data-setup", { 40, 40, 195, 35 }, "e=1 , [ d=0x80 ] e=0" },
	{ "data hold", "data-hold", { 20, 10, 10, 18 }, "e=1 , [ e=0 ] d=0x80" },
	{ "read access", "access", { 180, 100, 360, 200 }, TURN_TO_READ "[ e=1 ] d? , e=0" },
	{ "an instruction", "busy", { 600 * US, 53 * US, 62 * US, 37 * US },
	  WRITE(0x80) WRITE_AGAIN },
	{ "data", "busy", { 600 * US, 53 * US, 62 * US, 37 * US },
	  "rs=1 " WRITE(0x41) WRITE_AGAIN },
	{ "a RAM read", "busy", { 600 * US, 53 * US, 62 * US, 37 * US },
	  WRITE(0x80) TURN_TO_READ "rs=1 , e=1 , e=0 " WRITE_AGAIN },
	{ "Home", "busy", { 600 * US, 2200 * US, 2200 * US, 1520 * US },
	  WRITE(0x02) WRITE_AGAIN },
	{ "Clear", "busy", { 6200 * US, 2200 * US, 2200 * US, 1520 * US },
	  WRITE(0x01) WRITE_AGAIN },
	{ "power-up", "power-up", { 500 * MS, 40 * MS, 40 * MS, MS }, POWER_ON WRITE_AGAIN },
	{ "the first Function Set", "busy", { 600 * US, 5 * MS, 5 * MS, 37 * US },
	  WAKE WRITE_AGAIN },
	{ "the second", "busy", { 600 * US, 160 * US, 160 * US, 37 * US },
	  WAKE WRITE(0x30) WRITE_AGAIN },
	{ }
};

static const struct rule rules_6800[] = {
	{ "RS changes in a strobe", "address-hold", "e=1 , rs=1 , e=0" },
	{ "nothing drives a write", "floating", "d=z , e=1 , e=0" },
	{ "a strobe without power", "power-up", "vdd=0 " WRITE(0x80) },
	{ "a RAM read after a write", "read-address",
	  LETTER(0x41) TURN_TO_READ "rs=1 , e=1 , e=0" },
	{ "R/W rises on driven lines", "clash", "rw=1" },
	{ "the host drives into a read", "clash", TURN_TO_READ "e=1 , d=0 d=z e=0" },
	{ "a busy chip ignores a write", "busy",
	  WRITE(0x80) ", rs=1 " WRITE(0x41) "+100 d=0x42 +2000 e=1 +1000 e=0 " WRITE(0x43), "AC" },
	{ "the flag falls, and the address is read", "",
	  WRITE(0x80)
	  WRITE(0xc5) "+100 d=z rw=1 +2000 e=1 +500 d?0x80 e=0 , e=1 , d?0x45 e=0", "" },
	{ "inputs feed a module without power", "", "vdd=0 rs=1 d=0x81 +700 d=0x80 +300", NULL,
	  "fed_inputs 2,fed_ns 1000,D7 RS" },
	{ "RAM is read", "",
	  WRITE(0x80) LETTER(0x41) WRITE(0x80) TURN_TO_READ "rs=1 , e=1 , d?0x41 e=0", "A" },
	{ "nibbles pair up", "", WRITE(0x80) FOUR_BITS LETTER(0x40) LETTER(0x10), "A" },
	{ "a lost nibble mispairs the rest", "",
	  WRITE(0x80) FOUR_BITS LETTER(0x40) LETTER(0x40) LETTER(0x20) LETTER(0x40), "D$" },
	{ }
};

static const struct rule rules_oled[] = {
	{ "Clear keeps the address", "", WRITE(0x82) WRITE(0x01) LETTER(0x41), "  A" },
	{ "five zeros resynchronise", "",
	  FOUR_BITS WRITE(0x80) WRITE(0) WRITE(0) WRITE(0) WRITE(0) WRITE(0) WRITE(0x20)
	  LETTER(0x40) LETTER(0x10), "A" },
	{ "without its converter it is dim", "",
	  WRITE(0x80) LETTER(0x41) WRITE(0x13), "A", "dim 1" },
	{ "the address lags behind the flag", "",
	  WRITE(0x80) WRITE(0xc5) "+100 d=z rw=1 +900 e=1 +606894 d?0 +1 d?0x45 e=0", "" },
	{ "the flag is blind after Clear", "",
	  WRITE(0x80) WRITE(0x01)
	  "+100 d=z rw=1 +1000000 e=1 +500 d?0 e=0 +2000000 e=1 +500 d?0x80 e=0", "" },
	{ }
};

static const struct rule rules_lcd[] = {
	{ "Clear resets the address", "", WRITE(0x82) WRITE(0x01) LETTER(0x41), "A" },
	{ "a line has 40 cells", "", WRITE(0xa7) LETTER(0x41) LETTER(0x42), "\nB" },
	{ "the address 0x28 is the second line", "", WRITE(0xa8) LETTER(0x41), "\nA" },
	{ }
};

/* The pin rw is /WR here, and e is /RD. */
static const struct limit limits_8080[] = {
	{ "/RD high", "release", { US }, "d=z e=0 , [ e=1 ] e=0 , e=1" },
	{ "/WR pulse", "pulse", { 250 }, "[ rw=0 ] rw=1" },
	{ "RS set-up", "address-setup", { 20 }, "[ rs=1 ] rw=0 , rw=1" },
	{ "data set-up", "data-setup", { 40 }, "rw=0 , [ d=0x80 ] rw=1" },
	{ "data hold", "data-hold", { 20 }, "rw=0 , [ rw=1 ] d=0x80" },
	{ "read access", "access", { 180 }, "d=z [ e=0 ] d? , e=1" },
	{ }
};

static const struct rule rules_8080[] = {
	{ "a write latches as /WR rises", "",
	  "rw=0 , d=0x02 , rw=1 , rs=1 , rw=0 d=0x41 , rw=1", "A" },
	{ "/RD falls on driven lines", "clash", "e=0 , e=1" },
	{ "both strobes are low", "clash", "d=z e=0 , rw=0 , rw=1 , e=1" },
	{ "idle strobes feed the module", "", "vdd=0", NULL, "/WR /RD" },
	{ "they may be low without power", "",
	  "vdd=0 rw=0 e=0 , vdd=1 rw=1 e=1", NULL, "fed_ns 0" },
	{ }
};

static const struct limit limits_serial[] = {
	{ "SCL cycle", "scl-cycle", { 300 }, SELECT "sck=0 , [ sck=1 +150 sck=0 ] sck=1" },
	{ "SCL low", "scl-low", { 100 }, SELECT "[ sck=0 ] sck=1" },
	{ "SCL high", "scl-high", { 100 }, SELECT "sck=0 , [ sck=1 ] sck=0" },
	{ "/CS set-up", "cs-setup", { 150 }, "[ ncs=0 ] sck=0" },
	{ "/CS hold", "cs-hold", { 150 }, SELECT "sck=0 , [ sck=1 ] ncs=1" },
	{ "SDI set-up", "sdi-setup", { 100 }, SELECT "sck=0 , [ sdi=1 ] sck=1" },
	{ "SDI hold", "sdi-hold", { 100 }, SELECT "sck=0 , [ sck=1 ] sdi=1" },
	{ "SDO access", "access", { 80 }, SELECT ":0100000000 , [ sck=0 ] sdo?" },
	{ "an instruction", "busy", { 600 * US },
	  SELECT ":0010000000 [ +1000 sck=0 ] sck=1 :010000000" },
	{ }
};

static const struct rule rules_serial[] = {
	{ "/CS drops spare bits", "",
	  SELECT ":0010000000111111 , ncs=1 " SELECT ":1001000001000000 , ncs=1", "A" },
	{ "an extra clock shifts a frame", "", SELECT ":0010000000 , :11001000001", " " },
	{ }
};

static const struct rule rules_open_lines[] = {
	{ "open lines make a Clear of a zero nibble", "", "!start_8bit " WRITE(0), "" },
	{ }
};

#define WRITE_LOWER(byte)	", d=" #byte " , e2=1 , e2=0 "

static const struct rule rules_40x4[] = {
	{ "each strobe has its rows", "",
	  "!controller_2 !stray_1 !controller_1 rs=1 " WRITE(0x41) WRITE_LOWER(0x42), "A\n\nB" },
	{ "one is fed while the other is busy", "", WRITE(0x01) "+1000 e2=1 +1000 e2=0" },
	{ "both are read", "clash", TURN_TO_READ "e=1 e2=1 , e=0 e2=0" },
	{ "both show a cursor", "", WRITE(0x0e) WRITE_LOWER(0x0e), NULL, "flaw two-cursors" },
	{ "one is dark", "", WRITE_LOWER(0x08), NULL, "flaw half-lit" },
	{ }
};

/* RS is P0, R/W P1, E P2 and the backlight P3. A byte takes 22.5 us. */
static const struct rule rules_backpack[] = {
	{ "each byte arrives at its own time", "", "@2420 , @4541151111 @45411511", "AA",
	  "wire_bytes 14,bus_ns 330000,longest_ns 140000,transfers 3" },
	{ "a run is too fast for it", "busy", "@2420 , @4541151145411511" },
	{ "a refused byte does not arrive", "", "!nack_2 ~000800", NULL,
	  "backlight_ons 0,wire_bytes 3,failed_transfers 1,faults_pending 0" },
	{ "one whose acknowledge is lost does", "", "!lose-ack_2 ~000800", NULL,
	  "backlight_ons 1,backlight 1" },
	{ "unplugged, it does not answer", "", "!unplug ~00", NULL, "powered 0" },
	{ "it comes back cold, with its lines high", "", "!unplug !replug !answers_ones <0xff",
	  NULL, "lit 0,backlight 1,power_cycles 1" },
	{ "the module then drives the data lines until E falls", "",
	  "!unplug !replug !answers_zeros <0x0f @fb <0xfb" },
	{ "a transistor pulls its line low", "", "!transistor_1 @f8 <0xf0 !transistor_0 <0xf8" },
	{ "a cut line does not reach it", "", "!cut-lines_8 @00", NULL, "backlight 1" },
	{ "shorted lines read low", "", "!ground-lines_1 !bridge-lines_0x30 @e9 <0xc8" },
	{ "its high lines feed the module", "", "@f1 vdd=0", NULL, "D4 D5 D6 D7 RS" },
	{ }
};

/* The registers IODIR, GPPU, GPIO and OLAT are at 0x00, 0x0c, 0x12 and 0x14. */
static const struct rule rules_plate[] = {
	{ "port B writes", "", "@14c001 @001f00 @1529 @1509 , @1585 @15a5 @1585 @15b1 @1591", "A" },
	{ "a low line lights its colour", "", "@144001 @001f00", NULL, "colour 0 255 0" },
	{ "a button needs its pull-up", "",
	  "@140001 @001f00 @0c00 @12 <0 @0c1f @12 <0x1f !buttons_4 @12 <0x1b" },
	{ }
};

#define NEWHAVEN_START(regulator) \
	">2a71 =" regulator " >28082a79d57078090672 =00 " \
	">2a79da10dc00817fd9f1db40782801800c "

static const struct rule rules_us2066[] = {
	{ "Newhaven's start-up lights it", "", "!dip " NEWHAVEN_START("5c") "=41 >e0 =42",
	  "A\n\n\nB", "rom rom-a,contrast 127,upside-down 0" },
	{ "the one for 3.3 V does not", "", "!dip " NEWHAVEN_START("00"), NULL,
	  "lit 0,flaw regulator" },
	{ "nor does an HD44780's", "", "!dip >380c0106", NULL, "flaw mirrored" },
	{ "EA's turns Newhaven's panel round", "", "!dip >3a0905383a72 =00 >380c01", "",
	  "upside-down 1" },
	{ "it sends its counter and its ID in turn", "", ">c5 @00 <0x45 <0x21 <0x45" },
	{ "its ROM and glyphs are chosen", "", ">2a72 =0a", NULL, "rom rom-c,glyph-codes 003f" },
	{ "that parameter is data", "", ">2a7204", NULL, "rom rom-c" },
	{ "contrast needs SD", "", ">2a8120 >2a79811078", NULL, "contrast 16" },
	{ "SD shuts out the other sets", "", ">2a7928 =41 >7828 =42", "B" },
	{ "IS shuts out CGRAM", "", ">2940 =41", "A" },
	{ "two-line mode has its row at 0x40", "", ">2a0828c0 =41", "\nA" },
	{ "the wrong SEG wiring garbles it", "", ">2a79da00", NULL, "flaw segments" },
	{ "a row's high bits blink with BE", "", ">40 =80 >80 =00 >2e", NULL, "flaw blinking" },
	{ "a shift survives Clear", "", ">1801", NULL, "shift 1" },
	{ "Co sends one byte for each control byte", "", "@80a0c041404243", "\nABC" },
	{ "a control byte ends in zeros", "frame", "@0141" },
	{ "it is silent in a reset", "", "res=0 ~0001 , res=1 , @0001", NULL, "resets 1,lit 0" },
	{ }
};

static const struct limit limits_us2066[] = {
	{ "SCL cycle", "scl-cycle", { 1000 }, SELECT "sck=0 , [ sck=1 +400 sck=0 ] sck=1" },
	{ "SCL low", "scl-low", { 400 }, SELECT "[ sck=0 ] sck=1" },
	{ "a reset", "reset-pulse", { 3 * US }, "[ res=0 ] res=1" },
	{ }
};

static const struct rule rules_us2066_serial[] = {
	{ "a frame, and one more byte", "",
	  SELECT ":111110101000000000100000 , :0100000000100000", "AB" },
	{ "five ones restart a frame", "", SELECT ":1111101010 :111110101000000000100000", "A" },
	{ "a nibble needs its zeros", "frame", SELECT ":111110101000001000100000" },
	{ }
};

static const struct rule rules_us2066_nibbles[] = {
	{ "no instruction changes its width", "",
	  WRITE(0x30) WRITE(0x80) LETTER(0x40) LETTER(0x10), "A" },
	{ "a reset realigns it", "",
	  WRITE(0x80) "res=0 , res=1 " WRITE(0) WRITE(0xc0), NULL, "lit 1" },
	{ }
};

static const struct rule rules_widehk[] = {
	{ "Newhaven's start-up leaves it dark", "", "!dip " NEWHAVEN_START("00"), NULL,
	  "lit 0,flaw panel-supply" },
	{ "a high GPIO pin lights it", "", "!dip " NEWHAVEN_START("00") ">2a79dc037828 =41", "A" },
	{ }
};

/* The voltage's bytes are the vendors' own. */
#define ST_START(voltage)	"!dip >3839" voltage " +200000000 >380c0106 =41 "

static const struct rule rules_c0216ciz[] = {
	{ "Newhaven's start-up lights it", "", ST_START("14785d6d") ">c0 =42", "A\nB",
	  "contrast 24,glyph-codes 00ff" },
	{ "an HD44780's does not", "", "!dip >380c0106", NULL, "lit 0,flaw faint" },
	{ "nor does one without the booster", "", ST_START("1478596d"), NULL, "flaw faint" },
	{ "too much contrast blackens it", "", ST_START("147f5f6d"), NULL, "lit 0,flaw black" },
	{ "the follower must settle", "follower", "!dip >383914785d6d +180000000 >0c" },
	{ "table 1 has icons for CGRAM", "", ">3940 =1f", "", "cgram_writes 0" },
	{ "it has no table 2", "reserved", ">3a" },
	{ "it cannot stream at 400 kHz", "busy", "@404142", "A" },
	{ }
};

static const struct rule rules_c0216cz[] = {
	{ "Newhaven's start-up lights it", "", ST_START("1470566d"), "A" },
	{ }
};

static const struct limit limits_st7032[] = {
	{ "SCL low", "scl-low", { 160 }, SELECT "[ sck=0 ] sck=1" },
	{ "/CS hold", "cs-hold", { 350 }, SELECT "sck=0 , [ sck=1 ] ncs=1" },
	{ "RS hold", "address-hold", { 250 }, SELECT ":10000000 [ ] rs=1" },
	{ "an instruction", "busy", { 28555 }, SELECT ":10000000 " ST_WRITE_AGAIN },
	{ "Clear", "busy", { 1172572 }, SELECT ":00000001 " ST_WRITE_AGAIN },
	{ "a reset", "reset-pulse", { 100 * US }, "[ res=0 ] res=1" },
	{ "waking from it", "power-up", { 40 * MS }, "res=0 " SELECT "res=1 " ST_WRITE_AGAIN },
	{ }
};

static const struct rule rules_c0220biz[] = {
	{ "Newhaven's start-up lights it", "", ST_START("14705e6d"), "A" },
	{ }
};

static const struct rule rules_st7036_fast[] = {
	{ "at 3.3 V it allows 300 kHz", "scl-cycle", ">80" },
	{ }
};

static const struct rule rules_aqm1602[] = {
	{ "Akizuki's start-up lights it", "", ST_START("1470566c"), "A" },
	{ "the NHD-C0216CZ's does not", "", ST_START("1470566d"), NULL, "flaw black" },
	{ }
};

static const struct rule rules_dogm162[] = {
	{ "EA's start-up lights it", "", ST_START("1c745269"), "A" },
	{ "the booster is not for 5 V", "booster", ">3955" },
	{ }
};

static const struct rule rules_dogm163[] = {
	{ "EA's start-up lights it", "", ST_START("1572556e") ">a0 =42", "A\n\nB" },
	{ "three rows need FX", "", ">3914", NULL, "flaw duty" },
	{ }
};

static const struct rule rules_aip31068[] = {
	{ "its sheet's start-up lights it", "", "!dip >280c0106 @404142", "AB" },
	{ "Clear takes long", "busy", "@000180" },
	{ "it takes 15 ms to wake", "power-up", POWER_ON "+14000000 >28" },
	{ "a byte can be lost or doubled", "", "!lose-strobe_1 !extra-strobe_2 @404142", "BB" },
	{ }
};

/* Scripts begin from the pins' state @idle, on a module that is running and blank. */
static const struct board {
	const char *description;
	const char *idle;
	const struct rule *rules[2];
	const struct limit *limits;
	int column;		/* of the limits' times */
} boards[] = {
	{ "ws0010" EIGHT_LINES, IDLE_6800, { rules_6800, rules_oled }, limits_6800, WS0010 },
	{ "st7066u" EIGHT_LINES, IDLE_6800, { rules_6800, rules_lcd }, limits_6800, ST7066U },
	{ "splc780d" EIGHT_LINES, IDLE_6800, { rules_6800, rules_lcd }, limits_6800, SPLC780D },
	{ "ws0010 bus=8080" EIGHT_LINES, IDLE_8080, { rules_8080 }, limits_8080 },
	{ "ws0010 bus=spi-gpio pi rw", IDLE_SERIAL, { rules_serial }, limits_serial },
	{ "ws0010 data=4,5,6,7 open-lines=1", IDLE_6800, { rules_open_lines } },
	{ "st7066u size=40x4" EIGHT_LINES, IDLE_6800, { rules_40x4 } },
	{ "st7066u bus=backpack hz=400000 backlight=gpio", IDLE_BACKPACK, { rules_backpack } },
	{ "splc780d bus=mcp23017 pi", IDLE_I2C, { rules_plate } },
	{ "nhd-0420cw bus=native reset 5v", IDLE_I2C, { rules_us2066 } },
	{ "widehk-2004", IDLE_I2C, { rules_widehk } },
	{ "us2066" EIGHT_LINES, IDLE_6800, { }, limits_6800, US2066 },
	{ "us2066 data=4,5,6,7 reset", IDLE_6800, { rules_us2066_nibbles } },
	{ "us2066 bus=spi-gpio pi reset", IDLE_SERIAL, { rules_us2066_serial }, limits_us2066 },
	{ "nhd-c0216ciz hz=400000", IDLE_I2C, { rules_c0216ciz } },
	{ "nhd-c0216cz bus=spi-gpio pi reset", IDLE_SERIAL, { rules_c0216cz }, limits_st7032 },
	{ "nhd-c0220biz", IDLE_I2C, { rules_c0220biz } },
	{ "st7036 hz=400000", IDLE_I2C, { rules_st7036_fast } },
	{ "aqm1602", IDLE_I2C, { rules_aqm1602 } },
	{ "dogm162 bus=spi-gpio pi 5v", IDLE_SERIAL, { rules_dogm162 } },
	{ "dogm163 bus=spi-gpio pi", IDLE_SERIAL, { rules_dogm163 } },
	{ "aip31068", IDLE_I2C, { rules_aip31068 } },
};

static jmp_buf end_of_case;
static bool in_case;
static unsigned int cases, failures;

void fail(const char *fmt, ...)
{
	va_list args;

	printf("# ");
	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	putchar('\n');
	if (!in_case)
		exit(EXIT_FAILURE);
	longjmp(end_of_case, 1);
}

/* The board's debugfs files, one after another, with a newline before each line. */
static const char *read_reports(const char *only)
{
	static char text[8192];
	struct seq_file file = { fmemopen(text, sizeof(text), "w") };

	fputc('\n', file.stream);
	sim_count_feeding(board_sim());
	for (const struct sim_report *report = sim_reports; report < sim_reports + SIM_REPORTS;
	     report++)
		if (only ? !strcmp(report->name, only) : strcmp(report->name, "log"))
			report->print(&file, board_sim());
	fclose(file.stream);
	return text;
}

static void expect_lines(const char *lines)
{
	char *rest = strdupa(lines), *line, wanted[64];

	while ((line = strsep(&rest, ","))) {
		snprintf(wanted, sizeof(wanted), "\n%s\n", line);
		if (!strstr(read_reports(NULL), wanted))
			fail("no report has \"%s\"", line);
	}
}

static void expect_text(const char *text)
{
	const char *shown = read_reports("text") + 1;

	for (; *shown; shown++) {
		if (*shown == *text)
			text++;
		else if (*shown != ' ' && *shown != '\n')
			fail("the panel has '%c' before \"%s\"", *shown, text);
		else if (*text && *text != '\n')
			fail("the panel has a blank before \"%s\"", text);
	}
	if (*text)
		fail("the panel lacks \"%s\"", text);
	expect_lines("lit 1,flaw none");
}

/* The last violation or clash is of this kind, and is counted as such; "" wants none. */
static void expect_violation(const char *kind)
{
	const struct sim_meter *meter = &board_sim()->meter;
	size_t len = strlen(kind);

	if (!len)
		board_expect_clean();
	else if (strncmp(meter->reason, kind, len) || meter->reason[len] != ':')
		fail("wanted a violation of \"%s\", found \"%s\"", kind, meter->reason);
	else if (!meter->count[strcmp(kind, "clash") ? SIM_VIOLATIONS : SIM_CLASHES])
		fail("the violation is not counted");
}

static void try(const struct board *board, const char *script, long limit, const char *violation)
{
	in_case = true;
	script_play(board->idle, 0);
	script_play("!start_8bit !stray_0x01 , !zero", 0);
	script_play(script, limit);
	expect_violation(violation);
}

static bool limit_holds(const struct board *board, const struct limit *limit)
{
	long ns = limit->ns[board->column];

	if (setjmp(end_of_case))
		return false;

	try(board, limit->script, ns, "");
	if (ns)
		try(board, limit->script, ns - 1, limit->violation);
	return true;
}

static bool rule_holds(const struct board *board, const struct rule *rule)
{
	if (setjmp(end_of_case))
		return false;

	try(board, rule->script, 0, rule->violation);
	if (rule->text)
		expect_text(rule->text);
	if (rule->lines)
		expect_lines(rule->lines);
	return true;
}

static void report(bool ok, const char *description, const char *name)
{
	printf("%s %u %s: %s\n", ok ? "ok" : "not ok", ++cases, description, name);
	failures += !ok;
	in_case = false;
}

static void test_board(const struct board *board)
{
	script_plug(board->description);
	for (const struct limit *limit = board->limits; limit && limit->name; limit++)
		report(limit_holds(board, limit), board->description, limit->name);
	for (size_t i = 0; i < ARRAY_SIZE(board->rules); i++)
		for (const struct rule *rule = board->rules[i]; rule && rule->name; rule++)
			report(rule_holds(board, rule), board->description, rule->name);
	script_unplug();
}

/* Writes a letter, and returns what is then seen. The caller frees that. */
static char *panel_after_start(const char *state)
{
	const char *panel;

	board_control("start %s", state);
	script_play(">4080 =41", 0);
	panel = read_reports("panel");
	return strndup(panel, strstr(panel, "cgram") - panel);
}

/* Each of these starting states must differ from a healthy one, or it would test nothing. */
static void test_start_states(const char *description, const char *states)
{
	char *rest = strdupa(states), *state, *healthy;

	script_plug(description);
	healthy = panel_after_start("8bit");
	expect_lines("lit 1,flaw none");
	while ((state = strsep(&rest, " "))) {
		char *panel = panel_after_start(state);

		report(strcmp(panel, healthy), description, state);
		free(panel);
	}
	free(healthy);
	script_unplug();
}

int main(void)
{
	puts("TAP version 13");
	for (size_t i = 0; i < ARRAY_SIZE(boards); i++)
		test_board(&boards[i]);
	test_start_states("us2066 bus=native",
			  "faint tall extended oled-set parameter rom-parameter fading mirrored scrolled inverted");
	test_start_states("st7036 size=16x3", "faint tall");
	printf("1..%u\n", cases);
	return !!failures;
}
