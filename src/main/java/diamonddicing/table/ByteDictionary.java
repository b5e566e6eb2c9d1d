package diamonddicing.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Numbers byte strings in order of arrival, and looks them up without making objects. */
final class ByteDictionary {
    /** Arrays passed in must go on for this many bytes past a string's start, since it is read a word at a time. */
    static final int PADDING = 16;

    static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final long MIX = 0x9E3779B97F4A7C15L;
    private static final int SHORT = 2 * Long.BYTES - 1;
    private static final long[] FIRST_WORD_MASK = masks(0);
    private static final long[] SECOND_WORD_MASK = masks(Long.BYTES);

    private int[] slots = new int[64];
    /** Two words per entry: a short string and its length, or a long one's start and hash. */
    private long[] keys = new long[32];

    private int[] ends = new int[17];
    private byte[] text = new byte[256];
    private int size;

    private static long[] masks(int skipped) {
        return IntStream.rangeClosed(0, SHORT)
                .map(length -> Math.max(0, length - skipped))
                .mapToLong(bytes -> bytes >= Long.BYTES ? -1 : (1L << (Byte.SIZE * bytes)) - 1)
                .toArray();
    }

    int size() {
        return size;
    }

    byte[] text() {
        return text;
    }

    /** Entry {@code n} runs from {@code offset(n)} to {@code offset(n + 1)} in the text. */
    int offset(int entry) {
        return ends[entry];
    }

    String string(int entry) {
        return new String(text, ends[entry], ends[entry + 1] - ends[entry], UTF_8);
    }

    /** The string's number, added if it is new. Threads may share a dictionary only for strings that it has. */
    int intern(byte[] source, int from, int length) {
        long first = (long) LONGS.get(source, from);
        long second;
        if (length <= SHORT) {
            first &= FIRST_WORD_MASK[length];
            second = ((long) LONGS.get(source, from + Long.BYTES) & SECOND_WORD_MASK[length]) | ((long) length << 56);
        } else {
            second = hashLong(source, from, length) | Long.MIN_VALUE;
        }
        int mask = slots.length - 1;
        for (int slot = hash(first, second) & mask; ; slot = (slot + 1) & mask) {
            int entry = slots[slot] - 1;
            if (entry < 0) {
                return add(slot, first, second, source, from, length);
            }
            if (keys[2 * entry] == first
                    && keys[2 * entry + 1] == second
                    && (second >= 0 || sameText(entry, source, from, length))) {
                return entry;
            }
        }
    }

    private boolean sameText(int entry, byte[] source, int from, int length) {
        return Arrays.equals(text, ends[entry], ends[entry + 1], source, from, from + length);
    }

    private static int hash(long first, long second) {
        long mixed = (first ^ Long.rotateLeft(second * MIX, 29)) * MIX;
        return (int) (((mixed ^ (mixed >>> 32)) * MIX) >>> 32);
    }

    private static long hashLong(byte[] source, int from, int length) {
        long hash = length ^ (long) LONGS.get(source, from + length - Long.BYTES);
        for (int at = Long.BYTES; at + Long.BYTES < length; at += Long.BYTES) {
            hash = Long.rotateLeft(hash * MIX, 29) ^ (long) LONGS.get(source, from + at);
        }
        return hash * MIX;
    }

    private int add(int slot, long first, long second, byte[] source, int from, int length) {
        int entry = size++;
        if (2 * size > keys.length) {
            keys = Arrays.copyOf(keys, 2 * keys.length);
            ends = Arrays.copyOf(ends, keys.length / 2 + 1);
        }
        int end = Math.addExact(ends[entry], length);
        if (end > text.length) {
            text = Arrays.copyOf(text, (int) Math.min(Integer.MAX_VALUE - 8, 2L * end));
        }
        System.arraycopy(source, from, text, ends[entry], length);
        ends[size] = end;
        keys[2 * entry] = first;
        keys[2 * entry + 1] = second;
        slots[slot] = size;
        // Small tables stay very sparse, because every collision is a mispredicted branch.
        if (size * (size < 1 << 10 ? 16 : 2) > slots.length) {
            rehash();
        }
        return entry;
    }

    private void rehash() {
        slots = new int[2 * slots.length];
        int mask = slots.length - 1;
        for (int entry = 0; entry < size; entry++) {
            int slot = hash(keys[2 * entry], keys[2 * entry + 1]) & mask;
            while (slots[slot] != 0) {
                slot = (slot + 1) & mask;
            }
            slots[slot] = entry + 1;
        }
    }

    /** Keeps the texts of the first entries. Unless that is none, they can be read but no longer looked up. */
    void truncate(int entries) {
        Arrays.fill(slots, 0);
        size = entries;
    }
}
