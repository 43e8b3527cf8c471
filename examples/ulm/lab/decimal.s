# A function for gcd.s and sum.s: prints %4 in decimal, and returns to the address in %3. It changes %4 and %5.

        .equ    sp, 2
        .equ    link, 3
        .equ    value, 4
        .equ    digit, value + 1        # divq leaves the remainder next to the quotient

        .text
        .global print_decimal
print_decimal:
        subq    16, %sp, %sp
        movq    %link, (%sp)
        divq    10, %value, %value
        movq    %digit, 8(%sp)
        subq    0, %value, %0
        jz      .last
        call    print_decimal, %link    # all digits but the last, by recursion
.last:  movq    8(%sp), %digit
        addq    '0', %digit, %digit
        putc    %digit
        movq    (%sp), %link
        addq    16, %sp, %sp
        ret     %link
