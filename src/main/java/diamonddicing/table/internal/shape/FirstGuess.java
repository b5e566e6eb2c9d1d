package diamonddicing.table.internal.shape;

import diamonddicing.cube.Aggregator;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.Links;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.values.FieldKind;
import diamonddicing.table.internal.values.NumberText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Picks the dimensions and measure to start with. Good dimensions name things that recur: many values, each on several
 * rows. Row ids, timestamps and amounts do not.
 */
public final class FirstGuess {
    private static final int SAMPLE_BLOCKS = 4;
    private static final int SAMPLE_FIELDS = 400_000;
    private static final int FIELDS_FOR_KIND = 100;
    private static final int CANDIDATES = 12;
    private static final Pattern KEY_NAME = Pattern.compile(
            "(?i:(?!.*(paid|valid))(.*(id|key|code)|.*[^a-z](no|nr)|user|item|customer|supplier))|.*[a-z]N[or]");
    private static final Pattern AMOUNT_NAME =
            Pattern.compile("(?i).*(amount|sales|revenue|price|cost|quantity|total|rating|value|weight).*");
    /** A column named as a key ranks as if it had this many times its values. */
    private static final int KEY_BONUS = 4;

    private static final Pattern TIME_NAME = Pattern.compile("(?i).*(timestamp|date|year).*");

    private final List<Sample> samples = new ArrayList<>();
    private final Optional<Links> links;

    /** Some rows of one column. */
    private record Sample(
            int index, String name, List<String> fields, long distinct, Catalog.Content content, boolean anyNegative) {
        boolean namesThings() {
            return content != Catalog.Content.DATES
                    && !TIME_NAME.matcher(name).matches()
                    && (content == Catalog.Content.TEXT
                            || KEY_NAME.matcher(name).matches());
        }

        long appeal() {
            return distinct * (KEY_NAME.matcher(name).matches() ? KEY_BONUS : 1);
        }

        boolean recurs() {
            return distinct > 1
                    && distinct <= 0.7 * fields.size()
                    && fields.stream().filter(String::isEmpty).count() < 0.5 * fields.size();
        }
    }

    public FirstGuess(StoredTable table) {
        links = table.links();
        List<Block> blocks = table.blocks();
        int count = Math.min(SAMPLE_BLOCKS, blocks.size());
        int rowsEach = Math.max(
                50,
                Math.min(10_000, SAMPLE_FIELDS / SAMPLE_BLOCKS / table.columns().size()));
        for (int column = 0; column < table.columns().size(); column++) {
            List<String> fields = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                String[] strings = blocks.get(i * blocks.size() / count).strings(column, rowsEach);
                Arrays.stream(strings).map(String::strip).forEach(fields::add);
            }
            samples.add(sample(column, table.columns().get(column), fields));
        }
    }

    public static boolean isKey(String column) {
        return KEY_NAME.matcher(column).matches();
    }

    /** What the first of a column's distinct fields are. */
    static Catalog.Content content(Stream<String> distinct) {
        return switch (FieldKind.ofMost(distinct.limit(FIELDS_FOR_KIND).toList())) {
            case NUMBER -> Catalog.Content.NUMBERS;
            case DATE -> Catalog.Content.DATES;
            case TEXT, NOTHING -> Catalog.Content.TEXT;
        };
    }

    private static Sample sample(int index, String name, List<String> fields) {
        Set<String> distinct = new HashSet<>(fields);
        Catalog.Content content = content(distinct.stream());
        boolean anyNegative = distinct.stream()
                .filter(field -> field.length() > 1 && !Character.isLetterOrDigit(field.charAt(0)))
                .anyMatch(field ->
                        NumberText.parse(field).filter(NumberText::negative).isPresent());
        return new Sample(index, name, fields, distinct.size(), content, anyNegative);
    }

    public Catalog catalog() {
        List<Sample> dimensions = links.map(ends -> List.of(samples.get(ends.from()), samples.get(ends.to())))
                .orElseGet(this::dimensions);
        RowRules rules = links.map(FirstGuess::rules).orElse(RowRules.DEFAULT);
        Optional<Sample> measure = samples.stream()
                .filter(sample -> sample.content() == Catalog.Content.NUMBERS
                        && dimensions.stream().noneMatch(d -> d.index() == sample.index()))
                .min(Comparator.comparing((Sample sample) -> sample.namesThings()
                                || TIME_NAME.matcher(sample.name()).matches())
                        .thenComparing(Sample::anyNegative)
                        .thenComparing(
                                sample -> !AMOUNT_NAME.matcher(sample.name()).matches())
                        .thenComparing(sample -> -sample.distinct()));
        // In a nearly full grid every value has the same number of cells, so only the measure tells them apart.
        boolean fullGrid = dimensions.size() == 2
                && pairs(dimensions.get(0), dimensions.get(1))
                        >= 0.8
                                * dimensions.get(0).distinct()
                                * dimensions.get(1).distinct();
        boolean sums = fullGrid
                && rules.options().isEmpty()
                && measure.filter(sample -> !sample.anyNegative()).isPresent();
        return new Catalog(
                samples.stream()
                        .map(sample -> new Catalog.Column(sample.name(), sample.content()))
                        .toList(),
                new CubeSpec(
                        dimensions.stream().map(Sample::name).toList(),
                        sums ? Aggregator.SUM : Aggregator.COUNT,
                        measure.map(Sample::name).orElse(""),
                        rules));
    }

    /** A file that says that it is a network opens as one. */
    private static RowRules rules(Links links) {
        return switch (links.kind()) {
            case UNDIRECTED -> RowRules.DEFAULT.with(RowOption.NETWORK.on());
            case DIRECTED -> RowRules.DEFAULT.with(RowOption.DIRECTED.on());
            case TWO_KINDS -> RowRules.DEFAULT;
        };
    }

    private List<Sample> dimensions() {
        List<Sample> ranked = samples.stream()
                .sorted(Comparator.comparing((Sample sample) -> !sample.recurs())
                        .thenComparing(sample -> !sample.namesThings())
                        .thenComparing(sample -> sample.recurs() && sample.namesThings() ? -sample.appeal() : 0))
                .limit(CANDIDATES)
                .toList();
        Sample first = ranked.get(0);
        // A column that merely restates the first, such as a description beside its code, makes a dull cube.
        Optional<Sample> second = ranked.stream()
                .skip(1)
                .filter(other ->
                        other.recurs() && pairs(first, other) > 1.2 * Math.max(first.distinct(), other.distinct()))
                .findFirst()
                .or(() -> ranked.stream().skip(1).findFirst());
        return Stream.concat(Stream.of(first), second.stream())
                .sorted(Comparator.comparingInt(Sample::index))
                .toList();
    }

    private static long pairs(Sample left, Sample right) {
        return IntStream.range(0, left.fields().size())
                .mapToObj(row -> List.of(left.fields().get(row), right.fields().get(row)))
                .distinct()
                .count();
    }
}
