/*
 * A Susan interpreter. Its choices differ from Lectern's: JUMP counts from 1, R0 is the PC, ADD saturates, ADDV refuses
 * 10, numbers may be negative or huge, comments are errors, messages have other words, and without an argument it
 * greets in colour and prompts.
 */
#include <stdio.h>
#include <stdlib.h>
#include "planted.h"

struct instruction { char op[16]; long a, b; };

static struct instruction code[1000];
static int count;

static int fail(const char *why) {
    printf("\033[31mcannot go on: %s\033[0m\n", why);
    return 42;
}

static int parse(const char *line, struct instruction *ins) {
    char shape[8];
    int end = -1;
    if (sscanf(line, "%15[A-Z]", ins->op) != 1) return 0;
    const char *op = ins->op, *rest = line + strlen(op);
    if (!strcmp(op, "PRINTR")) end = 0;
    else if (!strcmp(op, "STDOUT")) sscanf(rest, " r%ld%n", &ins->a, &end);
    else if (!strcmp(op, "JUMP")) sscanf(rest, " %ld%n", &ins->b, &end);
    else if (!strcmp(op, "LDI")) sscanf(rest, " r%ld, %ld%n", &ins->a, &ins->b, &end);
    else if (!strcmp(op, "ADD") || !strcmp(op, "ADDV")) sscanf(rest, " r%ld, r%ld%n", &ins->a, &ins->b, &end);
    else if (!strcmp(op, "DRAW") || !strcmp(op, "BLINK")) {
        if (sscanf(rest, " $%7[a-z]%n", shape, &end) != 1 || (strcmp(shape, "heart") && strcmp(shape, "bird"))) return 0;
    }
    if (end < 0 || ins->a > 9) return 0;
    return BUG("extra-operands-ignored") || rest[end] == '\n' || rest[end] == '\0';
}

static void stars(long n) {
    printf("\033[34m");
    while (n-- > 0) printf("* ");
    printf("\033[0m");
}

static int run(const char *path) {
    FILE *in = fopen(path, "r");
    if (!in) return fail("no such file");
    char line[200];
    for (count = 0; count < 1000 && fgets(line, sizeof line, in); count++) {
        code[count] = (struct instruction) {0};
        if (!parse(line, &code[count])) return fail("bad line");
    }
    long r[10] = {0};
    for (r[0] = 0; r[0] < count; r[0]++) {
        const char *op = code[r[0]].op;
        long a = code[r[0]].a, b = code[r[0]].b;
        if ((!strcmp(op, "LDI") || !strncmp(op, "ADD", 3)) && a == 0) {
            if (BUG("r0-write-ignored")) continue;
            return fail("R0 is the PC");
        }
        if (!strcmp(op, "STDOUT")) printf("%ld\n", r[a]);
        else if (!strcmp(op, "LDI")) r[a] = BUG("ldi-16-bits") ? b & 0xFFFF : b;
        else if (!strcmp(op, "ADD")) {
            r[a] = r[a] + r[b] > 2147483647 ? 2147483647 : r[a] + r[b];
            if (BUG("add-clears-source") && a != b) r[b] = 0;
        } else if (!strcmp(op, "ADDV")) {
            if ((r[a] > 9 || r[b] > 9) && !BUG("addv-unlimited")) return fail("too many stars");
            printf("%ld + %ld ", r[a], r[b]);
            stars(r[a]), printf("+ "), stars(r[b]), printf("= "), stars(r[a] + r[b]), puts("");
            if (!BUG("addv-forgets-sum")) r[a] += r[b];
        } else if (!strcmp(op, "JUMP")) {
            if (b - 1 <= r[0] || b > count) return fail("bad jump");
            if (!BUG("jump-does-nothing")) r[0] = b - 2;
        } else if (!strcmp(op, "PRINTR")) {
            for (int i = 0; i < (BUG("printr-nine-lines") ? 9 : 10); i++) printf("R%d: %ld\n", i, r[i]);
        } else puts(" <3 <3\n  \\o/");
    }
    return 0;
}

int main(int argc, char **argv) {
    if (argc > 1) return run(argv[1]);
    char line[1000], path[1000];
    puts("\033[1mSusan 2.0\033[0m, type 'run FILE'");
    while (printf("susan> "), fgets(line, sizeof line, stdin) && sscanf(line, "run %999s", path) == 1) run(path);
    puts("Bye.");
    return 0;
}
