/*
 * A Core War machine: corewar TURNS FILE FILE. Its choices differ from Lectern's: two players only, the parent before
 * the child, the second offset of # counted from the pointer, jumps to where an @ or # operand lies, masked shift
 * counts, Z from the old word after a write to memory, one turn more than the limit, and chatter before the result.
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include "planted.h"

enum { FORK, MOV, NOT, AND, OR, LS, AS, ADD, SUB, CMP, LT, POP, PUSH, JMP, BZ, DIE };
enum { SIZE = 4096, QUEUE = 4096 };

struct process { uint32_t r[16], stack[16], sp, pc, z; };
struct player { struct process queue[QUEUE]; int head, count, address; uint32_t value; };

static uint32_t memory[SIZE];
static struct player players[2];

static void enqueue(struct player *p, struct process process) {
    p->queue[(p->head + p->count++) % QUEUE] = process;
}

static int address(struct process *s, int mode, uint32_t w) {
    uint32_t first = (s->pc + w) % SIZE;
    return mode == 1 || BUG("computed-is-relative") ? first : (first + memory[first]) % SIZE;
}

static uint32_t get(struct process *s, int mode, uint32_t w) {
    if (mode == 0) return w < 2048 || BUG("immediate-unsigned") ? w : w - SIZE;
    return mode == 3 ? s->r[w % 16] : memory[address(s, mode, w)];
}

static void put(struct player *p, struct process *s, int mode, uint32_t w, uint32_t value) {
    if (mode == 3) s->r[w % 16] = value;
    else if (BUG("writes-at-once")) memory[address(s, mode, w)] = value;
    else p->address = address(s, mode, w), p->value = value;
}

static uint32_t shift(uint32_t value, int32_t count, int keeps_sign) {
    if (count < 0) return value << (-(uint32_t) count & 31);
    return keeps_sign ? (uint32_t) ((int32_t) value >> (count & 31)) : value >> (count & 31);
}

static void move(struct player *p) {
    struct process s = p->queue[p->head];
    p->head = (p->head + 1) % QUEUE, p->count--;
    uint32_t word = memory[s.pc], wa = word >> 8 & 0xFFF, wb = word >> 20, step = 1, result = 0;
    int op = word & 15, ma = word >> 4 & 3, mb = word >> 6 & 3, depth = BUG("stack-of-8") ? 8 : 16;
    uint32_t a = get(&s, ma, wa), b = get(&s, mb, wb);
    if (op == DIE || (op >= MOV && op <= SUB && mb == 0 && !BUG("illegal-survives"))) return;
    switch (op) {
    case FORK: s.z = 0; break;
    case MOV: result = a; break;
    case NOT: result = ~a; break;
    case AND: result = a & b; break;
    case OR: result = a | b; break;
    case LS: result = shift(b, a, 0); break;
    case AS: result = shift(b, a, !BUG("as-is-logical")); break;
    case ADD: result = a + b; break;
    case SUB: result = BUG("sub-reversed") ? b - a : a - b; break;
    case CMP: s.z = a == b; break;
    case LT: s.z = BUG("lt-unsigned") ? a < b : (int32_t) a < (int32_t) b; break;
    case POP: s.sp = (s.sp + depth - 1) % depth, put(p, &s, ma, wa, s.stack[s.sp]); break;
    case PUSH: s.stack[s.sp] = a, s.sp = (s.sp + 1) % depth; break;
    default: if (op == JMP || s.z) step = ma == 1 || ma == 2 ? address(&s, ma, wa) - s.pc : a;
    }
    if (op >= MOV && op <= SUB) {
        put(p, &s, mb, wb, result);
        if (op != MOV || BUG("mov-sets-z")) s.z = (mb == 3 ? result : b) == 0;
        if (op == ADD && mb == 3 && BUG("z-before-wrapping")) s.z = (uint64_t) a + b == 0;
    }
    s.pc = (s.pc + step) % SIZE;
    enqueue(p, s);
    if (op == FORK) {
        s.z = 1;
        if (BUG("child-loses-registers")) memset(s.r, 0, sizeof s.r);
        enqueue(p, s);
    }
}

int main(int argc, char **argv) {
    if (argc != 4) return fprintf(stderr, "two players, please\n"), 2;
    for (int n = 0; n < 2; n++) {
        FILE *in = fopen(argv[2 + n], "rb");
        if (!in) return perror(argv[2 + n]), 2;
        printf("player %d has %zu words\n", n, fread(memory + n * SIZE / 2, 4, SIZE / 2, in));
        enqueue(&players[n], (struct process) {.pc = n * SIZE / 2});
    }
    struct player *p = &players[0], *q = &players[1];
    for (int turn = 0; turn <= atoi(argv[1]) && p->count && q->count; turn++) {
        p->address = q->address = -1;
        move(p), move(q);
        if (p->address >= 0 && p->address == q->address && !BUG("last-writer-wins")) {
            memory[p->address] = (p->value & q->value) | (memory[p->address] & (p->value | q->value));
            continue;
        }
        if (p->address >= 0) memory[p->address] = p->value;
        if (q->address >= 0) memory[q->address] = q->value;
    }
    if (!p->count == !q->count) puts("TIE");
    else printf("WINNER = %d\n", !p->count);
    return 0;
}
