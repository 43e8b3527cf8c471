/* Same computation and output as chase.s. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { ROUNDS = 14, NODES = 1638400, STRIDE = 1012583 };

struct node {
    struct node *next;
    uint64_t words[7];
};

int main(void)
{
    struct node *nodes = calloc(NODES, sizeof *nodes), *node = nodes;
    for (uint64_t i = 0; i < NODES; i++) {
        nodes[i].next = &nodes[(i + STRIDE) % NODES];
        nodes[i].words[0] = i;
    }
    uint64_t hash = 0;
    for (long left = (long)ROUNDS * NODES; left > 0; left--) {
        for (int i = 0; i < 7; i++)
            hash = hash * 33 + node->words[i];
        node->words[1] = hash;
        node = node->next;
    }
    printf("%" PRIu64 "\n", hash);
    return 0;
}
