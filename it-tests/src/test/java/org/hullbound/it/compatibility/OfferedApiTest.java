package org.hullbound.it.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.DuplicateMemberException;
import javassist.bytecode.MethodInfo;
import org.hullbound.api.backend.Limits;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.SolverArguments;
import org.hullbound.api.backend.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What was written or compiled against a release still compiles and links, as japicmp judges it. */
class OfferedApiTest {
    private static final Path MODULE = Path.of(System.getProperty("hullbound.root"), "it-tests");
    private static final Path BASELINES = MODULE.resolve("src/test/resources/released-api");

    @TempDir
    Path folder;

    static List<Path> releases() throws IOException {
        try (Stream<Path> jars = Files.list(BASELINES)) {
            return jars.sorted().toList();
        }
    }

    /** The stub stays in the build's folder, from where a release takes it as its baseline. */
    @ParameterizedTest
    @MethodSource("releases")
    void nothingThatAReleaseOfferedIsBroken(Path release) throws IOException {
        assertThat(breaks(release, new ApiStub().writeTo(MODULE.resolve("target/offered-api.jar"))))
                .isEmpty();
    }

    @Test
    void removalsAndNewDutiesAreBreaksAndOtherAdditionsAreNot() throws Exception {
        ApiStub changed = new ApiStub();
        changed.classFile(Workload.class)
                .getMethods()
                .removeIf(method -> method.getName().equals("gap"));
        changed.classFile(Limits.class).getMethods().removeIf(MethodInfo::isConstructor);
        changed.remove(SolverArguments.class);
        addMethod(changed.classFile(LinearBackend.class), "required", AccessFlag.PUBLIC | AccessFlag.ABSTRACT);
        addMethod(changed.classFile(LinearBackend.class), "optional", AccessFlag.PUBLIC);
        addMethod(changed.classFile(Workload.class), "optional", AccessFlag.PUBLIC);

        assertThat(breaks(BASELINES.resolve("0.1.0.jar"), changed.writeTo(folder.resolve("changed.jar"))))
                .contains(
                        "org.hullbound.api.backend.Workload#gap: METHOD_REMOVED",
                        "org.hullbound.api.backend.Limits#Limits: CONSTRUCTOR_REMOVED",
                        "org.hullbound.api.backend.SolverArguments: CLASS_REMOVED",
                        "org.hullbound.api.backend.LinearBackend#required: METHOD_ADDED_TO_INTERFACE")
                .noneMatch(line -> line.contains("#optional"));
    }

    private static void addMethod(ClassFile type, String name, int flags) throws DuplicateMemberException {
        MethodInfo method = new MethodInfo(type.getConstPool(), name, "()V");
        method.setAccessFlags(flags);
        type.addMethod(method);
    }

    private static List<String> breaks(Path released, Path present) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(inFrontOfTheClassPath(released));
        options.setNewClassPath(inFrontOfTheClassPath(present));
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(released.toFile(), "released"),
                        new JApiCmpArchive(present.toFile(), "present"))) {
            String name = type.getFullyQualifiedName();
            note(name, type, breaks);
            note(name, type.getSuperclass(), breaks);
            type.getInterfaces()
                    .forEach(parent -> note(name + " as " + parent.getFullyQualifiedName(), parent, breaks));
            type.getConstructors()
                    .forEach(constructor -> note(name + "#" + constructor.getName(), constructor, breaks));
            type.getMethods().forEach(method -> note(name + "#" + method.getName(), method, breaks));
            type.getFields().forEach(field -> note(name + "#" + field.getName(), field, breaks));
        }
        return breaks;
    }

    private static List<String> inFrontOfTheClassPath(Path jar) {
        return Stream.concat(Stream.of(jar.toString()), ApiStub.CLASS_PATH.stream())
                .toList();
    }

    private static void note(String place, JApiCompatibility part, List<String> breaks) {
        part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> breaks.add(place + ": " + change.getType()));
    }
}
