package lectern;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Imports run one way: faces, tools, the machine interface; machines, engine, source. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("lectern");

    private static final String A_MACHINE = "lectern.machine.*..";
    private static final String[] TOOLS = {"lectern.debug..", "lectern.course..", "lectern.manual.."};
    private static final String[] FACES = {"lectern", "lectern.cli..", "lectern.web.."};

    private static void forbid(String[] from, String... to) {
        noClasses()
                .that()
                .resideInAnyPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .allowEmptyShould(true)
                .check(CLASSES);
    }

    private static void forbid(String from, String... to) {
        forbid(new String[] {from}, to);
    }

    @Test
    void sourceStandsAlone() {
        forbid("lectern.source..", "lectern.machine..", "lectern.engine..", "lectern.catalog..");
    }

    @Test
    void toolsKnowOnlyTheMachineInterface() {
        forbid(TOOLS, A_MACHINE, "lectern.engine..", "lectern.catalog..");
        forbid(TOOLS, FACES);
    }

    @Test
    void nothingBelowTheToolsNamesAToolOrAFace() {
        String[] below = {"lectern.source..", "lectern.engine..", "lectern.machine..", "lectern.catalog.."};
        forbid(below, TOOLS);
        forbid(below, FACES);
    }

    @Test
    void theInterfaceAndTheEngineNameNoMachine() {
        forbid("lectern.machine", A_MACHINE, "lectern.engine..", "lectern.catalog..");
        forbid("lectern.engine..", A_MACHINE, "lectern.catalog..");
    }

    @Test
    void machinesNeverNameEachOther() {
        slices().matching("lectern.machine.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
        forbid(A_MACHINE, "lectern.catalog..");
    }

    @Test
    void theInterpreterNeverNamesTheCompiler() {
        forbid("lectern.engine", "lectern.engine.jit..");
    }

    @Test
    void facesLeaveTheEngineToTheMachines() {
        forbid(new String[] {"lectern.cli..", "lectern.web.."}, "lectern.engine..");
        forbid("lectern.web..", A_MACHINE);
    }
}
