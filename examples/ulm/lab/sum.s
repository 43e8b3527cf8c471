# Adds up the decimal numbers in its input.
#
#     echo 12 30 1000 | lectern run --isa examples/ulm/lab/lab.isa examples/ulm/lab/sum.s examples/ulm/lab/decimal.s

        .equ    sp, 2
        .equ    link, 3
        .equ    sum, 4                  # also the argument of print_decimal
        .equ    number, 5
        .equ    char, 6
        .equ    digit, 7

        .text
        .global _start
_start: loadz   0, %sp                  # the stack grows down from the top of memory
        loadz   0, %sum
fresh:  loadz   0, %number
read:   getc    %char
        subq    '0', %char, %digit
        subq    10, %digit, %0
        jae     between                 # without a sign, whatever lies below '0' is huge
        imulq   10, %number, %number
        addq    %digit, %number, %number
        jmp     read

between:
        addq    %number, %sum, %sum
        addq    1, %char, %0            # getc gives -1 at the end of the input
        jnz     fresh

        call    print_decimal, %link
        putc    '\n'
        halt    0
