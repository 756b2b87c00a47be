package org.hullbound.formats.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.hullbound.api.InvalidInputException;
import org.hullbound.formats.internal.SizeLimits;

/** Reads the bytes of a user's file, within the size limits, and decompresses them where they are gzipped. */
public final class InputFiles {
    private InputFiles() {}

    public static byte[] read(Path file) {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException(file + ": This is a folder.", "Name a file in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            SizeLimits.requireFileSize(Files.size(file), file + ": The file");
            return read(in, file.toString());
        } catch (NoSuchFileException e) {
            throw new InvalidInputException(file + ": There is no such file.", "Check the path and its spelling.", e);
        } catch (AccessDeniedException e) {
            throw new InvalidInputException(file + ": The file may not be read.", "Check its permissions.", e);
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    /** Leaves the stream open. The name is for messages. */
    public static byte[] read(InputStream in, String name) {
        byte[] bytes;
        try {
            bytes = in.readNBytes(SizeLimits.FILE_BYTES + 1);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
        SizeLimits.requireFileSize(bytes.length, name + ": The file");
        return startsWith(bytes, 0x1f, 0x8b) ? gunzip(bytes, name) : bytes;
    }

    /** The extension that tells a file's format: in lower case, with no dot, and from before any {@code .gz}. */
    public static String extension(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String plain = lower.endsWith(".gz") ? lower.substring(0, lower.length() - 3) : lower;
        int dot = plain.lastIndexOf('.');
        return dot < 0 ? "" : plain.substring(dot + 1);
    }

    public static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }

    /** Adds a stream's length to the bytes that a file has given so far, and stops at the limit. It keeps nothing. */
    public static long measureDecompressed(InputStream in, long before, String name) throws IOException {
        byte[] buffer = new byte[1 << 14];
        long size = before;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            size += count;
            SizeLimits.requireFileSize(size, name + ": Once decompressed, the file");
        }
        return size;
    }

    /** Measures first and keeps nothing, so that a small file which expands hugely is refused in a small heap. */
    private static byte[] gunzip(byte[] packed, String name) {
        try (InputStream measured = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16);
                InputStream kept = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
            int size = (int) measureDecompressed(measured, 0, name);
            byte[] bytes = new byte[size];
            kept.readNBytes(bytes, 0, size);
            return bytes;
        } catch (IOException e) {
            throw new InvalidInputException(
                    name + ": The gzip data is truncated or corrupt.", "Copy or compress the file again.", e);
        }
    }

    private static InvalidInputException unreadable(String name, IOException cause) {
        return new InvalidInputException(
                name + ": The file cannot be read (" + cause.getMessage() + ").", "Check the path.", cause);
    }
}
