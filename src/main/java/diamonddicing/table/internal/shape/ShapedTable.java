package diamonddicing.table.internal.shape;

import diamonddicing.table.CubeSpec;
import diamonddicing.table.LoadReport;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.BothWays;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.RuleBook;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.ChunkMaker;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.work.Heap;
import diamonddicing.work.Progress;
import diamonddicing.work.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The rows that a question is about, as a table of their own, so that the roll-up needs to know nothing of filters,
 * lookups, splits or levels. Its columns are the dimensions, the further levels, the terms of each formula, the labels
 * and any count of repeats, in that order. Where no rule changes a column, it shares the source's bytes.
 */
public final class ShapedTable implements AutoCloseable {
    /** The value of a date or a number that its level cannot read. It is no character, so no table has it. */
    public static final String UNREADABLE = "\uFFFF";

    /** Stands between the values of a split column that is no dimension, whose rows are not multiplied. */
    public static final String PARTS = "\uFFFE";

    private static final long MAX_HEAP_BYTES = 256L << 20;

    private final StoredTable source;
    private final ResolvedSpec question;
    private final Findings findings = new Findings();
    private final List<Field> levels;
    private final List<Column> others = new ArrayList<>();
    private final Map<Formula, Integer> firstTerms = new HashMap<>();
    private final int firstLabel;
    private final Sieve sieve;
    private final boolean multipliesRows;
    private final List<ShapedBlock> blocks;
    private final StoredTable rows;

    /** Levels and formulas that a caller wants beside those of the question, named as on the command line. */
    public record Further(List<String> levels, List<String> formulas) {
        public static final Further NONE = new Further(List.of(), List.of());
    }

    private ShapedTable(StoredTable table, CubeSpec spec, Further further, ChunkMaker maker, Progress progress) {
        source = spec.isNetwork() && !spec.isDirected() ? table.withoutMirrors() : table;
        question = new ResolvedSpec(
                spec,
                new Columns(source.columns(), spec.rules(), source.reading().warnings(), progress));
        question.columns().lookups().forEach(lookup -> UnmatchedKeys.describe(lookup, source, findings, progress));
        ColumnReaders readers = new ColumnReaders(source, question, findings, progress);
        List<Level> all = new ArrayList<>(question.dimensions());
        Stream.concat(question.counted(), further.levels().stream().map(this::level))
                .filter(level -> all.lastIndexOf(level) < firstOwnColumn())
                .forEachOrdered(all::add);
        levels = all.stream()
                .map(level -> new Field(level, question, readers, findings))
                .toList();
        int repeats = source.reading().repeatsColumn();
        sieve = new Sieve(question, level -> new Field(level, question, readers, new Findings()), readers, repeats);
        Stream.concat(question.formulas(), further.formulas().stream().map(this::formula))
                .distinct()
                .forEachOrdered(formula -> {
                    firstTerms.put(formula, levels.size() + others.size());
                    question.terms(formula)
                            .forEach(term -> others.add(question.readsHundredths() ? term.inHundredths() : term));
                });
        firstLabel = levels.size() + others.size();
        others.addAll(question.labels().values());
        if (repeats >= 0) {
            others.add(question.columns().all().get(repeats));
        }
        BlockShaper shaper = new BlockShaper(levels, question.dimensions().size(), others, sieve, maker);
        multipliesRows = shaper.multipliesRows();
        ShapedBlock[] shaped = new ShapedBlock[source.blocks().size()];
        new Workers<>(Object::new).run(0, shaped.length, (unused, b) -> {
            progress.advance("Shaping the rows", (double) b / shaped.length);
            shaped[b] = shaper.shape(source.blocks().get(b));
        });
        blocks = List.of(shaped);
        sieve.describe(findings);
        ShapingWords.describe(question, findings);
        List<String> names = Stream.concat(
                        all.stream().map(Level::text), others.stream().map(Column::name))
                .toList();
        StoredTable.Reading read = source.reading();
        rows = maker.table(
                names,
                blocks.stream()
                        .flatMap(block -> block.pieces().stream())
                        .map(ShapedBlock.Piece::rows)
                        .toList(),
                new StoredTable.Reading(
                        read.malformed(),
                        read.firstFault(),
                        read.decisions(),
                        read.warnings(),
                        repeats < 0 ? -1 : names.size() - 1,
                        read.numberHabit()));
    }

    /** The source must stay open while this is in use. */
    public static ShapedTable of(StoredTable source, CubeSpec spec, Progress progress) {
        return of(source, spec, Further.NONE, progress);
    }

    /** The same rows, with more columns. */
    public static ShapedTable of(StoredTable source, CubeSpec spec, Further further, Progress progress) {
        ChunkMaker maker = new ChunkMaker(Math.min(MAX_HEAP_BYTES, Heap.share() / 4));
        try {
            return new ShapedTable(source, spec, further, maker, progress);
        } catch (RuntimeException | Error e) {
            maker.close();
            throw e;
        }
    }

    public StoredTable source() {
        return source;
    }

    public StoredTable rows() {
        return rows;
    }

