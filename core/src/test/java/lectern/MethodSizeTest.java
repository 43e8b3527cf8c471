package lectern;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.MethodModel;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MethodSizeTest {
    @Test
    void noMethodIsTooLargeForHotSpotToCompile() throws IOException, URISyntaxException {
        Path classes = Path.of(Toolchain.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<Path> files;
        try (Stream<Path> tree = Files.walk(classes)) {
            files = tree.filter(file -> file.toString().endsWith(".class")).toList();
        }
        assertThat(files).hasSizeGreaterThan(100);
        for (Path file : files) {
            for (MethodModel method : ClassFile.of().parse(file).methods()) {
                method.findAttribute(Attributes.code())
                        .ifPresent(code -> assertThat(code.codeLength())
                                .as("%s in %s", method.methodName(), file)
                                .isLessThan(8000));
            }
        }
    }
}
