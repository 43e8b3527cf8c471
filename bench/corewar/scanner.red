;redcode-94
;name scanner.asm in Redcode, for a peer
;assert 1
        org scan
eye     dat 0, 0
scan    add #24, eye
        jmz scan, @eye
        mov blank, @eye
        jmp scan
blank   dat 0, 0
