;redcode-94
;name bomber.asm in Redcode, for a peer
;assert 1
        org start
aim     dat 0, 8
start   spl loop
        spl loop
loop    add #8, aim
        mov bomb, @aim
        jmp loop
bomb    dat 0, 8
