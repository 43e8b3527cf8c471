# Prints 42, by way of a pointer.
FUNC LABEL 0
    MOV STK A VAL 42
    REF STK B STK A         # B holds the address of A
    PRINT PTR B
    RET
