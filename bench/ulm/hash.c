/* Same computation and output as hash.s. */
#include <inttypes.h>
#include <stdio.h>

int main(void)
{
    unsigned __int128 state = 12345, sum = 0;
    for (volatile int round = 0; round < 1700000; round++) {
        for (int i = 0; i < 64; i++) {
            state *= 0xDA942042E4DD58B5u;
            uint64_t number = state >> 67;
            sum += (unsigned __int128)number * number;
        }
        sum %= 0xFFFFFFFFFFFFFFC5u;
    }
    printf("%" PRIu64 "\n", (uint64_t)sum);
    return 0;
}
