package diamonddicing.explore.internal.profile;

import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.Table;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.shape.Shaping;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.ChunkMaker;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decides from a sample of the rows which columns a profile ranks, and at which level. The counting is then exact. */
record ColumnSurvey(List<Chosen> chosen, List<Profile.Omitted> omitted) {
    static final int MOST_COLUMNS = 200;

    /** A column of text with more values than this is one of ids or names. */
    static final int MOST_VALUES = 300;

    private static final int BLOCKS = 5;
    private static final int FIELDS = 300_000;

    /** Data has slips, so a few values of a dimension may have two values of the column. */
    private static final double EXCEPTIONS = 1.05;

    /** A column with this share of a dimension's values, or more, only names them. */
    private static final double NAMING = 0.8;

    /** A level to profile, and the dimension's values that decide a row's group, if any do. */
    record Chosen(Level level, Optional<Contrast.Deciders> deciders) {}

    /** The sampled rows of one column, as numbers for its distinct texts. */
    private record Sampled(int[] codes, List<String> texts) {
        Contrast.Deciders asDeciders(int field) {
            double[] rows = new double[texts.size()];
            // Rows with a blank dimension are mostly left out, and would pass for one huge value.
            Arrays.stream(codes).filter(code -> !texts.get(code).isEmpty()).forEach(code -> rows[code]++);
            double squares = Arrays.stream(rows).map(count -> count * count).sum();
            return new Contrast.Deciders(
                    field, texts.size(), Math.pow(Arrays.stream(rows).sum(), 2) / Math.max(1, squares));
        }

        boolean decides(Sampled other) {
            LongOpenHashSet pairs = new LongOpenHashSet();
            for (int row = 0; row < codes.length && pairs.size() <= EXCEPTIONS * texts.size(); row++) {
                pairs.add((long) codes[row] << Integer.SIZE | other.codes[row]);
            }
            return pairs.size() <= EXCEPTIONS * texts.size();
        }
    }

    static ColumnSurvey of(Table table, CubeSpec spec, Progress progress) {
        List<String> names = Shaping.names(spec.rules(), table.columns(), progress);
        if (names.size() - spec.dimensions().size() > MOST_COLUMNS) {
            throw new InputException("The table has " + Limits.number(names.size())
                    + " columns, and a profile ranks at most " + MOST_COLUMNS
                    + " besides the dimensions. Profile one column at a time, with --by COLUMN.");
        }
        StoredTable whole = table.stored();
        try (ChunkMaker maker = new ChunkMaker(0)) {
            int count = Math.min(BLOCKS, whole.blocks().size());
            List<Block> blocks = IntStream.range(0, count)
                    .mapToObj(at -> whole.blocks().get(at * (whole.blocks().size() - 1) / Math.max(1, count - 1)))
                    .toList();
            return of(maker.table(whole.columns(), blocks, whole.reading()), spec, names, false, progress);
        } catch (InputException tooFewRows) {
            return of(whole, spec, names, true, progress);
        }
    }

    private static ColumnSurvey of(
            StoredTable rows, CubeSpec spec, List<String> names, boolean whole, Progress progress) {
        try (ShapedTable shaped = ShapedTable.of(rows, spec, new ShapedTable.Further(names, List.of()), progress)) {
            if (!whole && shaped.rows().rowCount() == 0) {
                throw new InputException("The filters leave no row of the sample.");
            }
            int stride = (int) (shaped.rows().rowCount() * names.size() / FIELDS) | 1;
            List<Sampled> fields = IntStream.range(0, shaped.dimensions().size())
                    .mapToObj(column -> sample(shaped.rows(), column, stride))
                    .toList();
            ColumnSurvey survey = new ColumnSurvey(new ArrayList<>(), new ArrayList<>());
            for (String name : names) {
                progress.advance("Looking at the columns", Progress.UNKNOWN);
                if (shaped.dimensions().stream()
                        .noneMatch(level -> level.column().equals(name))) {
                    int column = shaped.column(shaped.level(name));
                    survey.judge(name, sample(shaped.rows(), column, stride), fields, spec);
                }
            }
            return survey;
        }
    }

    private static Sampled sample(StoredTable rows, int column, int stride) {
        Object2IntLinkedOpenHashMap<String> numbers = new Object2IntLinkedOpenHashMap<>();
        int[] codes = rows.blocks().stream()
                .map(block -> block.strings(column))
                .flatMap(texts -> IntStream.range(0, texts.length)
                        .filter(row -> row % stride == 0)
                        .mapToObj(row -> FieldText.clean(texts[row])))
                .mapToInt(text -> numbers.computeIfAbsent(text, (String fresh) -> numbers.size()))
                .toArray();
        return new Sampled(codes, List.copyOf(numbers.keySet()));
    }

    private void judge(String name, Sampled column, List<Sampled> fields, CubeSpec spec) {
        List<List<String>> values =
                column.texts().stream().map(ShapedTable::values).toList();
        List<String> distinct = values.stream().flatMap(List::stream).distinct().toList();
        Level level;
        try {
            level = LevelChoice.of(
                    name,
                    distinct,
                    Arrays.stream(column.codes()).mapToObj(values::get).flatMap(List::stream),
                    spec.rules());
        } catch (InputException unclearDates) {
            omitted.add(new Profile.Omitted(name, Profile.Why.UNCLEAR_DATES));
            return;
        }
        Optional<Contrast.Deciders> deciders = fields.stream()
                .filter(field -> field.texts().size() < column.codes().length && field.decides(column))
                .findFirst()
                .map(field -> field.asDeciders(fields.indexOf(field)));
        boolean names = deciders.isPresent()
                && distinct.size() >= NAMING * deciders.get().values()
                && distinct.size() > 2;
        if (level.isPlain() && distinct.size() > MOST_VALUES) {
            omitted.add(new Profile.Omitted(name, Profile.Why.TOO_MANY_VALUES));
        } else if (names && (level.isPlain() || LevelChoice.areSerialNumbers(distinct))) {
            omitted.add(new Profile.Omitted(name, Profile.Why.NAMES_A_DIMENSION));
        } else {
            chosen.add(new Chosen(level, deciders));
        }
    }
}
