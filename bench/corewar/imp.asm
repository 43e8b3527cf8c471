; Two of these tie. Every instruction is a write that the next turn executes.
        MOV @0 @1
