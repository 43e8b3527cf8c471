# Adds 1 + 2 + ... + 10 by recursion. Each call has its own N. Prints 55.
FUNC LABEL 0
    MOV REG 0 VAL 10
    CAL VAL 1
    PRINT REG 0
    RET

# Register 0 = 1 + 2 + ... + register 0.
FUNC LABEL 1
    MOV STK N REG 0
    MOV REG 1 REG 0
    EQU REG 1
    EQU REG 1               # 1 unless N is 0
    ADD REG 7 REG 1
    RET                     # the sum of nothing is 0
    MOV REG 1 VAL 255
    ADD REG 0 REG 1
    CAL VAL 1               # the sum up to N - 1
    MOV REG 1 STK N
    ADD REG 0 REG 1
    RET
