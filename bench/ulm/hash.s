# Draws ROUNDS * 64 numbers from a 128-bit Lehmer generator and sums their 128-bit squares. After every 64, the sum
# is reduced modulo a prime. Wide products, carries and wide division. Ends in print.s.
	.equ ROUNDS, 1700000
	.equ MULTIPLIER, 0xDA942042E4DD58B5
	.equ PRIME, 0xFFFFFFFFFFFFFFC5
	.text
	ldzwq @w1(ROUNDS), %4
	shldwq @w0(ROUNDS), %4
	ldzwq @w3(MULTIPLIER), %5
	shldwq @w2(MULTIPLIER), %5
	shldwq @w1(MULTIPLIER), %5
	shldwq @w0(MULTIPLIER), %5
	ldzwq @w3(PRIME), %6
	shldwq @w2(PRIME), %6
	shldwq @w1(PRIME), %6
	shldwq @w0(PRIME), %6
	ldzwq 12345, %8			# the generator's state, low and high
	ldzwq 0, %9
	ldzwq 0, %14			# the sum, low and high
	ldzwq 0, %15
round:	ldzwq 64, %7
draw:	imulq %5, %9, %10
	mulq %5, %8, %8
	addq %10, %9, %9
	shrq 3, %9, %11
	mulq %11, %11, %12
	addq %12, %14, %14
	adcq %13, %15, %15
	subq 1, %7, %7
	jnz draw
	divq %6, %14, %18		# the remainder goes to %20
	addq 0, %20, %14
	ldzwq 0, %15
	subq 1, %4, %4
	jnz round
	jmp finish
