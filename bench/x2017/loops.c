/* Plain C equivalent of loops.asm. Prints the same five checksums. */
#include <stdint.h>
#include <stdio.h>

static void inner(uint8_t *hash) {
    for (uint8_t n = 251; n != 0; n--)
        *hash = ~(3 * *hash) + n;
}

static void middle(uint8_t *hash) {
    for (uint8_t n = 241; n != 0; n--) {
        inner(hash);
        *hash += n;
    }
}

int main(void) {
    uint8_t hash = 1;
    for (int batch = 5; batch != 0; batch--) {
        for (int round = 101; round != 0; round--)
            middle(&hash);
        printf("%d\n", hash);
    }
    return 0;
}
