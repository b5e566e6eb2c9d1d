import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/**
 * Rehearses the commands, and keeps their linked classes and their methods' profiles in an ahead-of-time cache, so that
 * a command starts sooner and is compiled sooner. It takes Java 25. The Linux launcher passes the cache to commands.
 */
final class CommandCache {
    private static final int ROWS = 1_500_000;

    private CommandCache() {}

    static void write(Build build, Path runtime) throws IOException, InterruptedException {
        if (Runtime.version().feature() < 25 || Platform.CURRENT != Platform.LINUX) {
            return;
        }
        Path table = table(build.work("rehearsal.csv"));
        Path sales = build.project().resolve("sample-cubes/sales.csv");
        ProcessBuilder rehearsal = new Command(runtime.resolve("bin/java"))
                .with(
                        "-XX:AOTCacheOutput=" + runtime.resolve("lib/commands.aot"),
                        "-m",
                        Build.MODULE + "/diamonddicing.Rehearsal")
                .with("kappa", sales, "--dims", "product,city", "--aggregate", "sum", "--measure", "sales", "--")
                .with("ladder", sales, "--dims", "1,2", "--where", "sales>1", "--json", "--")
                .with(
                        "dice",
                        table,
                        "--dims",
                        "user,item",
                        "--carats",
                        "5",
                        "--json",
                        "--out",
                        build.work("rehearsed.csv"),
                        "--")
                .with("dice", table, "--dims", "account,item", "--carats", "3", "--json", "--")
                .with("dice", table, "--dims", "user,item", "--carats", "9", "--where", "stars>=3", "--json", "--")
                .with("dice", table, "--dims", "user,item", "--json", "--require", "sum(stars)>=20 per user")
                .with("--require", "distinct(stars)>=3 per item", "--")
                .with("kappa", table, "--dims", "user,item", "--aggregate", "sum", "--measure", "amount")
                .builder()
                .redirectErrorStream(true)
                .redirectOutput(build.work("rehearsal.log").toFile());
        rehearsal.environment().put("DIAMOND_HOME", build.work("home").toString());
        Command.finish(rehearsal);
    }

    /** Skewed short ids, long ids that seldom repeat, ratings and amounts: the columns that large tables have. */
    private static Path table(Path file) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("user,item,account,stars,amount\n");
            for (int row = 0; row < ROWS; row++) {
                out.write(skewed(random, 50_000) + "," + skewed(random, 20_000) + ",A"
                        + Long.toHexString(new SplittableRandom(skewed(random, ROWS)).nextLong()) + ","
                        + random.nextInt(5) + ".5," + random.nextInt(9_000_000) + "\n");
            }
        }
        return file;
    }

    private static int skewed(SplittableRandom random, int values) {
        return (int) (values * Math.pow(random.nextDouble(), 3));
    }
}
