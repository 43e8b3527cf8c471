; Replicator: copies itself to another place, starts a process there, and does
; it again. Each copy does the same. Bombs kill single copies, but rarely all.

&top:   ADD $293 r1         ; how far away the next copy goes
        MOV $-3 @&from      ; the first word, as seen from the line that copies
        MOV r1 @&to
&copy:  MOV #&from #&to
        ADD $1 @&to
        ADD $1 @&from
        CMP @&from $12      ; &from is 12 after &copy, and ends the code
        BZ  $&done
        JMP $&copy
&done:  FORK                ; Z is 1 in the child
        BZ  $&child
        JMP $&top
&child: MOV r1 r2
        ADD $-11 r2         ; the copy starts at &copy + r1, and the jump is 11 after &copy
        JMP r2
&from:  .word 0
&to:    .word 0
