package org.vaadin.addons.pagewise;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.function.SerializableConsumer;
import java.io.IOException;
import java.lang.invoke.LambdaMetafactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/**
 * A class restores a serialized method reference by its interface and target alone. Two that differ only in their type
 * arguments both come back as the first, and the second then fails with a ClassCastException.
 */
class LambdaSerializationTest {
    @Test
    void noClassHasTwoMethodReferencesThatWouldComeBackAsOne() throws IOException {
        List<String> clashes = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("target", "classes"))) {
            List<Path> classes =
                    files.filter(file -> file.toString().endsWith(".class")).toList();
            assertThat(classes).hasSizeGreaterThan(100);
            for (Path file : classes) {
                clashes.addAll(clashesIn(new ClassReader(Files.readAllBytes(file))));
            }
        }
        assertThat(clashes).isEmpty();
    }

    @Test
    void suchAPairWouldBeNoticed() throws IOException {
        assertThat(clashesIn(new ClassReader(Clashing.class.getName()))).hasSize(1);
    }

    private static List<String> clashesIn(ClassReader type) {
        Map<List<Object>, Object> typeArguments = new HashMap<>();
        List<String> clashes = new ArrayList<>();
        MethodVisitor lambdas = new MethodVisitor(SpringAsmInfo.ASM_VERSION) {
            @Override
            public void visitInvokeDynamicInsn(String name, String descriptor, Handle factory, Object... arguments) {
                if (factory.getName().equals("altMetafactory")
                        && ((int) arguments[3] & LambdaMetafactory.FLAG_SERIALIZABLE) != 0) {
                    Object first = typeArguments.putIfAbsent(
                            List.of(Type.getReturnType(descriptor), arguments[1]), arguments[2]);
                    if (first != null && !first.equals(arguments[2])) {
                        clashes.add(type.getClassName() + " refers to " + arguments[1] + " as " + first + " and as "
                                + arguments[2] + ". Write these as lambdas.");
                    }
                }
            }
        };
        type.accept(
                new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String descriptor, String signature, String[] exceptions) {
                        return name.equals("$deserializeLambda$") ? null : lambdas;
                    }
                },
                ClassReader.SKIP_DEBUG);
        return clashes;
    }

    private static final class Clashing {
        final SerializableConsumer<String> texts = String::valueOf;
        final SerializableConsumer<Thread> threads = String::valueOf;
    }
}
