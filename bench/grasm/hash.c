/* Plain C equivalent of hash.grasm. Usage: hash [r0]. Prints the checksum. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    uint64_t n = argc > 1 ? strtoull(argv[1], NULL, 0) : 50000000;
    uint64_t state = 0;
    uint64_t hash = 0xcbf29ce484222325;
    for (; n != 0; n--) {
        state += 0x9e3779b97f4a7c15;
        uint64_t z = state;
        z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
        z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
        hash = (hash ^ z ^ (z >> 31)) * 0x100000001b3;
    }
    printf("0x%" PRIx64 "\n", hash);
    return 0;
}
