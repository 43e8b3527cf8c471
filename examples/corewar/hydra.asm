; Hydra: two heads in two places. It copies a dwarf a third of the way round the
; core and runs both, each at half the speed. An enemy has to hit them both.

        MOV @&dwarf @1372   ; each line is one further on, so all go the same way
        MOV @&step @1372
        MOV @&again @1372
        MOV @&aim @1372
        FORK                ; Z is 1 in the child
        BZ  $1367           ; to the copy
        JMP $&dwarf
        .word 0             ; the heads are a multiple of 4 apart, and miss each other
&dwarf: MOV $15 #&aim
&step:  ADD $-44 @&aim
&again: JMP $&dwarf
&aim:   .word -9
