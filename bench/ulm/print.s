# Prints %20 in decimal and halts. The benchmarks that have no such code of their own end here.
	.global finish
	.text
finish:	ldzwq 0, %21
	ldzwq 0, %2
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
	halt 0
