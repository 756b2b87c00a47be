package org.hullbound.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.hullbound.api.InvalidInputException;

/**
 * Writes files whole or not at all: a crash or a full disk leaves the old content in place. A name that ends in
 * {@code .gz} is gzipped.
 */
public final class OutputFiles {
    /** Produces the bytes of a file. */
    @FunctionalInterface
    public interface Content {
        /** The stream may be closed or left open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFiles() {}

    /** Writes text as UTF-8. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(UTF_8));
    }

    public static void write(Path file, byte[] bytes) {
        write(file, out -> out.write(bytes));
    }

    public static void write(Path file, Content content) {
        Content packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz") ? gzipped(content) : content;
        try {
            if (isDevice(file)) {
                ByteArrayOutputStream whole = new ByteArrayOutputStream();
                packed.writeTo(whole);
                Files.write(file, whole.toByteArray(), WRITE, APPEND);
            } else {
                replace(target(file), packed);
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Fails now, and changes nothing, where a later write to this path would fail. */
    public static void requireWritable(Path file) {
        try {
            if (!isDevice(file)) {
                Files.delete(Files.createFile(draftBeside(target(file))));
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = draftBeside(target);
        try {
            // An interrupt closes a FileChannel, and an interrupted solve is just what has a result to save.
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, CREATE_NEW, WRITE), 1 << 16)) {
                copyPermissions(target, draft);
                content.writeTo(out);
            }
            try (AsynchronousFileChannel channel = AsynchronousFileChannel.open(draft, WRITE)) {
                channel.force(false);
            }
            Files.move(draft, target, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        if (Files.exists(from) && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }
    }

    /** The file to replace. Through a symbolic link that is the link's target, so that the link stays. */
    private static Path target(Path file) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path folder = target.getParent();
        if (folder == null || Files.isDirectory(target)) {
            throw new InvalidInputException(file + ": This is a folder.", "Name a file to write.");
        }
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException(
                    file + ": The file cannot be written, because there is no folder " + folder + ".",
                    "Create the folder, or choose another path.");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        return target;
    }

    /** A pipe or a device is written to, never replaced. So is {@code /dev/stdout}, which may lead to the user's log. */
    private static boolean isDevice(Path file) {
        boolean openStream = file.toString().matches("/dev/(stdout|stderr|fd/\\d+)");
        return Files.exists(file) && !Files.isDirectory(file) && (openStream || !Files.isRegularFile(file));
    }

    private static Path draftBeside(Path target) {
        return target.resolveSibling(
                ".hullbound-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    private static Content gzipped(Content content) {
        return out -> {
            try (OutputStream zip = new GZIPOutputStream(out, 1 << 16)) {
                content.writeTo(zip);
            }
        };
    }

    private static InvalidInputException unwritable(Path file, IOException cause) {
        String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new InvalidInputException(
                file + ": The file cannot be written (" + why + ").",
                "Choose a place where you may write and that has room.",
                cause);
    }
}
