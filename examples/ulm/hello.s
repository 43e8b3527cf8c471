# Prints a string, byte by byte.
#
#     lectern run examples/ulm/hello.s
#
# Whatever starts in column 1 is a label, so instructions and directives are indented.

        .equ    next, 4                 # names for the registers %4 and %5
        .equ    char, 5

        .text
        ldzwq   greeting, %next
loop:   movzbq  (%next), %char
        subq    0, %char, %0            # %0 drops the result, so this only sets the flags
        jz      done                    # a string ends with a zero byte
        putc    %char
        addq    1, %next, %next
        jmp     loop
done:   halt    0

        .data
greeting:
        .string "hello, world\n"
