package diamonddicing.bench;

import static diamonddicing.bench.Child.cold;
import static diamonddicing.bench.Figures.compare;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import diamonddicing.explore.Comparison;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.gui.DragTimes;
import diamonddicing.gui.MapTimes;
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
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/** Prints the figures of docs/performance.md. Its argument is "all", or some of the sections' names joined by commas. */
public final class Benchmarks {
    /** It takes 6 GB of disk, so it runs only when named. */
    private static final String LARGEST = "largest";

    private static final List<String> HEADLESS = List.of(
            "-Dglass.platform=Monocle",
            "-Dmonocle.platform=Headless",
            "-Dprism.order=sw",
            "-Dheadless.geometry=1920x1200-32");

    private Benchmarks() {}

    public static void main(String[] args) {
        AgainstPeers peers = new AgainstPeers();
        Map<String, Runnable> sections = new LinkedHashMap<>();
        for (WholeJob job : WholeJob.values()) {
            sections.put(Option.spell(job), () -> peers.wholeJob(job));
        }
        sections.put("loaded", peers::loadAndDice);
        sections.put("small-heap", peers::reviewsInSmallHeap);
        sections.put("ladder", AgainstPeers::ladder);
        sections.put("questions", Questions::againstPlainDice);
        sections.put("frontier", Questions::frontier);
        sections.put("filters", Questions::manyFilters);
        sections.put("dialects", Benchmarks::dialects);
        sections.put("shaping", Benchmarks::shaping);
        sections.put("search", Benchmarks::search);
        sections.put("memory", Benchmarks::cacheAndMemory);
        sections.put("scaling", Benchmarks::scaling);
        sections.put("engines", Benchmarks::engines);
        sections.put("sql", Benchmarks::sqlVariants);
        sections.put("drag", () -> drag(Workload.RATINGS_6M, "Matrix", "Map", "Network", "Profile", "Compare", "Each"));
        sections.put("drag-kjv", () -> drag(Workload.KJV, "Matrix"));
        sections.put("network", () -> drag(Workload.NODES_2000, "Network"));
        sections.put("map", Benchmarks::map);
        sections.put("launch", Benchmarks::launch);
        List<String> all = List.copyOf(sections.keySet());
        sections.put(LARGEST, Benchmarks::largest);
        System.out.println(Runtime.getRuntime().availableProcessors() + " cores, heap "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB, Java " + Runtime.version());
        for (String name : args[0].equals("all") ? all : List.of(args[0].split(","))) {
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

    private static void dialects() {
        Child plain = Child.cold(() -> Child.ofProduct(Workload.PLAIN.arguments("dice")));
        for (Workload workload : List.of(Workload.COLONS, Workload.LATIN)) {
            Child other = Child.cold(() -> Child.ofProduct(workload.arguments("dice")));
            assertThat(other.output().get("dimensions"))
                    .isEqualTo(plain.output().get("dimensions"));
            compare(workload.title + " / the plain file", other.seconds(), plain.seconds());
        }
    }

    private static void shaping() {
        Workload.RATINGS_6M.file();
        Child run = Child.cold(() -> Child.ofClass(Reshaping.class, Workload.RATINGS_6M));
        run.output()
                .fieldNames()
                .forEachRemaining(change -> compare(change + " / opening it", run.get(change), run.get("Opening it")));
    }

    private static void largest() {
        Child.emptyCache();
        List<String> kappa = Workload.LARGEST.arguments("kappa");
        Child small = Child.ofJar(List.of("-Xmx256m"), kappa);
        Child.emptyCache();
        Child large = Child.ofJar(List.of(), kappa);
        Figures.row(
                "Cells",
                Child.ofJar(List.of(), Workload.LARGEST.arguments("dice"))
                        .output()
                        .get("cells")
                        .asText());
        assertThat(small.output().get("dimensions")).isEqualTo(large.output().get("dimensions"));
        Figures.row(
                "File to κ = " + small.output().get("kappa") + ", with `-Xmx256m` and without",
                Figures.of(small),
                Figures.of(large));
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
                Child.median(Child.RUNS, () -> Child.ofClass(ColdLoad.class, Workload.KJV))
                        .get("load"));
        compare(
                "file to diamond as a whole process, with no cache against a cached cube",
                wholeDice(Workload.KJV).seconds(),
                Child.median(Child.RUNS, () -> Child.ofJar(List.of(), Workload.KJV.arguments("dice")))
                        .seconds());
        System.out.printf(Locale.ROOT, "heap once loaded: %.1f bytes a cell%n", first.get("bytesPerCell"));
        Child small = cold(() -> Child.ofJar(List.of("-Xmx256m"), kappa));
        Child large = cold(() -> Child.ofJar(List.of(), kappa));
        assertThat(List.of(small.get("kappa"), large.get("kappa"))).containsOnly(Double.valueOf(Workload.KJV.carats));
        compare("file to kappa, in 256 MB against in memory", small.seconds(), large.seconds());
        Figures.row("The same two", Figures.of(small), Figures.of(large));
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

    private static void drag(Workload workload, String... views) {
        workload.file();
        Child.emptyCache();
        List<String> arguments =
                Stream.concat(Stream.of(workload.name()), Stream.of(views)).toList();
        Child run = Child.ofClass(HEADLESS, DragTimes.class, arguments);
        Figures.row(workload.title, run.output().toString(), run.megabytes() + " MB");
    }

    private static void map() {
        for (Workload workload : List.of(Workload.FEW_RATINGS, Workload.SSB)) {
            List<String> arguments = List.of(workload.file().toString(), workload.dimensionList(), workload.measure);
            Figures.row(
                    workload.title,
                    Child.ofClass(HEADLESS, MapTimes.class, arguments).output().toString());
        }
    }

    private static Child wholeDice(Workload workload) {
        return cold(() -> Child.ofJar(List.of(), workload.arguments("dice")));
    }
}
