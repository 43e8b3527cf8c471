/* Same computation and output as sort.s. */
#include <inttypes.h>
#include <stdio.h>

enum { ROUNDS = 26, COUNT = 200000 };
static int64_t numbers[COUNT];

static void sort(int64_t low, int64_t high)
{
    if (low >= high)
        return;
    int64_t pivot = numbers[(low + high) >> 1], i = low, j = high;
    do {
        while (numbers[i] < pivot)
            i++;
        while (numbers[j] > pivot)
            j--;
        if (i > j)
            break;
        int64_t swapped = numbers[i];
        numbers[i++] = numbers[j];
        numbers[j--] = swapped;
    } while (i <= j);
    sort(low, j);
    sort(i, high);
}

int main(void)
{
    uint64_t state = 1, hash = 0;
    for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < COUNT; i++) {
            state = state * 6364136223846793005u + 1;
            numbers[i] = (int64_t)state >> 20;
        }
        sort(0, COUNT - 1);
        for (int i = 0; i < COUNT; i++)
            hash = hash * 31 + numbers[i];
    }
    printf("%" PRIu64 "\n", hash);
    return 0;
}