    public List<ShapedBlock> blocks() {
        return blocks;
    }

    public Findings findings() {
        return findings;
    }

    public List<Level> dimensions() {
        return question.dimensions();
    }

    /** The levels in its first columns: the dimensions, those that requirements count, and the further ones. */
    public List<Level> levels() {
        return levels.stream().map(Field::level).toList();
    }

    /** A level as the table spells it. */
    public Level level(String typed) {
        return question.columns().level("", typed);
    }

    public Formula formula(String typed) {
        return question.columns().formula("", typed);
    }

    /** The column of a counted or further level. It is a dimension's, if that is the same level and no end of a link. */
    public int column(Level level) {
        return levels().lastIndexOf(level);
    }

    /** The ends of a link are coded together and may be swapped, so they serve nothing else. */
    private int firstOwnColumn() {
        return question.isNetwork() ? 2 : 0;
    }

    public List<ResolvedRequirement> requirements() {
        return question.requirements();
    }

    /** Every name that a rule may use: the source's columns, renamed, and then the lookups'. */
    public List<String> names() {
        return question.columns().names();
    }

    public boolean isNetwork() {
        return question.isNetwork();
    }

    public boolean isDirected() {
        return question.spec().isDirected();
    }

    /** Whether a link that is listed both ways with one weight counts once. */
    public boolean countsMirrorsOnce() {
        return isNetwork()
                && !isDirected()
                && question.rules().options().contains(RowOption.BOTH_WAYS.of(BothWays.ONCE));
    }

    /** The values in a field of a counted or further level. Only a split column has several. */
    public static List<String> values(String field) {
        return List.of(field.split(PARTS, -1));
    }

    /** Whether a row of the source may give several rows. */
    public boolean multipliesRows() {
        return multipliesRows;
    }

    /** Its terms are the columns from {@link #firstTerm} on, in the order of {@link Formula#columns}. */
    public Optional<Formula> measure() {
        return question.measure();
    }

    public int firstTerm() {
        return levels.size();
    }

    /** Where the terms of the measure, a requirement's formula or a further one start, in the order of its columns. */
    public int firstTerm(Formula formula) {
        return Objects.requireNonNull(firstTerms.get(formula));
    }

    /** The column that names a dimension's values. */
    public OptionalInt labelColumn(int dimension) {
        int place = List.copyOf(question.labels().keySet()).indexOf(dimension);
        return place < 0 ? OptionalInt.empty() : OptionalInt.of(firstLabel + place);
    }

    /** The source's column that a dimension or a term shows, unless it comes from a lookup. */
    public OptionalInt sourceColumn(int column) {
        Column shown = column < firstTerm() ? levels.get(column).column() : others.get(column - firstTerm());
        return shown.lookUp() == null ? OptionalInt.of(shown.source()) : OptionalInt.empty();
    }

    /** Whether its terms hold 0.1 where the source has 10%. */
    public boolean readsHundredths() {
        return question.readsHundredths();
    }

    /** The measure, and then those of the requirements. */
    public List<Formula> formulas() {
        return question.formulas().distinct().toList();
    }

    /** The source's columns whose values the question looks at, rising. Those that it only adds up are not among them. */
    public List<Integer> sourceColumnsOfValues() {
        return question.columnsOfValues()
                .map(Column::source)
                .distinct()
                .sorted()
                .toList();
    }

    public RuleBook book() {
        return question.book();
    }

    /** The source's own columns, after any renaming. */
    public List<String> sourceNames() {
        return question.columns().names().subList(0, source.columns().size());
    }

    /** Why the rows with an {@link #UNREADABLE} value in a level's column are left out. */
    public LoadReport.Reason fault(int column) {
        return levels.get(column).fault();
    }

    /** A field of the source, for a message. */
    public record Culprit(String column, String text) {}

    /** The field that a filter or a level could not read in a row of the source, if it is one of theirs. */
    public Optional<Culprit> unreadable(Block block, int row, LoadReport.Reason reason) {
        return sieve.unreadable(block, row, reason)
                .or(() -> levels.stream()
                        .filter(field -> field.fault() == reason
                                && field.parts(field.column().text(block, row)).stream()
                                        .anyMatch(part -> field.value(part) == null))
                        .map(Field::column)
                        .findFirst())
                .map(column -> new Culprit(column.name(), column.text(block, row)));
    }

    /** The first dimension that is blank in a row of the source. */
    public String blankDimension(Block block, int row) {
        return levels.stream()
                .limit(dimensions().size())
                .filter(field -> field.parts(field.column().text(block, row)).stream()
                        .anyMatch(part -> "".equals(field.value(part))))
                .findFirst()
                .orElse(levels.get(0))
                .level()
                .text();
    }

    /** The terms of a formula in a row of the source. */
    public List<Culprit> terms(Formula formula, Block block, int row) {
        return question.terms(formula).stream()
                .map(column -> new Culprit(column.name(), column.text(block, row)))
                .toList();
    }

    @Override
    public void close() {
        rows.close();
    }
}
