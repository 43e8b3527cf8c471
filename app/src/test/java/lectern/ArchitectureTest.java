package lectern;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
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
    void theExportedPackageShowsNoInternalType() {
        List<JavaClass> exported = CLASSES.stream()
                .filter(type -> type.getPackageName().equals("lectern") && isVisible(type))
                .toList();
        Stream<JavaClass> inMembers = exported.stream()
                .flatMap(type -> type.getMembers().stream())
                .filter(ArchitectureTest::isVisible)
                .flatMap(member -> member.getAllInvolvedRawTypes().stream());
        Stream<JavaClass> above = exported.stream().flatMap(type -> type.getAllClassesSelfIsAssignableTo().stream());
        assertThat(Stream.concat(inMembers, above).map(JavaClass::getName))
                .contains("lectern.Result")
                .noneMatch(name -> name.matches("lectern\\.\\w+\\..*"));
    }

    private static boolean isVisible(HasModifiers part) {
        return part.getModifiers().contains(JavaModifier.PUBLIC)
                || part.getModifiers().contains(JavaModifier.PROTECTED);
    }

    @Test
    void facesLeaveTheEngineToTheMachines() {
        forbid(new String[] {"lectern.cli..", "lectern.web.."}, "lectern.engine..");
        forbid("lectern.web..", A_MACHINE);
    }
}
