// SPDX-License-Identifier: GPL-2.0-only
/* Reads the state of the system from the kernel, without starting any process. */

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include "lib/util.h"
#include "pages/readings.h"

#define THERMAL_ZONE	"/sys/class/thermal/thermal_zone%u/%s"
#define CPU_CLOCK	"/sys/devices/system/cpu/cpu0/cpufreq/scaling_cur_freq"

/* How useful an address is to someone who wants to log in, best first. */
enum address_rank {
	HAS_DEFAULT_ROUTE,
	OTHER_IPV4,
	GLOBAL_IPV6,
	SELF_ASSIGNED_IPV4,
	USELESS,
};

/* The kernel lists the route with the lowest metric first. */
static void find_default_interface(char name[IF_NAMESIZE])
{
	FILE *routes = fopen("/proc/net/route", "re");
	unsigned int destination, mask;
	bool found = false;
	char line[256];

	while (routes && !found && fgets(line, sizeof(line), routes))
		found = sscanf(line, "%15s %x %*x %*x %*d %*d %*d %x", name, &destination,
			       &mask) == 3 && !destination && !mask;
	if (!found)
		name[0] = '\0';
	if (routes)
		fclose(routes);
}

/* The bridges of containers and virtual machines cannot be reached from outside. */
static bool is_reachable(const struct ifaddrs *entry)
{
	static const char *const private_bridges[] = { "docker", "br-", "virbr", "lxcbr", "veth" };

	for (size_t i = 0; i < sizeof(private_bridges) / sizeof(*private_bridges); i++)
		if (starts_with(entry->ifa_name, private_bridges[i]))
			return false;

	return entry->ifa_addr && (entry->ifa_flags & IFF_RUNNING) &&
	       !(entry->ifa_flags & IFF_LOOPBACK);
}

static enum address_rank rank_address(const struct ifaddrs *entry, const char *default_interface,
				      struct address *address)
{
	const struct sockaddr_in6 *ipv6 = (const void *)entry->ifa_addr;
	const struct sockaddr_in *ipv4 = (const void *)entry->ifa_addr;

	if (!is_reachable(entry))
		return USELESS;

	snprintf(address->interface, sizeof(address->interface), "%s", entry->ifa_name);
	if (ipv6->sin6_family == AF_INET6 && !IN6_IS_ADDR_LINKLOCAL(&ipv6->sin6_addr)) {
		inet_ntop(AF_INET6, &ipv6->sin6_addr, address->text, sizeof(address->text));
		return GLOBAL_IPV6;
	}
	if (ipv4->sin_family != AF_INET)
		return USELESS;

	inet_ntop(AF_INET, &ipv4->sin_addr, address->text, sizeof(address->text));
	if (starts_with(address->text, "169.254."))
		return SELF_ASSIGNED_IPV4;
	return strcmp(entry->ifa_name, default_interface) ? OTHER_IPV4 : HAS_DEFAULT_ROUTE;
}

static void read_addresses(struct readings *readings)
{
	char default_interface[IF_NAMESIZE];
	struct address address;
	struct ifaddrs *all;

	if (getifaddrs(&all))
		return;

	find_default_interface(default_interface);
	for (enum address_rank rank = HAS_DEFAULT_ROUTE; rank < USELESS; rank++)
		for (const struct ifaddrs *entry = all; entry; entry = entry->ifa_next)
			if (readings->address_count < MAX_ADDRESSES &&
			    rank_address(entry, default_interface, &address) == rank)
				readings->addresses[readings->address_count++] = address;
	freeifaddrs(all);
}

void read_host(struct readings *readings)
{
	gethostname(readings->host_name, sizeof(readings->host_name) - 1);
	readings->uptime = clock_ns(CLOCK_BOOTTIME) / NSEC_PER_SEC;
	read_addresses(readings);
}

static bool read_thermal_zone(unsigned int zone, const char *file, char *text, size_t size)
{
	char path[64];

	snprintf(path, sizeof(path), THERMAL_ZONE, zone, file);
	return read_small_file(path, text, size) > 0;
}

/* A Pi has one zone. On other boards the first may be the battery's or the case's. */
static unsigned int find_cpu_zone(void)
{
	char type[32];

	for (unsigned int zone = 0; read_thermal_zone(zone, "type", type, sizeof(type)); zone++)
		if (strstr(type, "cpu") || strstr(type, "soc") || strstr(type, "x86_pkg"))
			return zone;
	return 0;
}

void read_cpu(struct readings *readings)
{
	char text[32];

	readings->has_temperature = read_thermal_zone(find_cpu_zone(), "temp", text, sizeof(text));
	readings->celsius = atoi(text) / 1000.0;

	read_small_file(CPU_CLOCK, text, sizeof(text));
	readings->megahertz = atoi(text) / 1000;
	getloadavg(readings->load, 3);
}

static uint64_t meminfo_bytes(const char *meminfo, const char *field)
{
	const char *line = strstr(meminfo, field);

	return line ? 1024 * strtoull(line + strlen(field), NULL, 10) : 0;
}

void read_memory(struct readings *readings)
{
	char meminfo[256];

	read_small_file("/proc/meminfo", meminfo, sizeof(meminfo));
	readings->total_bytes = meminfo_bytes(meminfo, "MemTotal:");
	readings->free_bytes = meminfo_bytes(meminfo, "MemAvailable:");
	readings->used_bytes = readings->total_bytes - readings->free_bytes;
}

/* As in df, the blocks that are reserved for root count as neither used nor free. */
void read_disk(struct readings *readings)
{
	struct statvfs root;

	if (statvfs("/", &root))
		return;

	readings->total_bytes = (uint64_t)root.f_blocks * root.f_frsize;
	readings->used_bytes = (uint64_t)(root.f_blocks - root.f_bfree) * root.f_frsize;
	readings->free_bytes = (uint64_t)root.f_bavail * root.f_frsize;
}

/* time() can lag behind by a tick, and would then repeat a second. */
void read_clock(struct readings *readings)
{
	time_t now = clock_ns(CLOCK_REALTIME) / NSEC_PER_SEC;

	tzset();
	localtime_r(&now, &readings->time);
}
