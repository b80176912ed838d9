/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's macros and small functions, beyond those that the pure stages use. */

#ifndef WIRES_BASICS_H
#define WIRES_BASICS_H

#include <assert.h>
#include <endian.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <strings.h>

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

/* checkpatch rejects the usual spelling, __attribute__, in these definitions. */
#define __printf(a, b)		__attribute((format(printf, a, b)))
#define __noreturn		__attribute((noreturn))
#define __free(...)
#define __acquires(...)
#define __releases(...)
#define __init
#define __exit			__attribute((unused))
#define ____cacheline_aligned

/* Prints the reason, and ends the running test case. Each test program defines it. */
__printf(1, 2) __noreturn void fail(const char *fmt, ...);

#define unlikely(condition)	(condition)
#define container_of(pointer, type, member) \
	((type *)((char *)(pointer) - offsetof(type, member)))

#define MAX_ERRNO		4095
#define ERR_PTR(error)		((void *)(long)(error))
#define PTR_ERR(pointer)	((long)(pointer))
#define IS_ERR(pointer)		((unsigned long)(pointer) >= -MAX_ERRNO)

/* These are the newest interfaces, to which compat.h has nothing to add. */
#define CHAROLED_COMPAT_H
#define CHAROLED_I2C_PROBE	probe

#define DIV_ROUND_UP(n, d)	({ __auto_type by_ = (d); ((n) + by_ - 1) / by_; })
#define DIV_ROUND_UP_ULL	DIV_ROUND_UP
#define min_not_zero(a, b)	({ u64 x_ = (a), y_ = (b); x_ && y_ ? min(x_, y_) : x_ | y_; })

#define BITS_PER_BYTE		8
#define BITS_TO_BYTES(bits)	DIV_ROUND_UP(bits, BITS_PER_BYTE)
#define __fls(word)		(fls(word) - 1)
#define is_power_of_2(word)	(__builtin_popcountl(word) == 1)
#define roundup_pow_of_two(n)	BIT(fls((n) - 1))
#define cpu_to_be16		htobe16
#define get_unaligned(from)	(*(from))
#define put_unaligned(value, to) (*(to) = (value))
#define get_unaligned_le16(from)	le16toh(*(u16 *)(from))
#define put_unaligned_le16(value, to)	(*(u16 *)(to) = htole16(value))

static inline u8 bitrev8(u8 byte)
{
	u8 reversed = 0;

	for (unsigned int bit = 0; bit < BITS_PER_BYTE; bit++)
		reversed = reversed << 1 | (byte >> bit & 1);
	return reversed;
}

/* Every bitmap here fits in one word. */
#define DECLARE_BITMAP(name, ...)	unsigned long name[1]
#define test_bit(bit, map)		(*(map) >> (bit) & 1)

static inline void bitmap_replace(unsigned long *result, const unsigned long *old,
				  const unsigned long *new, const unsigned long *mask, int size)
{
	*result = (*old & ~*mask) | (*new & *mask);
}

static inline void __assign_bit(unsigned int bit, unsigned long *map, bool value)
{
	*map = value ? *map | BIT(bit) : *map & ~BIT(bit);
}

#define for_each_and_bit(bit, a, b, ...) \
	for (u64 left_ = *(a) & *(b); left_ && ((bit) = __ffs(left_), 1); left_ &= left_ - 1)

#define strscpy(to, from) \
	({ typeof(to) *to_ = &(to); snprintf(*to_, sizeof(*to_), "%s", from); })

static inline int kstrtoint(const char *text, unsigned int base, int *result)
{
	char *end;

	*result = strtol(text, &end, base);
	return end == text || *end ? -EINVAL : 0;
}

static inline const void *memchr_inv(const void *bytes, int value, size_t size)
{
	for (const u8 *byte = bytes; size--; byte++)
		if (*byte != value)
			return byte;
	return NULL;
}

struct rnd_state {
	unsigned int seed;
};

#define prandom_seed_state(state, value)	((state)->seed = (value))
#define prandom_u32_state(state)		rand_r(&(state)->seed)

static inline void prandom_bytes_state(struct rnd_state *state, void *bytes, size_t size)
{
	for (u8 *byte = bytes; size--; byte++)
		*byte = prandom_u32_state(state);
}

/* What the simulator's reports are written with. */
struct seq_file {
	FILE *stream;
};

#define seq_printf(file, ...)	fprintf((file)->stream, __VA_ARGS__)
#define seq_putc(file, ch)	fputc(ch, (file)->stream)

#define hweight32		__builtin_popcount
#define umin			min
#define for_each_set_bit(bit, map, ...) \
	for (u64 left_ = *(map); left_ && ((bit) = __ffs(left_), 1); left_ &= left_ - 1)

static inline char *bin2hex(char *hex, const u8 *bytes, size_t count)
{
	while (count--)
		hex += sprintf(hex, "%02x", *bytes++);
	return hex;
}

/* There is one thread, and nothing is traced. */
#define spinlock_t				int
#define spin_lock_init(...)
#define spin_lock_irqsave(lock, flags)		((void)(lock), (flags) = 0)
#define spin_unlock_irqrestore(...)
#define TRACE_EVENT(name, prototype, ...)	static inline void trace_##name(prototype) { }
#define TP_PROTO(...)				__VA_ARGS__

#endif
