/**
 * Lectern's public API. Start at {@link lectern.Toolchain}:
 *
 * {@snippet :
 * Program program = Toolchain.of("ulm").loadSource("hi.s", "  putc 'A'\n  halt 0\n");
 * Result result = program.newRun().maxSteps(1000).execute();
 * System.out.println(result.outputText());
 * }
 */
package lectern;
