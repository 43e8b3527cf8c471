# Prints a string on the 16-register ULM of lab.isa.
#
#     lectern run --isa examples/ulm/lab/lab.isa examples/ulm/lab/hello.s

        .equ    next, 4
        .equ    char, 5

        .text
        loadz   greeting, %next
loop:   movzbq  (%next), %char
        subq    0, %char, %0
        jz      done
        putc    %char
        addq    1, %next, %next
        jmp     loop
done:   halt    0

        .data
greeting:
        .string "hello, lab\n"
