# ROUNDS times: multiplies two matrices of N by N signed 32-bit numbers, and hashes the product. Ends in print.s.
	.equ ROUNDS, 5
	.equ N, 300
	.text
	ldzwq ROUNDS, %4
	ldzwq N, %5
	imulq %5, %5, %6
	ldzwq a, %7
	ldzwq @w1(b), %8
	shldwq @w0(b), %8
	ldzwq @w1(c), %9
	shldwq @w0(c), %9
	ldzwq 1, %19			# the generator's state
	ldzwq 0, %20
round:	ldzwq 0, %10
fill:	imulq 109, %19, %19
	addq 7, %19, %19
	shrq 9, %19, %11
	movl %11, (%7, %10, 4)
	shrq 30, %19, %11
	movl %11, (%8, %10, 4)
	addq 1, %10, %10
	subq %6, %10, %0
	jb fill
	ldzwq 0, %10			# the row's first index
row:	ldzwq 0, %11
column:	ldzwq 0, %12			# the sum
	addq 0, %10, %13
	addq 0, %11, %14
product: movslq (%7, %13, 4), %15
	movslq (%8, %14, 4), %16
	imulq %15, %16, %16
	addq %16, %12, %12
	addq 1, %13, %13
	addq %5, %14, %14
	subq %6, %14, %0
	jb product
	addq %10, %11, %13
	movq %12, (%9, %13, 8)
	addq 1, %11, %11
	subq %5, %11, %0
	jb column
	addq %5, %10, %10
	subq %6, %10, %0
	jb row
	ldzwq 0, %10
hash:	imulq 31, %20, %20
	movq (%9, %10, 8), %11
	addq %11, %20, %20
	addq 1, %10, %10
	subq %6, %10, %0
	jb hash
	subq 1, %4, %4
	jnz round
	jmp finish

	.bss
	.align 8
a:	.space 4*N*N
b:	.space 4*N*N
c:	.space 8*N*N
