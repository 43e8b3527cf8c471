/*
 * An emulator of the ULM manual's instruction set. Its choices differ from Lectern's: faults have other words and other
 * statuses, 0 among them, and lose buffered output; shifts by 64 or more give 0; a left shift by 0 keeps CF.
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include "planted.h"

typedef uint64_t u64;
typedef int64_t i64;
typedef unsigned __int128 u128;

static struct { u64 number; unsigned char bytes[4096]; } pages[256];
static int page_count, zf, cf, sf, of;
static u64 r[256], ip;

static void fault(const char *why, int status) {
    fprintf(stderr, "trap at %llx: %s\n", (unsigned long long) ip, why);
    _exit(status);
}

static unsigned char *byte(u64 address) {
    int i = 0;
    while (i < page_count && pages[i].number != address >> 12) i++;
    if (i == 256) fault("out of memory", 9);
    if (i == page_count) pages[page_count++].number = address >> 12;
    return &pages[i].bytes[address & 4095];
}

static u64 load(u64 address, int size) {
    if (address % size && !BUG("no-alignment-check")) fault("misaligned", 0);
    u64 value = 0;
    for (int i = 0; i < size; i++) value = value << 8 | *byte(address + i);
    return value;
}

static void store(u64 address, int size, u64 value) {
    load(address, size);
    int little = BUG("movw-little-endian") && size == 2;
    for (int i = 0; i < size; i++) *byte(address + i) = value >> 8 * (little ? i : size - 1 - i);
}

static u64 get(int n) {
    if (n > 255) fault("no such register", 7);
    return r[n];
}

static void set(int n, u64 value) {
    get(n);
    if (n || BUG("register-0-writable")) r[n] = value;
}

static void add(u64 a, u64 b, int z) {
    i64 sum;
    of = __builtin_add_overflow((i64) a, (i64) b, &sum) && !BUG("add-never-overflows");
    cf = (u64) sum < a, zf = sum == 0, sf = sum < 0;
    set(z, sum);
}

static void subtract(u64 a, u64 b, int z) {
    i64 difference;
    of = __builtin_sub_overflow((i64) b, (i64) a, &difference);
    cf = BUG("borrow-on-equal") ? b <= a : b < a, zf = difference == 0, sf = difference < 0;
    set(z, difference);
}

static void read_program(const char *path) {
    FILE *in = fopen(path, "r");
    if (!in) fault("cannot open the file", 2);
    static char line[1 << 16];
    unsigned long long at = 0, alignment, size;
    while (fgets(line, sizeof line, in) && strncmp(line, "#SYMTAB", 7)) {
        int numbers = sscanf(line, "#%*[TEXDABS] %llu %llu", &alignment, &size);
        if (numbers > 0) at = (at + alignment - 1) / alignment * alignment;
        if (numbers == 2) r[1] = at, at += size;
        line[strcspn(line, "#")] = '\0';
        char *text = strchr(line, ':');
        if (text) at = strtoull(line, NULL, 0);
        unsigned value;
        int used;
        for (text = text ? text + 1 : line; sscanf(text, " %2x%n", &value, &used) == 1; text += used) *byte(at++) = value;
    }
    r[2] = at, r[3] = (at + 7) / 8 * 8;
}

static int holds(int op) {
    int less = sf != of;
    int conditions[] = {1, zf, !zf, less, !less, (zf && !BUG("jle-is-jl")) || less, !zf && !less, cf, !cf, cf || zf, !cf && !zf};
    return conditions[op - 0x41];
}

/* Gives whether the opcode is a load or a store. */
static int move(int op, int x, int y, int z) {
    int row = op >> 4, size = 8 >> (op & 3), displaced = op & 8, scale = row < 8 ? 1 : 2 << (row - 8) / 2;
    int loads = row == 1 || row == 8 || row == 10 || row == 12, stores = row == 2 || row == 9 || row == 11 || row == 13;
    if ((!loads && !stores) || (displaced && row > 2) || (op & 7) == 4 || (stores && (op & 4))) return 0;
    if (stores) store(displaced ? r[z] + (int8_t) y : r[y] + r[z] * scale, size, r[x]);
    else if (z) {
        u64 value = load(displaced ? r[y] + (BUG("displacement-unsigned") ? x : (int8_t) x) : r[x] + r[y] * scale, size);
        int spare = op & 4 && !(BUG("movsbq-zero-extends") && size == 1) ? 64 - 8 * size : 0;
        set(z, (i64) (value << spare) >> spare);
    }
    return 1;
}

int main(int argc, char **argv) {
    if (argc != 2) fault("usage: ulm FILE", 2);
    read_program(argv[1]);
    for (;;) {
        uint32_t word = load(ip, 4);
        int op = word >> 24, x = word >> 16 & 255, y = word >> 8 & 255, z = word & 255, c;
        u64 a = op & 8 ? (u64) x : r[x], b = r[y], next = ip + 4;
        u128 wide;
        switch (op) {
        case 0x01: case 0x09: return a & 255;
        case 0x02: case 0xFF: break;
        case 0x06: add(3 * x, b, z); break;
        case 0x30: case 0x38: add(a, b, z); break;
        case 0x37: add(a + cf, b, z); break;
        case 0x31: case 0x39: subtract(a, b, z); break;
        case 0x32: case 0x3A:
            wide = (u128) a * b, cf = wide >> 64 != 0;
            set(z, wide), set(z + 1, BUG("mulq-loses-high-half") ? 0 : wide >> 64);
            break;
        case 0x34: set(z, a * b); break;
        case 0x3C: set(z, (int8_t) x * b); break;
        case 0x33: case 0x3B:
            if (!a) fault("division by zero", 5);
            wide = (u128) get(y + 1) << 64 | b;
            set(z, wide / a), set(z + 1, wide / a >> 64), set(z + 2, wide % a);
            break;
        case 0x35: case 0x3D:
            if (!a || (b == 1ULL << 63 && a == -1ULL)) fault("bad division", 5);
            if (BUG("idivq-unsigned")) set(z, b / a), set(z + 1, b % a);
            else set(z, (i64) b / (i64) a), set(z + 1, (i64) b % (i64) a);
            break;
        case 0x40: next = r[x], set(y, ip + (BUG("link-is-own-address") ? 0 : 4)); break;
        case 0x50: zf = !(a | b), set(z, a | b); break;
        case 0x51: zf = !(a & b), set(z, a & b); break;
        case 0x52: case 0x5A:
            if (a && a < 64) cf = b >> (64 - a) & 1;
            set(z, a < 64 ? b << a : 0);
            break;
        case 0x53: case 0x5B: set(z, a < 64 ? b >> a : 0); break;
        case 0x54: case 0x5C: set(z, a > 63 ? 0 : BUG("sarq-is-logical") ? b >> a : (u64) ((i64) b >> a)); break;
        case 0x56: set(z, x << 8 | y); break;
        case 0x57: set(z, BUG("ldswq-zero-extends") ? x << 8 | y : (int16_t) (x << 8 | y)); break;
        case 0x5D: set(z, r[z] << 16 | x << 8 | y); break;
        case 0x5E: zf = !~r[x], set(y, ~r[x]); break;
        case 0x60: c = getchar(), set(x, BUG("getc-end-is-minus-1") ? c : c & 255); break;
        case 0x61: case 0x69: putchar(a & 255); break;
        default:
            if (op >= 0x41 && op <= 0x4B) next = holds(op) ? ip + 4 * ((int32_t) (word << 8) >> 8) : next;
            else if (!move(op, x, y, z)) fault("illegal instruction", 3);
        }
        ip = next;
    }
}
