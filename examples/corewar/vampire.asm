; Vampire: drops jumps instead of bombs. A process that steps on one is pulled
; into the pit, where it forks until its owner has no time left for anything
; else. Then the vampire fills the pit with DIE.

        MOV $1000 r1        ; the fangs to drop
&bite:  MOV @&fang #&aim
        ADD $4 @&aim
        ADD @&back @&fang   ; four words further on is four more to jump back
        ADD $-1 r1
        BZ  $&close
        JMP $&bite
&close: MOV $15 @&pit
        MOV $15 @&again
        JMP $0
&pit:   FORK
&again: JMP $&pit
&aim:   .word 23            ; from &bite, so 14 words after the pit
&fang:  JMP $-14
&back:  .word -1024         ; -4 in the field of operand A, which starts at bit 8
