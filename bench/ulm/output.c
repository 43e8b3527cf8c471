/* Same computation and output as output.s. */
#include <stdint.h>
#include <stdio.h>

int main(void)
{
    for (uint64_t number = 1; number <= 12000000; number++) {
        char digits[20];
        int count = 0;
        for (uint64_t rest = number; rest > 0; rest /= 10)
            digits[count++] = '0' + rest % 10;
        while (count > 0)
            putchar_unlocked(digits[--count]);
        putchar_unlocked('\n');
    }
    return 0;
}
