# Euclid's algorithm on two numbers that are too large for an instruction, and so come from a pool.
#
#     lectern run --isa examples/ulm/lab/lab.isa examples/ulm/lab/gcd.s examples/ulm/lab/decimal.s

        .equ    sp, 2
        .equ    link, 3
        .equ    a, 4                    # also the argument of print_decimal
        .equ    b, 5
        .equ    quotient, 6
        .equ    remainder, quotient + 1 # divq leaves the remainder next to the quotient
        .equ    pool, 8
        .equ    function, 9

        .text
        .global _start
_start: loadz   0, %sp                  # the stack grows down from the top of memory
        ldpa    constants, %pool
        ldfp    0(%pool), %a
        ldfp    1(%pool), %b

step:   divq    %b, %a, %quotient
        movq    %b, %a
        movq    %remainder, %b          # movq adds to %0, so it sets the flags
        jnz     step

        ldfp    2(%pool), %function     # this call reaches any address; `call label, %link` only a near one
        call    %function, %link
        putc    '\n'
        halt    0

        .align  8                       # a label is set before any padding, so align first
constants:
        .quad   1000000007 * 123456
        .quad   1000000007 * 7891
        .quad   print_decimal           # the linker fills this in
