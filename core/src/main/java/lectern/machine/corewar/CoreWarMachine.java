package lectern.machine.corewar;

import java.util.List;
import java.util.Optional;
import lectern.machine.Machine;
import lectern.machine.Program;
import lectern.machine.Reference;
import lectern.source.Diagnostics;
import lectern.source.InputFile;

/** Core War as École polytechnique's CSE 102 plays it. Several files make a battle, and one is a warrior alone. */
public final class CoreWarMachine implements Machine {
    @Override
    public String name() {
        return "corewar";
    }

    @Override
    public String summary() {
        return "Core War as in CSE 102: warriors that fight in a shared memory";
    }

    @Override
    public List<String> extensions() {
        return List.of(Warrior.BINARY);
    }

    @Override
    public Grouping grouping() {
        return Grouping.RIVALS;
    }

    @Override
    public Match recognise(InputFile file) {
        return Recogniser.recognise(file);
    }

    @Override
    public Optional<byte[]> assemble(List<InputFile> sources, Diagnostics diagnostics) {
        if (sources.size() > 1) {
            diagnostics.error(sources.get(1).name(), "a warrior is a single file", "assemble each file by itself");
            return Optional.empty();
        }
        Optional<Warrior> warrior = Warrior.ofSource(sources.getFirst(), diagnostics);
        if (warrior.isPresent() && warrior.get().words().length > Battle.room(0, 2)) {
            diagnostics.warning(
                    warrior.get().file(),
                    "this warrior has " + warrior.get().words().length + " words, too many for a battle",
                    "each of two players has room for " + Battle.room(0, 2));
        }
        return warrior.map(Warrior::binary);
    }

    @Override
    public Optional<String> disassemble(InputFile binary, Diagnostics diagnostics) {
        if (!binary.extension().equals(Warrior.BINARY) && Recogniser.isSource(binary)) {
            diagnostics.error(
                    binary.name(), "this is source already, not a binary", "`lectern asm` makes a binary of it");
            return Optional.empty();
        }
        return Warrior.ofBinary(binary, diagnostics).map(warrior -> Disassembler.listing(warrior.words()));
    }

    @Override
    public Optional<Program> load(List<InputFile> files, Diagnostics diagnostics) {
        return Lineup.load(files, diagnostics).map(Program.class::cast);
    }

    @Override
    public Reference reference() {
        return CoreWarReference.create();
    }
}
