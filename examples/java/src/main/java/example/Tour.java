package example;

import lectern.InvalidInputException;
import lectern.Problem;
import lectern.Program;
import lectern.Result;
import lectern.Toolchain;

/** Runs a program on several inputs, stops one that never ends, and shows the mistake in a third. */
public final class Tour {
    private static final String DOUBLER = """
                addq    %4, %4, %5
                halt    0
            """;

    private Tour() {}

    public static void main(String[] args) {
        Toolchain ulm = Toolchain.of("ulm");

        Program doubler = ulm.loadSource("double.s", DOUBLER);
        for (long n : new long[] {4, 21}) {
            Result result = doubler.newRun().set("%4", n).execute();
            System.out.println("twice " + n + " is " + result.registers().get("%5"));
        }

        Program endless = ulm.loadSource("endless.s", "loop: putc '.'\n  jmp loop\n");
        Result stopped = endless.newRun().maxSteps(6).execute();
        System.out.println(stopped.outcome() + " after " + stopped.steps() + " steps: " + stopped.outputText());

        try {
            ulm.loadSource("typo.s", "  hlat 0\n");
        } catch (InvalidInputException e) {
            for (Problem problem : e.problems()) {
                System.out.println(problem + " (" + problem.help() + ")");
            }
        }
    }
}
