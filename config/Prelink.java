import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_boolean;
import static java.lang.constant.ConstantDescs.CD_int;

import java.io.IOException;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassElement;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeElement;
import java.lang.classfile.Label;
import java.lang.classfile.MethodModel;
import java.lang.classfile.MethodTransform;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDesc;
import java.lang.constant.DirectMethodHandleDesc;
import java.lang.constant.DynamicConstantDesc;
import java.lang.constant.MethodTypeDesc;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Rewrites compiled classes so that they start quickly. A switch over types, and a record's equals and hashCode, are
 * left by javac for the JVM to generate on first use, which the start-up cache does not keep and which takes longer
 * than a small program's whole run. This writes them out as plain methods. What the classes do is unchanged.
 *
 * <p>The argument is the folder to rewrite. It and the classes that it uses must be on the class path.
 */
final class Prelink implements ClassTransform {
    private static final ClassDesc OBJECTS = ClassDesc.of("java.util.Objects");

    private record Method(String name, MethodTypeDesc type, Consumer<CodeBuilder> body) {}

    private final ClassDesc owner;
    private final boolean isInterface;
    private final List<Method> added = new ArrayList<>();

    private Prelink(ClassModel model) {
        owner = model.thisClass().asSymbol();
        isInterface = (model.flags().flagsMask() & ClassFile.ACC_INTERFACE) != 0;
    }

    public static void main(String[] args) throws IOException {
        var hierarchy = ClassHierarchyResolver.ofResourceParsing(ClassLoader.getSystemClassLoader());
        ClassFile files = ClassFile.of(ClassFile.ClassHierarchyResolverOption.of(hierarchy));
        try (Stream<Path> tree = Files.walk(Path.of(args[0]))) {
            for (Path file :
                    tree.filter(path -> path.toString().endsWith(".class")).toList()) {
                rewrite(files, file);
            }
        }
    }

    private static void rewrite(ClassFile files, Path file) throws IOException {
        ClassModel model = files.parse(file);
        if (model.methods().stream().anyMatch(Prelink::needsRewriting)) {
            Files.write(file, files.transformClass(model, new Prelink(model)));
        }
    }

    private static boolean needsRewriting(MethodModel method) {
        return method.code().stream()
                .flatMap(code -> code.elementStream())
                .anyMatch(element -> element instanceof InvokeDynamicInstruction call && isReplaced(call));
    }

    private static boolean isReplaced(InvokeDynamicInstruction call) {
        return switch (call.bootstrapMethod().owner().displayName() + "." + call.name()) {
            case "SwitchBootstraps.typeSwitch" ->
                !call.typeSymbol().parameterType(0).isPrimitive()
                        && call.bootstrapArgs().stream()
                                .allMatch(label -> label instanceof ClassDesc || label instanceof DynamicConstantDesc);
            case "ObjectMethods.equals", "ObjectMethods.hashCode" -> true;
            default -> false;
        };
    }

    @Override
    public void accept(ClassBuilder builder, ClassElement element) {
        if (element instanceof MethodModel method && needsRewriting(method)) {
            builder.transformMethod(method, MethodTransform.transformingCode(this::replaceCall));
        } else {
            builder.with(element);
        }
    }

    @Override
    public void atEnd(ClassBuilder builder) {
        int flags = ClassFile.ACC_PRIVATE | ClassFile.ACC_STATIC | ClassFile.ACC_SYNTHETIC;
        added.forEach(method -> builder.withMethodBody(method.name, method.type, flags, method.body));
    }

    private void replaceCall(CodeBuilder builder, CodeElement element) {
        if (!(element instanceof InvokeDynamicInstruction call && isReplaced(call))) {
            builder.with(element);
            return;
        }
        List<ConstantDesc> arguments = call.bootstrapArgs();
        Consumer<CodeBuilder> body = switch (call.name().stringValue()) {
            case "typeSwitch" -> code -> writeTypeSwitch(code, arguments);
            case "equals" -> code -> writeEquals(code, componentsOf(arguments));
            default -> code -> writeHashCode(code, componentsOf(arguments));
        };
        added.add(new Method(call.name() + "$" + added.size(), call.typeSymbol(), body));
        builder.invokestatic(owner, added.getLast().name, call.typeSymbol(), isInterface);
    }

    private static List<DirectMethodHandleDesc> componentsOf(List<ConstantDesc> arguments) {
        return arguments.stream()
                .skip(2)
                .map(DirectMethodHandleDesc.class::cast)
                .toList();
    }

    /** Gives the first case, from a given one on, that the value matches; -1 for null. */
    private static void writeTypeSwitch(CodeBuilder code, List<ConstantDesc> cases) {
        Label notNull = code.newLabel();
        code.aload(0).ifnonnull(notNull).iconst_m1().ireturn().labelBinding(notNull);
        for (int i = 0; i < cases.size(); i++) {
            Label next = code.newLabel();
            if (cases.get(i) instanceof ClassDesc type) {
                code.aload(0).instanceOf(type).ifeq(next);
            } else {
                // An enum's constant stands as EnumDesc.of(ClassDesc.of(type), name).
                ClassDesc type = ClassDesc.of((String) argumentOf(argumentOf(cases.get(i), 1), 1));
                code.aload(0)
                        .getstatic(type, (String) argumentOf(cases.get(i), 2), type)
                        .if_acmpne(next);
            }
            code.iload(1).loadConstant(i).if_icmpgt(next);
            code.loadConstant(i).ireturn().labelBinding(next);
        }
        code.loadConstant(cases.size()).ireturn();
    }

    private static ConstantDesc argumentOf(ConstantDesc computed, int index) {
        return ((DynamicConstantDesc<?>) computed).bootstrapArgsList().get(index);
    }

    private void writeEquals(CodeBuilder code, List<DirectMethodHandleDesc> components) {
        Label differs = code.newLabel();
        code.aload(1).instanceOf(owner).ifeq(differs);
        for (DirectMethodHandleDesc component : components) {
            ClassDesc type = component.invocationType().returnType();
            code.aload(0).getfield(owner, component.methodName(), type);
            code.aload(1).checkcast(owner).getfield(owner, component.methodName(), type);
            if (type.isPrimitive()) {
                code.invokestatic(wrapperOf(type), "compare", MethodTypeDesc.of(CD_int, type, type))
                        .ifne(differs);
            } else {
                code.invokestatic(OBJECTS, "equals", MethodTypeDesc.of(CD_boolean, CD_Object, CD_Object))
                        .ifeq(differs);
            }
        }
        code.iconst_1().ireturn().labelBinding(differs).iconst_0().ireturn();
    }

    private void writeHashCode(CodeBuilder code, List<DirectMethodHandleDesc> components) {
        code.iconst_0();
        for (DirectMethodHandleDesc component : components) {
            ClassDesc type = component.invocationType().returnType();
            code.loadConstant(31).imul().aload(0).getfield(owner, component.methodName(), type);
            MethodTypeDesc hashCode = MethodTypeDesc.of(CD_int, type.isPrimitive() ? type : CD_Object);
            code.invokestatic(type.isPrimitive() ? wrapperOf(type) : OBJECTS, "hashCode", hashCode)
                    .iadd();
        }
        code.ireturn();
    }

    private static ClassDesc wrapperOf(ClassDesc primitive) {
        String name = primitive.displayName();
        return ClassDesc.of(
                "java.lang",
                switch (TypeKind.from(primitive)) {
                    case INT -> "Integer";
                    case CHAR -> "Character";
                    default -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
                });
    }
}
