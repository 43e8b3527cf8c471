; Gate: a trap for imps. It keeps writing DIE to one word behind itself. When an
; imp copies itself there in the same turn, the two writes are put to the vote,
; and a bit changes only if both want it to. The imp then runs into a DIE,
; unless it slips through in the turn that the gate spends on its jump.

&loop:  MOV $15 @-8         ; 15 is the word DIE
        MOV $15 @-9         ; the same word, seen from one line further on
        MOV $15 @-10
        MOV $15 @-11
        MOV $15 @-12
        MOV $15 @-13
        JMP $&loop
