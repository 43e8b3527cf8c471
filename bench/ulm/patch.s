# A loop that changes the operand of one of its own instructions in every round. Ends in print.s.
	.equ ROUNDS, 3000000
	.text
	ldzwq @w1(ROUNDS), %4
	shldwq @w0(ROUNDS), %4
	ldzwq target, %5
round:	movb %4, 1(%5)
target:	addq 0, %20, %20
	imulq 3, %20, %20
	subq 1, %4, %4
	jnz round
	jmp finish
