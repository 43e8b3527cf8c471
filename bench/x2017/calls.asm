# Calls, stack symbols and pointers: the naive recursion for fib(22), 600 times over.
# Each leaf stirs a hash through a pointer that is handed down the calls. Prints the hash after every 200 rounds.
FUNC LABEL 0
    MOV STK A VAL 3         # batches left
    MOV STK B VAL 1         # the hash
    REF REG 3 STK B
    CAL VAL 1
    PRINT STK B
    MOV REG 0 STK A
    MOV REG 1 VAL 255
    ADD REG 0 REG 1
    MOV STK A REG 0
    EQU REG 0
    ADD REG 7 REG 0
    MOV REG 7 VAL 2
    RET

# 200 rounds on the hash that register 3 points to.
FUNC LABEL 1
    MOV STK A VAL 200
    MOV STK B REG 3
    MOV REG 0 VAL 22
    MOV REG 3 STK B
    CAL VAL 2
    MOV REG 1 PTR B
    ADD REG 1 REG 0
    MOV REG 0 STK A
    ADD REG 1 REG 0
    MOV PTR B REG 1         # hash += fib(22) + rounds left
    MOV REG 1 VAL 255
    ADD REG 0 REG 1
    MOV STK A REG 0
    EQU REG 0
    ADD REG 7 REG 0
    MOV REG 7 VAL 2
    RET

# Register 0 = fib(register 0), for 1 and above.
FUNC LABEL 2
    MOV STK P REG 3
    MOV REG 1 VAL 255
    ADD REG 0 REG 1
    MOV STK N REG 0         # n - 1
    MOV REG 2 REG 0
    ADD REG 2 REG 1
    MOV STK M REG 2         # n - 2
    EQU REG 0
    EQU REG 2
    ADD REG 0 REG 2
    ADD REG 7 REG 0
    MOV REG 7 VAL 15
    CAL VAL 3               # n is 1 or 2
    MOV REG 0 VAL 1
    RET
    MOV REG 0 STK N
    CAL VAL 2
    MOV STK R REG 0
    MOV REG 0 STK M
    MOV REG 3 STK P
    CAL VAL 2
    MOV REG 1 STK R
    ADD REG 0 REG 1
    RET

# hash = 5 * hash + 1, where register 3 points to the hash.
FUNC LABEL 3
    MOV STK P REG 3
    MOV STK H PTR P
    MOV REG 0 STK H
    ADD REG 0 REG 0
    ADD REG 0 REG 0
    MOV REG 1 STK H
    ADD REG 0 REG 1
    MOV REG 1 VAL 1
    ADD REG 0 REG 1
    MOV PTR P REG 0
    RET
