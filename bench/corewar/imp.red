;redcode-94
;name imp.asm in Redcode, for a peer
;assert 1
        mov 0, 1
