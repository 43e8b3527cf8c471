# Links 100 MiB of nodes into one ring, far apart, and walks it ROUNDS times, hashing the seven words of data in each node.
# The heap lies beyond the program and is not declared. Ends in print.s.
	.equ ROUNDS, 14
	.equ NODES, 1638400
	.equ STRIDE, 1012583
	.equ HEAP, 0x100000
	.text
	ldzwq @w1(NODES), %4
	shldwq @w0(NODES), %4
	ldzwq @w1(STRIDE), %5
	shldwq @w0(STRIDE), %5
	ldzwq @w1(HEAP), %6
	shldwq @w0(HEAP), %6
	ldzwq 0, %7			# the node's number
	addq 0, %6, %8			# and its address
link:	addq %5, %7, %9
	subq %4, %9, %0
	jb within
	subq %4, %9, %9
within:	shlq 6, %9, %9
	addq %6, %9, %9
	movq %9, (%8)
	movq %7, 8(%8)
	addq 64, %8, %8
	addq 1, %7, %7
	subq %4, %7, %0
	jb link
	imulq ROUNDS, %4, %4
	addq 0, %6, %8
	ldzwq 0, %20
visit:	addq 8, %8, %9
	addq 64, %8, %10
word:	movq (%9), %11
	imulq 33, %20, %20
	addq %11, %20, %20
	addq 8, %9, %9
	subq %10, %9, %0
	jb word
	movq %20, 16(%8)
	movq (%8), %8
	subq 1, %4, %4
	jnz visit
	jmp finish
