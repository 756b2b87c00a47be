package org.hullbound.cases.internal.bench;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hullbound.api.InvalidInputException;

/** Keeps two benchmarks from overwriting each other's runs. It ends with its process, however that ends. */
public final class FolderLock implements AutoCloseable {
    private final Path folder;
    private final FileChannel channel;

    private FolderLock(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    /** Makes the folder if need be. */
    public static FolderLock take(Path folder) {
        FolderLock lock;
        try {
            Files.createDirectories(folder);
            lock = new FolderLock(folder, FileChannel.open(folder.resolve(".lock"), CREATE, WRITE));
        } catch (IOException failure) {
            throw new InvalidInputException(
                    folder + ": This folder cannot be made or written.", "Name one that you may write to.", failure);
        }
        if (lock.isHeldByAnother()) {
            lock.close();
            throw new InvalidInputException(
                    folder + ": Another benchmark is running here.", "Wait for it to end, or name another folder.");
        }
        return lock;
    }

    public Path folder() {
        return folder;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private boolean isHeldByAnother() {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException inThisProcess) {
            return true;
        } catch (IOException fileSystemHasNoLocks) {
            return false;
        }
    }
}
