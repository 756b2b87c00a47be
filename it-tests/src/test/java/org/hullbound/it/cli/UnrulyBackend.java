package org.hullbound.it.cli;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.BackendUnavailableException;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.LinearSolver;
import org.hullbound.api.backend.Workload;
import org.hullbound.runtime.Plugins;

/** A plugin that misbehaves as native solvers do, in the way that the variable {@code UNRULY} names. */
public final class UnrulyBackend implements LinearBackend {
    /** Packs it into a jar in a new folder, and returns the folder. */
    static Path install(Path parent) throws IOException {
        Path folder = Files.createDirectory(parent.resolve("plugins"));
        String entry = UnrulyBackend.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("unruly.jar")));
                InputStream code = UnrulyBackend.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            code.transferTo(jar);
            jar.putNextEntry(new JarEntry("META-INF/services/" + LinearBackend.class.getName()));
            jar.write(UnrulyBackend.class.getName().getBytes(StandardCharsets.UTF_8));
        }
        return folder;
    }

    @Override
    public String name() {
        return "unruly";
    }

    @Override
    public String description() {
        return "HiGHS with bad manners";
    }

    @Override
    public Set<Ability> abilities() {
        return highs().abilities();
    }

    @Override
    public Optional<String> whyUnavailable() {
        return Optional.empty();
    }

    @Override
    public LinearSolver open(Workload workload) {
        if ("die".equals(System.getenv("UNRULY"))) {
            Runtime.getRuntime().halt(134);
        }
        if ("outgrow".equals(System.getenv("UNRULY"))) {
            return outgrowingItsLicence(highs().open(workload));
        }
        NativeLibrary.getProcess().getFunction("puts").invokeInt(new Object[] {"native noise"});
        System.out.println("Java noise");
        return highs().open(workload);
    }

    private static LinearSolver outgrowingItsLicence(LinearSolver solver) {
        return (LinearSolver) Proxy.newProxyInstance(
                LinearSolver.class.getClassLoader(), new Class<?>[] {LinearSolver.class}, (proxy, call, arguments) -> {
                    if (call.getName().equals("solve")) {
                        throw new BackendUnavailableException("The model is too large for the licence.");
                    }
                    return call.invoke(solver, arguments);
                });
    }

    private static LinearBackend highs() {
        return Plugins.discover().backends().stream()
                .filter(backend -> backend.name().equals("highs"))
                .findFirst()
                .orElseThrow();
    }
}
