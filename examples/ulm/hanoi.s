# The towers of Hanoi: a recursive function that keeps its arguments in a stack frame.
#
#     lectern run examples/ulm/hanoi.s
#     lectern debug examples/ulm/hanoi.s

        .equ    DISCS, 3

        .equ    sp, 2                   # the stack pointer
        .equ    link, 3                 # the return address
        .equ    mover, 4                # the address of move
        .equ    discs, 5                # the arguments of move
        .equ    from, 6
        .equ    to, 7
        .equ    via, 8
        .equ    scratch, 9

        .equ    LINK, 0                 # the frame of move
        .equ    COUNT, 8
        .equ    FROM, 9
        .equ    TO, 10
        .equ    VIA, 11
        .equ    FRAME, 16               # a multiple of 8, which keeps LINK aligned

        .text
        ldzwq   0, %sp                  # the stack grows down from the top of memory
        ldzwq   move, %mover
        ldzwq   DISCS, %discs
        ldzwq   'A', %from
        ldzwq   'C', %to
        ldzwq   'B', %via
        jmp     %mover, %link           # a call: jump, and keep the return address
        halt    0

# Prints the moves that take %discs discs from one peg to another.
move:   subq    0, %discs, %0
        jz      return
        subq    FRAME, %sp, %sp
        movq    %link, LINK(%sp)
        movb    %discs, COUNT(%sp)
        movb    %from, FROM(%sp)
        movb    %to, TO(%sp)
        movb    %via, VIA(%sp)

        subq    1, %discs, %discs       # move the smaller discs out of the way,
        movzbq  VIA(%sp), %to
        movzbq  TO(%sp), %via
        jmp     %mover, %link

        movzbq  FROM(%sp), %scratch     # then the largest,
        putc    %scratch
        putc    '>'
        movzbq  TO(%sp), %scratch
        putc    %scratch
        putc    '\n'

        movzbq  COUNT(%sp), %discs      # then the smaller ones onto it
        subq    1, %discs, %discs
        movzbq  VIA(%sp), %from
        movzbq  TO(%sp), %to
        movzbq  FROM(%sp), %via
        jmp     %mover, %link

        movq    LINK(%sp), %link
        addq    FRAME, %sp, %sp
return: jmp     %link, %0
