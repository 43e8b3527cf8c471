/* Same computation and output as matrix.s. */
#include <inttypes.h>
#include <stdio.h>

enum { ROUNDS = 5, N = 300 };
static int32_t a[N * N], b[N * N];
static uint64_t c[N * N];

int main(void)
{
    uint64_t state = 1, hash = 0;
    for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < N * N; i++) {
            state = state * 109 + 7;
            a[i] = (int32_t)(state >> 9);
            b[i] = (int32_t)(state >> 30);
        }
        for (int i = 0; i < N; i++)
            for (int j = 0; j < N; j++) {
                uint64_t sum = 0;
                for (int k = 0; k < N; k++)
                    sum += (int64_t)a[i * N + k] * b[k * N + j];
                c[i * N + j] = sum;
            }
        for (int i = 0; i < N * N; i++)
            hash = hash * 31 + c[i];
    }
    printf("%" PRIu64 "\n", hash);
    return 0;
}
