// SPDX-License-Identifier: GPL-2.0-only
/* A display's state on a fake clock, with an ideal worker, for the suites of state/. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "state_fixture.h"

#define NS_PER_MS	1000000LL

int fixture_allocations;
bool fixture_out_of_memory;
static struct kunit *running_test;

static const struct charoled_rom *const ws0010_roms[] = {
	&charoled_rom_english_japanese, &charoled_rom_english_russian,
};

static void *fixture_alloc(size_t size)
{
	void *memory;

	if (fixture_out_of_memory)
		return NULL;

	memory = kunit_kzalloc(running_test, size, GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(running_test, memory);
	fixture_allocations++;

	/* The real allocator does not zero it either. */
	return memset(memory, 0xa5, size);
}

static void fixture_free(void *memory)
{
	if (memory)
		fixture_allocations--;
}

void fixture_start(struct fixture *f, const char *boot_message)
{
	const struct charoled_config config = {
		.rows = 2, .cols = 8, .has_backlight = true, .boot_message = boot_message,
		.fonts = { .roms = ws0010_roms, .count = ARRAY_SIZE(ws0010_roms), .slots = 8 },
		.alloc = fixture_alloc, .free = fixture_free,
	};

	charoled_state_init(&f->state, &config);
	f->client = (struct charoled_client){};
	f->frame = (struct charoled_frame){ .rom = ws0010_roms[0] };
	update(f);
}

int fixture_init(struct kunit *test)
{
	struct fixture *f = kunit_kzalloc(test, sizeof(*f), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, f);
	running_test = test;
	fixture_allocations = 0;
	fixture_out_of_memory = false;
	test->priv = f;
	f->test = test;
	f->now = 5000 * NS_PER_MS;
	fixture_start(f, NULL);

	return 0;
}

void update(struct fixture *f)
{
	if (charoled_state_awaits_retry(&f->state, f->now))
		return;

	charoled_state_begin_update(&f->state, &f->view, f->now);
	f->last_frame = f->frame;
	charoled_encode(&f->view.picture, &f->view.counts, &f->view.fonts, &f->last_frame,
			&f->frame);
	charoled_state_end_update(&f->state, &f->view, f->frame.rom, f->outcome, f->now);
	f->updates++;
}

void pass_ms(struct fixture *f, unsigned int ms)
{
	s64 end = f->now + ms * NS_PER_MS;

	while (charoled_state_next_update(&f->state) <= end) {
		/* A time that is not in the future would make the real worker spin. */
		KUNIT_ASSERT_GT(f->test, charoled_state_next_update(&f->state), f->now);
		f->now = charoled_state_next_update(&f->state);
		update(f);
	}
	f->now = end;
}

int write_as(struct fixture *f, struct charoled_client *client, const char *text)
{
	int ret = charoled_state_write(&f->state, client, (const u8 *)text, strlen(text), f->now);

	update(f);

	return ret;
}

void write_text(struct fixture *f, const char *text)
{
	KUNIT_EXPECT_EQ(f->test, write_as(f, &f->client, text), 0);
}

void close_client(struct fixture *f, struct charoled_client *client)
{
	if (charoled_state_close(&f->state, client, f->now))
		update(f);
	*client = (struct charoled_client){};
}

static const struct charoled_attribute *attribute_named(struct fixture *f, const char *name)
{
	const struct charoled_attribute *found = NULL;

	for (unsigned int i = 0; i < CHAROLED_ATTRIBUTES; i++)
		if (!strcmp(charoled_attributes[i].name, name))
			found = &charoled_attributes[i];
	KUNIT_ASSERT_NOT_NULL(f->test, found);

	return found;
}

int set(struct fixture *f, const char *name, const char *value)
{
	const struct charoled_attribute *attr = attribute_named(f, name);
	struct charoled_store store = { .text = value, .len = strlen(value), .now = f->now };
	int ret = attr->store(&f->state, attr, &store);

	f->advice = store.advice;
	update(f);

	return ret;
}

/* Rewrites the first @len bytes of the fixture's text in the form that the header describes. */
static const char *shorten(struct fixture *f, size_t len)
{
	size_t kept = 0;

	for (size_t i = 0; i < len; i++) {
		while (f->text[i] == '\n' && kept && f->text[kept - 1] == ' ')
			kept--;
		f->text[kept++] = f->text[i] == '\n' ? '|' : f->text[i];
	}
	f->text[kept - 1] = '\0';

	return f->text;
}

const char *get(struct fixture *f, const char *name)
{
	const struct charoled_attribute *attr = attribute_named(f, name);

	return shorten(f, attr->show(&f->state, attr, f->text, f->now));
}

const char *read_as(struct fixture *f, struct charoled_client *client)
{
	return shorten(f, charoled_state_read(&f->state, client, f->text));
}

const char *shown(struct fixture *f)
{
	if (!f->view.output.lit)
		return "dark";

	return shorten(f, charoled_picture_text(&f->view.picture, f->text));
}
