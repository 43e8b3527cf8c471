# A recursion without an end. It faults, and Lectern shows the chain of calls.
FUNC LABEL 0
    CAL VAL 1
    RET

FUNC LABEL 1
    MOV STK A REG 0
    CAL VAL 1
    RET
