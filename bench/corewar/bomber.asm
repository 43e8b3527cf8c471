; Three processes that bomb every eighth word with a shared aim. They miss their
; own code and that of scanner.asm, so the two tie however long they play.
        FORK
        BZ  $2
        FORK
        MOV $15 r1
        JMP $&loop
        .word 0
        .word 0
        .word 0
&loop:  MOV r1 #&aim
        ADD @&step @&aim
        ADD $1 r2
        JMP $&loop
&aim:   .word 7
&step:  .word 1368
