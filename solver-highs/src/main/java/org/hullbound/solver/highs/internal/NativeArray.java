package org.hullbound.solver.highs.internal;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;

/** Reusable native memory for one array argument, of ints or of doubles. */
final class NativeArray implements AutoCloseable {
    private Memory memory;
    private ByteBuffer bytes;
    private IntBuffer ints;
    private DoubleBuffer doubles;

    NativeArray() {
        allocate(64);
    }

    /** Makes room for this many entries. Growing loses the contents. */
    NativeArray reserve(int count) {
        if (count > doubles.capacity()) {
            memory.close();
            allocate(count + count / 2L);
        }
        return this;
    }

    long address() {
        return Pointer.nativeValue(memory);
    }

    /** Copies the first entries in, and returns their address. */
    long of(int[] values, int count) {
        reserve(count).ints.put(0, values, 0, count);
        return address();
    }

    long of(double[] values, int count) {
        reserve(count).doubles.put(0, values, 0, count);
        return address();
    }

    void setInt(int index, int value) {
        ints.put(index, value);
    }

    void setDouble(int index, double value) {
        doubles.put(index, value);
    }

    int getInt(int index) {
        return ints.get(index);
    }

    long getLong(int index) {
        return bytes.getLong(index * Long.BYTES);
    }

    double getDouble(int index) {
        return doubles.get(index);
    }

    void copyTo(double[] into, int count) {
        doubles.get(0, into, 0, count);
    }

    @Override
    public void close() {
        memory.close();
    }

    private void allocate(long count) {
        memory = new Memory(count * Double.BYTES);
        bytes = memory.getByteBuffer(0, memory.size());
        ints = bytes.asIntBuffer();
        doubles = bytes.asDoubleBuffer();
    }
}
