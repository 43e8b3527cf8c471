# ROUNDS times: fills COUNT words with random numbers, sorts them with a recursive quicksort, and hashes the result.
# Branches that cannot be predicted, and calls. Ends in print.s.
	.equ ROUNDS, 26
	.equ COUNT, 200000
	.equ MULTIPLIER, 6364136223846793005
	.text
	ldzwq 0, %2			# stack pointer
	ldzwq ROUNDS, %4
	ldzwq @w1(COUNT), %5
	shldwq @w0(COUNT), %5
	ldzwq @w3(MULTIPLIER), %6
	shldwq @w2(MULTIPLIER), %6
	shldwq @w1(MULTIPLIER), %6
	shldwq @w0(MULTIPLIER), %6
	ldzwq 1, %7			# the generator's state
	ldzwq numbers, %8
	ldzwq sort, %9
	ldzwq 0, %20
round:	ldzwq 0, %10
fill:	imulq %6, %7, %7
	addq 1, %7, %7
	sarq 20, %7, %11
	movq %11, (%8, %10, 8)
	addq 1, %10, %10
	subq %5, %10, %0
	jb fill
	ldzwq 0, %12
	subq 1, %5, %13
	jmp %9, %3
	ldzwq 0, %10
hash:	imulq 31, %20, %20
	movq (%8, %10, 8), %11
	addq %11, %20, %20
	addq 1, %10, %10
	subq %5, %10, %0
	jb hash
	subq 1, %4, %4
	jnz round
	jmp finish

# Sorts the numbers from index %12 to index %13.
sort:	subq %13, %12, %0
	jge leave
	addq %12, %13, %14
	shrq 1, %14, %14
	movq (%8, %14, 8), %14		# the pivot
	addq 0, %12, %15
	addq 0, %13, %16
left:	movq (%8, %15, 8), %17
	subq %14, %17, %0
	jge right
	addq 1, %15, %15
	jmp left
right:	movq (%8, %16, 8), %18
	subq %14, %18, %0
	jle meet
	subq 1, %16, %16
	jmp right
meet:	subq %16, %15, %0
	jg split
	movq %18, (%8, %15, 8)
	movq %17, (%8, %16, 8)
	addq 1, %15, %15
	subq 1, %16, %16
	subq %16, %15, %0
	jle left
split:	subq 24, %2, %2
	movq %3, (%2)
	movq %15, 8(%2)
	movq %13, 16(%2)
	addq 0, %16, %13
	jmp %9, %3
	movq 8(%2), %12
	movq 16(%2), %13
	jmp %9, %3
	movq (%2), %3
	addq 24, %2, %2
leave:	jmp %3, %0

	.bss
	.align 8
numbers: .space 8*COUNT
