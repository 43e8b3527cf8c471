# A start stub for lab.isa, which lacks the instructions of the built-in one. With it, the order of the files is free:
#
#     lectern asm --isa lab.isa decimal.s -o decimal.o
#     lectern asm --isa lab.isa gcd.s -o gcd.o
#     lectern link --isa lab.isa --start-stub start.s -o gcd decimal.o gcd.o

        .text
        ldpa    .pool, %4
        ldfp    0(%4), %4
        call    %4, %0

        .align  8
.pool:  .quad   _start
