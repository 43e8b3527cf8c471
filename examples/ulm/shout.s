# Copies its input to its output in capitals.
#
#     echo 'hello, world' | lectern run examples/ulm/shout.s

        .equ    END, 255                # what getc gives at the end of the input

        .equ    char, 4
        .equ    index, 5

        .text
loop:   getc    %char
        subq    END, %char, %0
        je      done
        subq    'a', %char, %index      # below 'a' this wraps to a huge number,
        subq    26, %index, %0          # so one unsigned comparison checks both ends
        jae     print
        addq    'A', %index, %char
print:  putc    %char
        jmp     loop
done:   halt    0
