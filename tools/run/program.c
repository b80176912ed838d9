// SPDX-License-Identifier: GPL-2.0-only
/* Checking and starting the user's program. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/elf.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "folder.h"
#include "program.h"
#include "protocol.h"

#define LIBRARY			"libcharoled-preload.so"
#define EXIT_USAGE		2
#define EXIT_CANNOT_EXECUTE	126
#define EXIT_NOT_FOUND		127

#if __SIZEOF_LONG__ == 8
#define OWN_CLASS	ELFCLASS64
#define OTHER_SIZE	"32-bit"
#define elf_header	elf64_hdr
#define elf_segment	elf64_phdr
#else
#define OWN_CLASS	ELFCLASS32
#define OTHER_SIZE	"64-bit"
#define elf_header	elf32_hdr
#define elf_segment	elf32_phdr
#endif

/* Beside oledctl in a build, and in PREFIX/lib/charoled once it is in PREFIX/bin. */
static const char *const library_folders[] = { "", "/../lib/charoled", NULL };

/* These remove LD_PRELOAD from the environment. */
static const char *const privilege_tools[] = { "sudo", "doas", "pkexec", "run0", NULL };

static char library[PATH_MAX];

static int open_program(const char *program)
{
	const char *folder = strchr(program, '/') ? "" : getenv("PATH");
	char path[PATH_MAX];

	while (folder) {
		int length = strcspn(folder, ":");

		snprintf(path, sizeof(path), "%.*s%s%s", length, folder, length ? "/" : "",
			 program);
		if (!access(path, X_OK))
			return open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
		folder = folder[length] ? folder + length + 1 : NULL;
	}
	return -1;
}

static bool has_interpreter(int fd, const struct elf_header *header)
{
	struct elf_segment segment;

	for (unsigned int i = 0; i < header->e_phnum; i++)
		if (pread(fd, &segment, sizeof(segment), header->e_phoff + i * sizeof(segment)) ==
		    sizeof(segment) && segment.p_type == PT_INTERP)
			return true;
	return false;
}

/* Says why the dynamic linker will not load the library into this file, or returns NULL. */
static const char *why_no_preload(int fd)
{
	struct stat status;
	struct elf_header header;

	if (fstat(fd, &status) || pread(fd, &header, sizeof(header), 0) != sizeof(header) ||
	    memcmp(header.e_ident, ELFMAG, SELFMAG))
		return NULL;
	if (header.e_ident[EI_CLASS] != OWN_CLASS)
		return "is a " OTHER_SIZE " program";
	if (!has_interpreter(fd, &header))
		return "is linked statically";
	if (((status.st_mode & S_ISUID) && status.st_uid != getuid()) ||
	    ((status.st_mode & S_ISGID) && status.st_gid != getgid()))
		return "is set-user-ID or set-group-ID";
	return NULL;
}

void program_check(const char *command, const char *program)
{
	const char *reason;
	int fd;

	for (const char *const *tool = privilege_tools; *tool; tool++)
		if (!strcmp(basename(program), *tool))
			errx(EXIT_USAGE, "a program under %s cannot reach the emulated devices.\n"
			     "Put it before oledctl instead:\n  %s oledctl %s -- COMMAND",
			     *tool, *tool, command);

	fd = open_program(program);
	if (fd < 0)
		return;
	reason = why_no_preload(fd);
	if (reason)
		warnx("%s %s, so it will use the real devices.\n"
		      "'oledctl %s' needs an ordinary, dynamically linked build of it.",
		      program, reason, command);
	close(fd);
}

static void find_library(void)
{
	char own_folder[PATH_MAX], path[2 * PATH_MAX];

	if (!realpath("/proc/self/exe", own_folder))
		err(EXIT_FAILURE, "cannot find oledctl's own folder through /proc/self/exe");
	*strrchr(own_folder, '/') = '\0';

	for (const char *const *folder = library_folders; *folder; folder++) {
		snprintf(path, sizeof(path), "%s%s/" LIBRARY, own_folder, *folder);
		if (realpath(path, library))
			return;
	}
	errx(EXIT_FAILURE, "%s is missing. Install charoled's tools again.", path);
}

void program_prepare(void)
{
	find_library();

	/* LD_PRELOAD is a list, and has no way to quote its separators. */
	if (strpbrk(library, " :")) {
		folder_add_link("/" LIBRARY, library);
		snprintf(library, sizeof(library), "%s", folder_path("/" LIBRARY));
	}
}

void program_execute(char *const *arguments)
{
	const char *others = getenv("LD_PRELOAD");
	char *preload;
	int error;

	if (asprintf(&preload, "%s%s%s", others ? others : "", others ? ":" : "", library) >= 0 &&
	    !setenv("LD_PRELOAD", preload, true) && !setenv(FOLDER_VARIABLE, folder_path(""), true))
		execvp(arguments[0], arguments);

	error = errno;
	warn("cannot run %s", arguments[0]);
	_exit(error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_EXECUTE);
}
