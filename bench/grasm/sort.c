/* Plain C equivalent of sort.grasm. Usage: sort [r0]. Prints the checksum. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { N = 65536 };

static uint64_t numbers[N];

static void sort(uint64_t *start, uint64_t *end) {
    if (end - start < 2)
        return;
    uint64_t pivot = *start;
    uint64_t *last = start;
    for (uint64_t *at = start + 1; at != end; at++) {
        uint64_t value = *at;
        if (value < pivot) {
            *at = *++last;
            *last = value;
        }
    }
    *start = *last;
    *last = pivot;
    sort(start, last);
    sort(last + 1, end);
}

int main(int argc, char **argv) {
    uint64_t rounds = argc > 1 ? strtoull(argv[1], NULL, 0) : 60;
    uint64_t state = 0;
    uint64_t sum = 0;
    for (; rounds != 0; rounds--) {
        for (int i = 0; i < N; i++) {
            state = state * 6364136223846793005 + 1442695040888963407;
            numbers[i] = state >> 33;
        }
        sort(numbers, numbers + N);
        for (int i = 0; i < N; i++)
            sum = sum * 31 + numbers[i];
    }
    printf("0x%" PRIx64 "\n", sum);
    return 0;
}
