package diamonddicing.work;

/** The share of the heap that one large structure may take before it goes to disk. */
public final class Heap {
    /** A cube, the one replacing it, its sorted runs and a working copy can all be alive at once. */
    private static final int SHARES = 5;

    private Heap() {}

    public static long share() {
        return shareBeside(0);
    }

    /** The same, when so many bytes are taken by what cannot go to disk. */
    public static long shareBeside(long bytes) {
        return Math.max(0, Runtime.getRuntime().maxMemory() - bytes) / SHARES;
    }
}
