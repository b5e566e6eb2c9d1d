package diamonddicing.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import diamonddicing.explore.Comparison;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.gui.DragTimes;
import diamonddicing.sql.VariantTimes;
import diamonddicing.table.Option;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.opentest4j.TestAbortedException;

/** Prints the figures of docs/performance.md. Its argument is "all", or some of the sections' names joined by commas. */
public final class Benchmarks {
    private static final int RUNS = 3;

    private Benchmarks() {}

    public static void main(String[] args) {
        Map<String, Runnable> sections = new LinkedHashMap<>();
        for (Workload workload : List.of(Workload.KJV, Workload.SSB, Workload.CENSUS, Workload.WIDE)) {
            sections.put(Option.spell(workload), () -> againstDuckDb(workload));
        }
        sections.put("search", Benchmarks::search);
        sections.put("memory", Benchmarks::cacheAndMemory);
        sections.put("scaling", Benchmarks::scaling);
        sections.put("engines", Benchmarks::engines);
        sections.put("sql", Benchmarks::sqlVariants);
        sections.put("drag", Benchmarks::drag);
        sections.put("launch", Benchmarks::launch);
        System.out.println(Runtime.getRuntime().availableProcessors() + " cores, heap "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB, Java " + Runtime.version());
        for (String name : args[0].equals("all") ? List.copyOf(sections.keySet()) : List.of(args[0].split(","))) {
            assertThat(sections).containsKey(name);
            System.out.println("\n## " + name);
            try {
                sections.get(name).run();
            } catch (TestAbortedException noTables) {
                System.out.println("Skipped: " + noTables.getMessage());
            }
        }
        Child.emptyCache();
    }

    private static void againstDuckDb(Workload workload) {
        workload.file();
        Child duck = Child.median(workload == Workload.KJV ? 1 : RUNS, () -> Child.ofClass(Peer.class, workload));
        Child whole = wholeDice(workload);
        assertSameAnswer(whole, duck);
        System.out.println("Both find " + Words.count((long) duck.get("cells"), "cell") + ".");
        compare(
                "load and roll up, DuckDB against ours",
                duck.get("load"),
                cold(() -> Child.ofClass(ColdLoad.class, workload)).get("load"));
        compare("dice, DuckDB against ours", duck.get("dice"), Loops.seconds("dice", workload));
        double loadAndDice = duck.get("load") + duck.get("dice");
        compare("DuckDB's load and dice against our whole process", loadAndDice, whole.seconds());
        if (Files.exists(Child.BUILT_APP)) {
            Child built = cold(() -> Child.ofBuiltApp(workload.arguments("dice")));
            assertSameAnswer(built, duck);
            compare("the same against the built app", loadAndDice, built.seconds());
        }
    }

    private static void assertSameAnswer(Child ours, Child duck) {
        assertThat(ours.get("cells")).isEqualTo(duck.get("cells"));
        assertThat(ours.output().findValues("values").stream()
                        .mapToInt(JsonNode::size)
                        .sum())
                .isEqualTo((int) duck.get("values"));
    }

    private static void search() {
        Workload.KJV.file();
        double dice = Loops.seconds("dice", Workload.KJV);
        compare("the search for kappa against one dice", Loops.seconds("kappa", Workload.KJV), dice);
        compare("the ladder against one dice", Loops.seconds("ladder", Workload.KJV), dice);
    }

    private static void cacheAndMemory() {
        List<String> kappa = Workload.KJV.arguments("kappa");
        Child first = cold(() -> Child.ofClass(ColdLoad.class, Workload.KJV));
        compare(
                "first load against reopening",
                first.get("load"),
                Child.median(RUNS, () -> Child.ofClass(ColdLoad.class, Workload.KJV))
                        .get("load"));
        compare(
                "file to diamond as a whole process, with no cache against a cached cube",
                wholeDice(Workload.KJV).seconds(),
                Child.median(RUNS, () -> Child.ofJar(List.of(), Workload.KJV.arguments("dice")))
                        .seconds());
        System.out.printf(Locale.ROOT, "heap once loaded: %.1f bytes a cell%n", first.get("bytesPerCell"));
        Child small = cold(() -> Child.ofJar(List.of("-Xmx256m"), kappa));
        Child large = cold(() -> Child.ofJar(List.of(), kappa));
        assertThat(List.of(small.get("kappa"), large.get("kappa"))).containsOnly(Double.valueOf(Workload.KJV.carats));
        compare("file to kappa, in 256 MB against in memory", small.seconds(), large.seconds());
    }

    private static void scaling() {
        for (List<Workload> pair :
                List.of(List.of(Workload.CHAIN, Workload.CHAIN_TENTH), List.of(Workload.KJV, Workload.KJV_TENTH))) {
            pair.forEach(Workload::file);
            compare(
                    pair.get(0).title + ": file to diamond, all the rows against a tenth",
                    Loops.seconds("fileToDiamond", pair.get(0)),
                    Loops.seconds("fileToDiamond", pair.get(1)));
            compare(
                    pair.get(0).title + ": the same, as whole processes",
                    wholeDice(pair.get(0)).seconds(),
                    wholeDice(pair.get(1)).seconds());
        }
    }

    private static void engines() {
        for (Workload workload : List.of(Workload.CENSUS, Workload.SSB, Workload.KJV_3000)) {
            Settings settings = workload.settings();
            try (Dataset dataset = settings.source().open();
                    LoadedCube cube = dataset.load(settings.spec(), Progress.NONE)) {
                Comparison.of(cube, settings, warmUp -> {}, Progress.NONE);
                Comparison comparison = Comparison.of(cube, settings, sofar -> {}, Progress.NONE);
                assertThat(comparison.dissenters()).isEmpty();
                double tuned = Loops.seconds("dice", workload);
                for (Comparison.Run run : comparison.runs()) {
                    String passes =
                            Words.count(run.diamond().orElseThrow().passes().size(), "pass");
                    compare(
                            workload.title + ": " + run.engine().title() + " (" + passes + ") against the default",
                            run.seconds(),
                            tuned);
                }
            }
        }
    }

    private static void sqlVariants() {
        for (Workload workload : List.of(Workload.CENSUS, Workload.KJV_100)) {
            System.out.println(workload.title + ":");
            VariantTimes.print(workload.settings());
        }
    }

    private static void launch() {
        assumeTrue(Files.exists(Child.BUILT_APP), "build the Linux installer first");
        try {
            assertThat(new ProcessBuilder("packaging/launch-time")
                            .inheritIO()
                            .start()
                            .onExit()
                            .join()
                            .exitValue())
                    .isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void drag() {
        for (Workload workload : List.of(Workload.WIDE, Workload.KJV)) {
            workload.file();
            System.out.println(workload.title + ", milliseconds of the window's thread per position: "
                    + Child.ofClass(
                                    DragTimes.class,
                                    workload,
                                    "-Dglass.platform=Monocle",
                                    "-Dmonocle.platform=Headless",
                                    "-Dprism.order=sw",
                                    "-Dheadless.geometry=1920x1200-32")
                            .output());
        }
    }

    private static Child wholeDice(Workload workload) {
        return cold(() -> Child.ofJar(List.of(), workload.arguments("dice")));
    }

    private static Child cold(Supplier<Child> run) {
        return Child.median(RUNS, () -> {
            Child.emptyCache();
            return run.get();
        });
    }

    private static void compare(String what, double seconds, double against) {
        System.out.printf(Locale.ROOT, "%s: %.3f s / %.3f s = %.1f%n", what, seconds, against, seconds / against);
    }
}
