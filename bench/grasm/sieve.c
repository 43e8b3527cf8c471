/* Plain C equivalent of sieve.grasm. Usage: sieve [r0]. Prints the checksum. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { N = 1 << 20 };

static uint64_t composite[N];

int main(int argc, char **argv) {
    uint64_t rounds = argc > 1 ? strtoull(argv[1], NULL, 0) : 32;
    uint64_t sum = 0;
    for (; rounds != 0; rounds--) {
        for (uint64_t i = 0; i < N; i++)
            composite[i] = 0;
        for (uint64_t p = 2; p < N; p++) {
            if (composite[p])
                continue;
            sum += p;
            for (uint64_t multiple = 2 * p; multiple < N; multiple += p)
                composite[multiple] = 1;
        }
    }
    printf("0x%" PRIx64 "\n", sum);
    return 0;
}
