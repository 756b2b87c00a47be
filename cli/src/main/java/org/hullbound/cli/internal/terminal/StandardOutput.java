package org.hullbound.cli.internal.terminal;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * The process's standard output, which can be taken away from native code. HiGHS prints to descriptor 1 even with its
 * logging off, so {@link #shield} moves the real stream to a private descriptor and points 1 at the null device.
 */
public final class StandardOutput extends OutputStream {
    private static final int STANDARD_OUTPUT = 1;
    private static final int WRITE_ONLY = 1;
    private static final int INTERRUPTED_CALL = 4;
    private static final int BROKEN_PIPE = 32;
    private static final String BROKEN_PIPE_MESSAGE = "Broken pipe";

    private OutputStream target = new FileOutputStream(FileDescriptor.out);

    public synchronized void shield() {
        if (target instanceof Descriptor) {
            return;
        }
        try {
            Function write = libc("write");
            int sink = libc("open").invokeInt(new Object[] {Platform.isWindows() ? "NUL" : "/dev/null", WRITE_ONLY});
            int saved = libc("dup").invokeInt(new Object[] {STANDARD_OUTPUT});
            if (sink >= 0 && saved >= 0) {
                target = new Descriptor(write, saved);
                libc("dup2").invokeInt(new Object[] {sink, STANDARD_OUTPUT});
                libc("close").invokeInt(new Object[] {sink});
            }
        } catch (LinkageError noNativeAccess) {
            // HiGHS is bound the same way, so it cannot run here either.
        }
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            target.write(bytes, offset, length);
        } catch (IOException failure) {
            // A reader that has seen enough, such as head, is no fault.
            if (!BROKEN_PIPE_MESSAGE.equals(failure.getMessage())) {
                throw failure;
            }
        }
    }

    private static Function libc(String name) {
        return Platform.isWindows()
                ? NativeLibrary.getInstance("ucrtbase").getFunction("_" + name)
                : NativeLibrary.getProcess().getFunction(name);
    }

    /** Writes to a descriptor by its number, which Java cannot. */
    private static final class Descriptor extends OutputStream {
        private final Function write;
        private final int number;

        Descriptor(Function write, int number) {
            this.write = write;
            this.number = number;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            int done = 0;
            while (done < length) {
                byte[] rest = Arrays.copyOfRange(bytes, offset + done, offset + length);
                int written = write.invokeInt(new Object[] {number, rest, (long) rest.length});
                if (written < 0 && Native.getLastError() != INTERRUPTED_CALL) {
                    throw new IOException(Native.getLastError() == BROKEN_PIPE ? BROKEN_PIPE_MESSAGE : "write failed");
                }
                done += Math.max(written, 0);
            }
        }
    }
}
