package diamonddicing.table.internal.rollup;

import diamonddicing.cube.Aggregator;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.DecimalMark;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.rules.Requirement;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.ChunkMaker;
import diamonddicing.table.internal.store.ColumnChunk;
import diamonddicing.table.internal.values.NumberColumn;
import diamonddicing.table.internal.values.NumberReader;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that a question adds to its table: those of its lookups, and then its formulas. Every row of the source
 * has them, even one that a filter leaves out. Threads may share it.
 */
public final class DerivedColumns implements AutoCloseable {
    /** The rules that say what a column holds, and leave each row as one row. */
    private static final List<RowOption> READING = List.of(
            RowOption.RENAME, RowOption.LOOKUP, RowOption.IGNORE_CASE, RowOption.MERGE_LOOKALIKES, RowOption.BAD_ROWS);

    private final List<String> lookedUp;
    private final Map<String, Formula> formulas = new LinkedHashMap<>();
    private final Map<String, DecimalMark> marks = new HashMap<>();
    private final ShapedTable everyRow;

    /** {@code diced} is the table as it is shaped by {@code spec}. */
    public DerivedColumns(ShapedTable diced, CubeSpec spec, Progress progress) {
        lookedUp =
                diced.names().subList(diced.sourceNames().size(), diced.names().size());
        Stream.concat(
                        Stream.of(spec.effective().measure()),
                        spec.requirements().stream()
                                .filter(each -> each.total().aggregator().needsMeasure())
                                .map(Requirement::of))
                .filter(text -> !text.isEmpty() && !(diced.formula(text) instanceof Formula.Term))
                .forEach(text -> formulas.put(text.strip(), diced.formula(text)));
        formulas.values().forEach(formula -> findMarks(formula, diced, spec.rules(), progress));
        List<Option> reading = spec.rules().options().stream()
                .filter(option -> READING.stream().anyMatch(kind -> kind.is(option)))
                .toList();
        everyRow = ShapedTable.of(
                diced.source(),
                new CubeSpec(List.of(diced.dimensions().get(0).column()), Aggregator.COUNT, "", new RowRules(reading)),
                new ShapedTable.Further(lookedUp, List.copyOf(formulas.keySet())),
                progress);
    }

    /** From the rows that were diced, so that the numbers are read as they were then. */
    private void findMarks(Formula formula, ShapedTable diced, RowRules rules, Progress progress) {
        int column = diced.firstTerm(formula);
        for (String term : formula.columns()) {
            marks.put(term, NumberColumn.mark(diced.rows(), term, column++, null, rules, new Findings(), progress));
        }
    }

    public List<String> names() {
        return Stream.concat(lookedUp.stream(), formulas.keySet().stream()).toList();
    }

    public boolean isFormula(String name) {
        return formulas.containsKey(name);
    }

    /** A block of the source, with these columns after its own. A formula is blank where a term is no number. */
    public Block widened(int number) {
        Block source = everyRow.blocks().get(number).source();
        List<ColumnChunk> columns = new ArrayList<>(source.columns());
        for (var piece : everyRow.blocks().get(number).pieces()) {
            lookedUp.forEach(name -> columns.add(piece.rows().columns().get(everyRow.column(everyRow.level(name)))));
            formulas.values().forEach(formula -> columns.add(workedOut(formula, piece.rows())));
        }
        return new Block(source.rows(), source.firstLine(), source.lineOffsets(), columns);
    }

    private ColumnChunk workedOut(Formula formula, Block block) {
        Map<String, TermNumbers> terms = new HashMap<>();
        int column = everyRow.firstTerm(formula);
        for (String term : formula.columns()) {
            NumberReader reader = new NumberReader(marks.getOrDefault(term, DecimalMark.POINT));
            terms.put(term, new TermNumbers(block.columns().get(column++), block.rows(), reader));
        }
        BlockFormula values = new BlockFormula(formula, terms, block.rows());
        boolean[] faulty = values.faultyRows((reason, row) -> {});
        // With no limit it keeps all on the heap, and has nothing to close.
        return new ChunkMaker(Long.MAX_VALUE)
                .ofTexts(
                        block.rows(),
                        row -> faulty[row] ? "" : values.exact(row).toPlainString(),
                        IntStream.range(0, block.rows()).toArray());
    }

    @Override
    public void close() {
        everyRow.close();
    }
}
