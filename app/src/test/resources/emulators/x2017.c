/*
 * An x2017 emulator and, with -DOBJDUMP, a disassembler. Its choices differ from Lectern's: frames of 34 bytes that
 * grow down from the top, garbage in new symbols, a PC that counts through the whole file and reads as the current
 * instruction, no fault for wrong operand types, and status 3 for errors.
 */
#include <stdio.h>
#include <stdlib.h>
#include "planted.h"

enum { MOV, CAL, RET, REF, ADD, PRINT, NOT, EQU };
enum { VAL, REG, STK, PTR };

struct instruction { int op, type[2], value[2]; };
struct function { int label, count; struct instruction code[32]; };

static const int operand_count[] = {2, 1, 0, 2, 2, 1, 1, 1};
static unsigned char file[4096];
static int bits_left, function_count;
static struct function functions[16];

static void die(const char *why) {
    fprintf(stderr, "oh no: %s\n", why);
    exit(BUG("status-0-after-fault") ? 0 : 3);
}

static int take(int width) {
    if (width > bits_left) die("short file");
    int value = 0;
    bits_left -= width;
    for (int i = bits_left; i < bits_left + width; i++) value = value << 1 | (file[i / 8] >> (7 - i % 8) & 1);
    return value;
}

/* The functions end up last first. */
static void parse(const char *path) {
    FILE *in = fopen(path, "rb");
    if (!in) die("cannot open the file");
    bits_left = 8 * fread(file, 1, sizeof file, in);
    if (bits_left == 0) die("empty file");
    while (bits_left >= (BUG("seven-bits-of-padding") ? 7 : 8) && function_count < 16) {
        struct function *f = &functions[function_count++];
        f->count = take(5);
        for (int i = f->count - 1; i >= 0; i--) {
            struct instruction *ins = &f->code[i];
            ins->op = take(3);
            for (int k = 0; k < operand_count[ins->op]; k++) {
                ins->type[k] = take(2);
                ins->value[k] = take(ins->type[k] == VAL ? 8 : ins->type[k] == REG ? 3 : 5);
            }
        }
        f->label = take(3);
    }
}

#ifdef OBJDUMP

static void go(void) {
    static const char *ops[] = {"MOV", "CAL", "RET", "REF", "ADD", "PRINT", "NOT", "EQU"};
    static const char *types[] = {"VAL", "REG", "STK", "PTR"};
    int letter[32] = {0}, used = 0;
    for (int n = 0; n < function_count; n++) {
        struct function *f = &functions[BUG("last-function-first") ? n : function_count - 1 - n];
        if (!BUG("letters-carry-over")) memset(letter, used = 0, sizeof letter);
        printf("FUNC LABEL %d\n", f->label);
        for (struct instruction *ins = f->code; ins < f->code + f->count; ins++) {
            /* Where both symbols are new, B is lettered first. */
            for (int k = operand_count[ins->op] - 1; k >= 0; k--) {
                if (ins->type[k] < STK || letter[ins->value[k]]) continue;
                letter[ins->value[k]] = used < 26 || BUG("letters-after-z") ? 'A' + used : 'a' + used - 26;
                used++;
            }
            printf("    %s", BUG("equ-misspelt") && ins->op == EQU ? "EQ" : ops[ins->op]);
            for (int k = 0; k < operand_count[ins->op]; k++) {
                int value = BUG("signed-constants") ? (signed char) ins->value[k] : ins->value[k];
                if (ins->type[k] < STK) printf(" %s %d", types[ins->type[k]], value);
                else printf(" %s %c", types[ins->type[k]], letter[ins->value[k]]);
            }
            puts(BUG("space-after-ret") && ins->op == RET ? " " : "");
        }
    }
}

#else

enum { FRAME = 34 };

static unsigned char ram[256], reg[8];
static int base = 256 - FRAME;

static unsigned char *place(struct instruction *ins, int k) {
    static unsigned char constant[2];
    int value = ins->value[k];
    switch (ins->type[k]) {
    case VAL: constant[k] = value; return &constant[k];
    case REG: return &reg[value];
    case STK: return &ram[base + value];
    default: return BUG("write-ignores-pointer") && k == 0 && ins->op == MOV ? &ram[base + value] : &ram[ram[base + value]];
    }
}

static int find(int label) {
    for (int n = 0; n < function_count; n++) {
        if (functions[n].label == label) return n;
    }
    return -1;
}

static void go(void) {
    memset(ram, 0xA5, sizeof ram);
    if (BUG("garbage-in-register")) reg[3] = 77;
    int running = BUG("first-function-is-entry") ? function_count - 1 : find(0);
    if (running < 0) return;
    long steps = 0;
    for (reg[7] = 32 * running;; reg[7]++) {
        struct function *f = &functions[reg[7] / 32];
        struct instruction *ins = &f->code[reg[7] % 32];
        unsigned char *a = place(ins, 0), *b = place(ins, 1);
        if (BUG("gives-up-on-long-loops") && ++steps > 10000) die("endless loop");
        switch (ins->op) {
        case MOV: *a = *b; break;
        case REF: *a = ins->type[1] == STK ? b - ram : 0; break;
        case ADD: *a = BUG("add-saturates") && a != &reg[7] && *a + *b > 255 ? 255 : *a + *b; break;
        case PRINT: printf("%d\n", BUG("print-signed") ? (signed char) *a : *a); break;
        case NOT:
            if (BUG("not-crashes") && *a == 255) *(volatile int *) 0 = 1;
            while (BUG("not-floods") && *a == 255) puts("help");
            *a = BUG("not-is-logical") ? !*a : ~*a;
            break;
        case EQU:
            while (BUG("equ-hangs") && *(volatile unsigned char *) a == 128) {}
            *a = BUG("equ-low-bit") ? !(*a & 1) : !*a;
            break;
        case CAL:
            if (find(*a) < 0) break;
            if (base < FRAME) die("the stack is full");
            base -= FRAME;
            ram[base + 32] = reg[7];
            reg[7] = 32 * find(*a) - 1;
            break;
        case RET:
            if (base == 256 - FRAME || (BUG("ret-in-entry-halts") && f->label == 0)) return;
            reg[7] = ram[base + 32];
            base += FRAME;
        }
    }
}

#endif

int main(int argc, char **argv) {
    if (argc != 2) die("usage: x2017 FILE");
    parse(argv[1]);
    go();
    return 0;
}
