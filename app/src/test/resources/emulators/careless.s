# A GRAsm interpreter that stops at once, and forgets that r15 belongs to its caller.
    .intel_syntax noprefix
    .globl grasm_interpreter
grasm_interpreter:
    mov r15, rdi
    inc qword ptr [r15]
    xor eax, eax
    ret
    .section .note.GNU-stack, "", @progbits
