; Sweeper: fills the core with DIE, word by word and backwards, so that it meets
; an imp head-on. It is slow, but it misses nothing that stands still.

&start: MOV $-2 @&aim       ; just behind this warrior
&loop:  MOV $15 #&aim       ; 15 is the word DIE
        ADD $-1 @&aim
        CMP @&aim @&last
        BZ  $&start         ; begin again before hitting itself
        JMP $&loop
&aim:   .word 0
&last:  .word -4090         ; one round back, and just beyond this word
