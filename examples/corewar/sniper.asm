; Sniper: knows that in a battle of two the enemy starts 2048 words away, and
; fires there at once. That beats nearly everything, until a tournament draws
; the distances with --rounds.

        MOV $15 @-2047      ; DIE on the enemy's second word; its first is running now
        MOV $15 @-2047      ; from one line further on, this is its third
        MOV $15 @-2047
        MOV $15 @-2047
        JMP $0
