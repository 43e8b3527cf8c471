# A start stub for lab.isa, which lacks the instructions of the built-in one. With it, the order of the files is free:
#
#     cd examples/ulm/lab
#     lectern link --isa lab.isa --start-stub start.s -o /tmp/gcd decimal.s gcd.s

        .text
        ldpa    .pool, %4
        ldfp    0(%4), %4
        call    %4, %0

        .align  8
.pool:  .quad   _start
