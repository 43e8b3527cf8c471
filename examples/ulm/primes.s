# Prints the primes below LIMIT, found with the sieve of Eratosthenes.
#
#     lectern run examples/ulm/primes.s

        .equ    LIMIT, 100

        .equ    sp, 2                   # the stack pointer
        .equ    link, 3                 # the return address
        .equ    sieve, 4
        .equ    limit, 5
        .equ    n, 6
        .equ    multiple, 7
        .equ    flag, 8
        .equ    printer, 9
        .equ    value, 10               # divq writes three registers: %10, %11 and %12
        .equ    digit, value + 2

        .text
        ldzwq   0, %sp                  # the stack grows down from the top of memory
        ldzwq   crossed, %sieve
        ldzwq   @w1(LIMIT), %limit      # a constant of more than 16 bits is loaded in parts
        shldwq  @w0(LIMIT), %limit
        ldzwq   print, %printer
        ldzwq   2, %n
        jmp     prime

next:   addq    1, %n, %n
        subq    %limit, %n, %0
        jae     done
        movzbq  (%sieve, %n), %flag
        subq    0, %flag, %0
        jnz     next
        putc    ' '

prime:  addq    0, %n, %value
        jmp     %printer, %link
        ldzwq   1, %flag
        imulq   %n, %n, %multiple       # smaller multiples have a smaller factor too
cross:  subq    %limit, %multiple, %0
        jae     next
        movb    %flag, (%sieve, %multiple)
        addq    %n, %multiple, %multiple
        jmp     cross

done:   putc    '\n'
        halt    0

# Prints %value in decimal. The digits come out last first, so they wait on the stack, which is empty before and after.
print:  divq    10, %value, %value
        addq    '0', %digit, %digit
        subq    1, %sp, %sp
        movb    %digit, (%sp)
        subq    0, %value, %0
        jnz     print
emit:   movzbq  (%sp), %digit
        putc    %digit
        addq    1, %sp, %sp
        jnz     emit
        jmp     %link, %0

        .bss
crossed:
        .space  LIMIT                   # a byte for each number: 1 once it is known to have a factor
