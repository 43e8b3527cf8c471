package lectern.catalog;

import java.util.List;
import lectern.machine.Exercise;
import lectern.machine.Machine;
import lectern.machine.corewar.CoreWarMachine;
import lectern.machine.corewar.exercise.AssemblerExercise;
import lectern.machine.corewar.exercise.BattleExercise;
import lectern.machine.grasm.GrasmMachine;
import lectern.machine.grasm.exercise.LibraryExercise;
import lectern.machine.susan.SusanMachine;
import lectern.machine.susan.exercise.SusanExercise;
import lectern.machine.ulm.UlmMachine;
import lectern.machine.ulm.exercise.UlmExercise;
import lectern.machine.x2017.X2017Machine;
import lectern.machine.x2017.exercise.ObjdumpExercise;
import lectern.machine.x2017.exercise.VmExercise;

/** The tools that students write for each machine. Only {@code lectern check} loads these. */
public final class Exercises {
    private Exercises() {}

    /** A machine's exercises, each for another kind of tool. A {@code strict} one tests Lectern's decisions too. */
    public static List<Exercise> of(Machine machine, boolean strict) {
        return switch (machine) {
            case UlmMachine ulm -> List.of(new UlmExercise(ulm, strict));
            case GrasmMachine _ -> List.of(new LibraryExercise(strict));
            case X2017Machine x2017 -> List.of(new VmExercise(x2017, strict), new ObjdumpExercise(x2017, strict));
            case SusanMachine susan -> List.of(new SusanExercise(susan, strict));
            case CoreWarMachine coreWar ->
                List.of(new BattleExercise(coreWar, strict), new AssemblerExercise(coreWar, strict));
            default -> List.of();
        };
    }
}
