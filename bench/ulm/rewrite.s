# A loop that stores every one of its own instructions again in every round, so that none can stay compiled.
# Ends in print.s.
	.equ ROUNDS, 300000
	.text
	ldzwq @w1(ROUNDS), %4
	shldwq @w0(ROUNDS), %4
round:	ldzwq round, %5
copy:	movzlq (%5), %6
	movl %6, (%5)
	addq %6, %20, %20
	addq 4, %5, %5
	subq end, %5, %0
	jb copy
	subq 1, %4, %4
	jnz round
end:	jmp finish
