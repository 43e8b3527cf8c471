/* Plain C equivalent of calls.asm. Prints the same three checksums. */
#include <stdint.h>
#include <stdio.h>

static void stir(uint8_t *hash) {
    *hash = 5 * *hash + 1;
}

static uint8_t fib(uint8_t n, uint8_t *hash) {
    if (n == 1 || n == 2) {
        stir(hash);
        return 1;
    }
    uint8_t first = fib(n - 1, hash);
    return first + fib(n - 2, hash);
}

int main(void) {
    uint8_t hash = 1;
    for (int batch = 3; batch != 0; batch--) {
        for (int round = 200; round != 0; round--) {
            uint8_t result = fib(22, &hash);
            hash += result + round;
        }
        printf("%d\n", hash);
    }
    return 0;
}
