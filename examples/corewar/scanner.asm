; Scanner: looks before it shoots. It reads every fifth word, and where one is
; not empty it lays a carpet of twelve DIEs around it.

&scan:  ADD $5 @&eye
        CMP #&eye $0        ; the eye is a distance from this line
        BZ  $&scan
        MOV @&eye r1
        ADD $32 r1          ; is that this warrior, or too close to it?
        AND @&mask r1
        BZ  $&scan
        MOV @&eye @&aim
        ADD $-16 @&aim      ; the bombing line is 9 further on; start 7 early
        MOV $12 r2
&fire:  MOV $15 #&aim       ; 15 is the word DIE
        ADD $1 @&aim
        ADD $-1 r2
        BZ  $&scan
        JMP $&fire
&eye:   .word 32
&aim:   .word 0
&mask:  .word 0xfc0         ; an address, without its low six bits
