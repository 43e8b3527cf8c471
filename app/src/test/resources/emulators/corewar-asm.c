/*
 * A Core War assembler: corewar-asm SOURCE BINARY. Its choices differ from Lectern's: numbers of any size are taken
 * modulo 4096, labels are a to z only, there is no .word and no 0x, and operands are not counted.
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include "planted.h"

static const char *names[] = {"FORK", "MOV", "NOT", "AND", "OR", "LS", "AS", "ADD",
                              "SUB", "CMP", "LT", "POP", "PUSH", "JMP", "BZ", "DIE"};
static char labels[100][40], words[100][3][40];
static int count;

static void die(const char *why) {
    printf("Error: %s\n", why);
    exit(0);
}

static int find(const char *label) {
    for (int i = 0; i < count; i++) {
        if (!strcmp(labels[i], label)) return i;
    }
    return -1;
}

static long value(const char *text, int index) {
    if (*text == '&') {
        if (find(text) < 0) die("no such label");
        return find(text) - (BUG("labels-absolute") ? 0 : index);
    }
    return !strncmp(text, "0b", 2) ? strtol(text + 2, NULL, BUG("binary-is-decimal") ? 10 : 2) : atol(text);
}

int main(int argc, char **argv) {
    FILE *in = argc == 3 ? fopen(argv[1], "r") : NULL;
    if (!in) return fprintf(stderr, "usage: corewar-asm SOURCE BINARY\n"), 2;
    char line[200], label[40];
    while (count < 100 && fgets(line, sizeof line, in)) {
        line[strcspn(line, ";")] = '\0';
        char *colon = strchr(line, ':');
        if (colon && sscanf(line, " %39[&a-z]", label) == 1) {
            if (find(label) >= 0 && !BUG("labels-may-repeat")) die("label defined twice");
            strcpy(labels[count], label);
        }
        count += sscanf(colon ? colon + 1 : line, "%39s %39s %39s", words[count][0], words[count][1], words[count][2]) > 0;
    }
    uint32_t code[100];
    for (int i = 0; i < count; i++) {
        int op = 0;
        while (op < 16 && strcmp(names[op], words[i][0])) op++;
        if (op == 16) die("no such instruction");
        if (op >= 1 && op <= 8 && words[i][2][0] == '$') die("cannot write to a constant");
        code[i] = BUG("lt-is-cmp") && op == 10 ? 9 : op;
        for (int k = 0; k < 2 && words[i][k + 1][0]; k++) {
            const char *text = words[i][k + 1], *modes = "$@#r", *prefix = strchr(modes, *text);
            uint32_t mode = prefix ? prefix - modes : BUG("bare-is-immediate") ? 0 : 1;
            code[i] |= mode << (4 + 2 * k) | (uint32_t) (value(text + (prefix != NULL), i) & 0xFFF) << (8 + 12 * k);
        }
    }
    FILE *out = fopen(argv[2], "wb");
    return !out || fwrite(code, 4, count, out) != (size_t) count || fclose(out);
}
