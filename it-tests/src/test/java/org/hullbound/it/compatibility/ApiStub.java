package org.hullbound.it.compatibility;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;

/** The offered classes on this class path, cut down to their public and protected declarations. */
final class ApiStub {
    static final List<String> CLASS_PATH =
            List.of(System.getProperty("java.class.path").split(File.pathSeparator));

    private static final Pattern OFFERED = Pattern.compile("org/hullbound/(?!.*/internal/)"
            + "((api|runtime|formats|training|cases|testkit)/.*|solver/\\w+/\\w+Backend)\\.class");
    private static final Pattern UNNAMED = Pattern.compile("\\$\\d|package-info");
    private static final Set<String> DECLARING_ATTRIBUTES =
            Set.of("Signature", "InnerClasses", "Exceptions", "ConstantValue", "AnnotationDefault");

    private final Map<String, ClassFile> classes = new TreeMap<>();

    ApiStub() throws IOException {
        for (String entry : CLASS_PATH) {
            if (entry.endsWith(".jar")) {
                try (FileSystem jar = FileSystems.newFileSystem(Path.of(entry))) {
                    read(jar.getPath("/"));
                }
            } else {
                read(Path.of(entry));
            }
        }
    }

    ClassFile classFile(Class<?> type) {
        return classes.get(type.getName());
    }

    void remove(Class<?> type) {
        classes.remove(type.getName());
    }

    /** The same declarations always give the same entries. */
    Path writeTo(Path jar) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (ClassFile stub : classes.values()) {
                ZipEntry entry = new ZipEntry(stub.getName().replace('.', '/') + ".class");
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                stub.write(new DataOutputStream(zip));
            }
        }
        return jar;
    }

    private void read(Path root) throws IOException {
        Path ours = root.resolve("org/hullbound");
        if (!Files.isDirectory(ours)) {
            return;
        }
        try (Stream<Path> files = Files.walk(ours)) {
            for (Path file : files.toList()) {
                String name = root.relativize(file).toString().replace('\\', '/');
                if (OFFERED.matcher(name).matches() && !UNNAMED.matcher(name).find()) {
                    ClassFile stub = stubOf(file);
                    classes.put(stub.getName(), stub);
                }
            }
        }
    }

    private static ClassFile stubOf(Path file) throws IOException {
        try (DataInputStream bytes = new DataInputStream(Files.newInputStream(file))) {
            ClassFile stub = new ClassFile(bytes);
            stub.getMethods().removeIf(method -> isHidden(method.getAccessFlags()));
            stub.getFields().removeIf(field -> isHidden(field.getAccessFlags()));
            stub.getMethods().forEach(method -> keepDeclaration(method.getAttributes()));
            stub.getFields().forEach(field -> keepDeclaration(field.getAttributes()));
            keepDeclaration(stub.getAttributes());
            stub.compact();
            return stub;
        }
    }

    private static boolean isHidden(int flags) {
        return !AccessFlag.isPublic(flags) && !AccessFlag.isProtected(flags);
    }

    private static void keepDeclaration(List<AttributeInfo> attributes) {
        attributes.removeIf(attribute -> !DECLARING_ATTRIBUTES.contains(attribute.getName()));
    }
}
