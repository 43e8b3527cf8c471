; Looks at every eighth word, and wipes the bombs of bomber.asm when it finds
; them. Every eighth word of its own code is spare, so the two tie.
&scan:  ADD $24 @&eye
        MOV #&eye r1
        CMP r1 $0
        BZ  $&scan
        PUSH r1
        MOV @&eye r2
        JMP $2
        .word 0
        ADD $-9 r2
        MOV r2 @&aim
        MOV $0 #&aim
        POP r3
        LS  $1 r3
        JMP $&scan
&eye:   .word 6
        .word 0
&aim:   .word 0
