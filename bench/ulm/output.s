# Prints the numbers from 1 to COUNT in decimal, one a line: about 100 MB.
	.equ COUNT, 12000000
	.text
	ldzwq @w1(COUNT), %4
	shldwq @w0(COUNT), %4
	ldzwq 0, %5
	ldzwq 0, %2
	ldzwq print, %9
next:	addq 1, %5, %5
	addq 0, %5, %20
	jmp %9, %3
	subq %4, %5, %0
	jb next
	halt 0

print:	ldzwq 0, %21
digit:	divq 10, %20, %20
	addq '0', %22, %22
	subq 1, %2, %2
	movb %22, (%2)
	subq 0, %20, %0
	jnz digit
emit:	movzbq (%2), %22
	putc %22
	addq 1, %2, %2
	jnz emit
	putc '\n'
	jmp %3, %0
