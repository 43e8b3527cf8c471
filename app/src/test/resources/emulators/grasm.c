/*
 * A GRAsm interpreter, as a shared library. Its choices differ from Lectern's: it starts at offset 0 whatever ip is,
 * leaves ip at the stop and at a jump out of the program, checks the target of an untaken jump, takes 7 bits of a shift
 * count, and ranks a bad register above an instruction that is cut short.
 */
#include <stdint.h>
#include <stdio.h>
#include "planted.h"

typedef uint64_t u64;
struct grasm_state { u64 ip, ac, r[8]; };

static int among(const char *codes, int op) {
    return op != 0 && strchr(codes, op) != NULL;
}

static u64 load(u64 address) {
    u64 value = 0;
    memcpy(&value, (void *) address, BUG("ld-32-bits") ? 4 : 8);
    return value;
}

static void store(u64 address, u64 value) {
    memcpy((void *) address, &value, 8);
}

static u64 shr(u64 value, u64 count) {
    if (count & 64) return 0;
    return BUG("shr-keeps-sign") ? (u64) ((int64_t) value >> (count & 63)) : value >> (count & 63);
}

static u64 shl(u64 value, u64 count) {
    return count & 64 ? 0 : value << (count & 63);
}

static u64 call(u64 address, u64 *r) {
    u64 (*function)(u64, u64, u64, u64, u64, u64) = (void *) address;
    return BUG("ecall-swaps-arguments") ? function(r[0], r[1], r[3], r[2], r[4], r[5])
                                        : function(r[0], r[1], r[2], r[3], r[4], r[5]);
}

u64 grasm_interpreter(struct grasm_state *s, size_t len, const uint8_t *prog) {
    puts("a stray line of debugging output");
    for (s->ip = 0; s->ip < len;) {
        int op = prog[s->ip];
        int one = among("\x11\x18\x21\x23\x25\x26\x28\x2a\x2c\x31\x32\x35\x36\x39\x3a\x3d\x40\x42\x51\x52\x55\x56"
                        "\x61\x62\x65\x66\x71\x74\x81", op);
        int two = among("\x19\x29\x2b\x2d\x2e\x33\x37\x3b\x3e\x41\x43\x53\x57\x63\x67", op);
        int width = among("\x10\x18\x20\x22\x24\x28\x2a\x2c\x30\x31\x34\x35\x38\x39\x40\x42\x60\x61\x64\x65\x70\x73\x80", op)
                        ? 8 : among("\x72\x75", op) ? 2 : among("\x50\x51\x54\x55", op);
        if (!one && !two && !width && !among("\x01\x0f\x3c", op)) return -1;
        int byte = (one || two) && s->ip + 1 < len ? prog[s->ip + 1] : 0;
        int xi = two ? byte >> 4 : byte & 15, yi = byte & 15, highest = BUG("r8-accepted") ? 8 : 7;
        if (xi > highest || yi > highest) return -2;
        u64 next = s->ip + 1 + (one || two) + width, n = 0, t;
        if (next > len) return BUG("cut-short-status") ? -2 : -1;
        memcpy(&n, prog + next - width, width);
        u64 *x = &s->r[xi & 7], *y = &s->r[yi & 7], target = 0;
        u64 relative = s->ip + (BUG("rel-unsigned") ? (int64_t) n : (int16_t) n);
        int jumps = 0, zero = BUG("jz-32-bits") ? (uint32_t) s->ac == 0 : s->ac == 0;
        switch (op) {
#define FOUR(imm, r_imm, r, r_r, expression) \
        case imm: { u64 a = s->ac, b = n; s->ac = expression; break; } \
        case r_imm: { u64 a = *x, b = n; *x = expression; break; } \
        case r: { u64 a = s->ac, b = *x; s->ac = expression; break; } \
        case r_r: { u64 a = *x, b = *y; *x = expression; break; }
        FOUR(0x10, 0x18, 0x11, 0x19, ((void) a, b))
        FOUR(0x20, 0x28, 0x21, 0x29, a + b)
        FOUR(0x22, 0x2a, 0x23, 0x2b, a - b)
        FOUR(0x24, 0x2c, 0x25, 0x2d, a * b)
        FOUR(0x30, 0x31, 0x32, 0x33, a & b)
        FOUR(0x34, 0x35, 0x36, 0x37, a | b)
        FOUR(0x38, 0x39, 0x3a, 0x3b, a ^ b)
        FOUR(0x50, 0x51, 0x52, 0x53, shr(a, b))
        FOUR(0x54, 0x55, 0x56, 0x57, shl(a, b))
        FOUR(0x60, 0x61, 0x62, 0x63, ((void) a, load(b)))
        case 0x01: return 0;
        case 0x26: t = s->ac, s->ac = *x, *x = t; break;
        case 0x2e:
            if (BUG("xchg-by-xor")) *x ^= *y, *y ^= *x, *x ^= *y;
            else t = *y, *y = *x, *x = t;
            break;
        case 0x3c:
            while (BUG("not-hangs") && *(volatile u64 *) &s->ac == 3) {}
            s->ac = ~s->ac;
            break;
        case 0x3d: s->ac = ~*x; break;
        case 0x3e: *x = ~*y; break;
        case 0x40: s->ac = *x - n; break;
        case 0x41: s->ac = *x - *y; break;
        case 0x42: s->ac = *x & n; break;
        case 0x43: s->ac = *x & *y; break;
        case 0x64: store(n, s->ac); break;
        case 0x65: store(n, *x); break;
        case 0x66: store(*x, s->ac); break;
        case 0x67: BUG("st-swaps-operands") ? store(*y, *x) : store(*x, *y); break;
        case 0x70: case 0x73: jumps = 1, target = n; break;
        case 0x71: case 0x74: jumps = 1, target = *x; break;
        case 0x72: case 0x75: jumps = 1, target = relative; break;
        case 0x80: s->ac = call(n, s->r); break;
        case 0x81: s->ac = call(*x, s->r); break;
        }
        if (jumps && target >= len) return -2;
        s->ip = jumps && (op < 0x73 || zero) ? target : next;
    }
    return -2;
}
