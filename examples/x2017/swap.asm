# Swaps two of the caller's symbols through pointers. Prints 2, then 1.
FUNC LABEL 0
    MOV STK A VAL 1
    MOV STK B VAL 2
    REF REG 0 STK A         # arguments travel in registers, which all functions share
    REF REG 1 STK B
    CAL VAL 1
    PRINT STK A
    PRINT STK B
    RET

# Swaps the bytes that registers 0 and 1 point to.
FUNC LABEL 1
    MOV STK P REG 0
    MOV STK Q REG 1
    MOV STK T PTR P
    MOV PTR P PTR Q
    MOV PTR Q STK T
    RET
