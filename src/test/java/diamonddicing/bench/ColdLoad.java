package diamonddicing.bench;

import diamonddicing.explore.Dataset;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.work.Progress;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;

/** Loads a cube in a fresh process, by way of the cache as users do, and prints the time and the heap that it took. */
public final class ColdLoad {
    private ColdLoad() {}

    public static void main(String[] args) {
        Settings settings = Workload.valueOf(args[0]).settings();
        long before = liveBytes();
        long started = System.nanoTime();
        try (Dataset dataset = settings.source().open();
                LoadedCube cube = dataset.load(settings.spec(), Progress.NONE)) {
            double seconds = (System.nanoTime() - started) / 1e9;
            double bytesPerCell =
                    (double) (liveBytes() - before) / cube.extent().cells();
            System.out.println("{\"load\": " + seconds + ", \"bytesPerCell\": " + bytesPerCell + "}");
        }
    }

    private static long liveBytes() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed();
    }
}
