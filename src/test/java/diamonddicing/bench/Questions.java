package diamonddicing.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** What the deeper questions cost as whole commands, against a plain one on the same table. */
final class Questions {
    private static final int MANY_FLAGS = 10_000;

    private Questions() {}

    private static Map<String, List<String>> of(Workload workload) {
        Map<String, List<String>> questions = new LinkedHashMap<>();
        questions.put(
                "A sum and a distinct requirement",
                diced(
                        workload,
                        "dice",
                        "--require=sum(rating)>=" + 4 * Integer.parseInt(workload.carats) + " per user",
                        "--require=distinct(time:year)>=5 per item"));
        questions.put("`profile --by time:year`", diced(workload, "profile", "--by=time:year"));
        questions.put("`pieces`", diced(workload, "pieces"));
        List<String> each = diced(workload, "dice", "--each=time:year");
        // A year has a small part of the rows, and would have no diamond at the whole table's carats.
        each.set(each.indexOf("--carats") + 1, "5");
        questions.put("`--each time:year`", each);
        return questions;
    }

    private static List<String> diced(Workload workload, String command, String... flags) {
        List<String> words = new ArrayList<>(workload.arguments("dice"));
        words.set(0, command);
        words.addAll(List.of(flags));
        return words;
    }

    /** A row for each: its time and memory, its time in plain dices, and its time against that on a tenth of the rows. */
    static void againstPlainDice() {
        Map<String, List<String>> tenth = of(Workload.SORTED_TENTH);
        List<String> dice = Workload.SORTED.arguments("dice");
        for (Map.Entry<String, List<String>> question : of(Workload.SORTED).entrySet()) {
            // Timed beside each question, since a machine's speed drifts.
            Child plain = cold(dice);
            Child all = cold(question.getValue());
            Figures.row(
                    question.getKey(),
                    Figures.ratio(all.seconds(), plain.seconds()),
                    all.megabytes() + " MB",
                    String.format(
                            Locale.ROOT,
                            "%.1f",
                            all.seconds() / cold(tenth.get(question.getKey())).seconds()));
        }
    }

    static void frontier() {
        List<String> within = new ArrayList<>(Workload.SSB.arguments("frontier"));
        within.add("--within=1%");
        Child frontier = cold(within);
        Child kappa = cold(Workload.SSB.arguments("kappa"));
        assertThat(frontier.output().get("complete").asBoolean()).isTrue();
        Figures.row(
                "`frontier --within 1%` on SSB / `kappa`",
                Figures.ratio(frontier.seconds(), kappa.seconds()),
                Figures.of(frontier),
                frontier.output().get("corners").size() + " corners");
    }

    static void manyFilters() {
        Child where = cold(filtered("--where"));
        Child keep = cold(filtered("--keep"));
        assertThat(where.output().get("dimensions")).isEqualTo(keep.output().get("dimensions"));
        Figures.row(
                "10,000 `--where` flags / as many `--keep`",
                Figures.ratio(where.seconds(), keep.seconds()),
                Figures.of(where));
    }

    private static List<String> filtered(String flag) {
        List<String> words = new ArrayList<>(Workload.SORTED_TENTH.arguments("dice"));
        IntStream.rangeClosed(1, MANY_FLAGS).forEach(user -> words.add(flag + "=user=" + user));
        return words;
    }

    private static Child cold(List<String> arguments) {
        return Child.cold(() -> Child.ofProduct(arguments));
    }
}
