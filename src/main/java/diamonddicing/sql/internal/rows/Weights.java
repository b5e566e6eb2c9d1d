package diamonddicing.sql.internal.rows;

import diamonddicing.cube.Scale;
import diamonddicing.cube.Weighing;
import diamonddicing.sql.internal.dialect.ColumnKind;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.sql.internal.session.Streaming;
import diamonddicing.table.InputException;
import diamonddicing.table.LoadReport;
import diamonddicing.table.RowRules;
import diamonddicing.table.SharedRules;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.rules.Formula;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A measure as whole units, worked out in SQL just as it would be from the text in a file. */
final class Weights {
    private static final int UNIT_DECIMALS = 18;

    /** The flaw of a row that gives nothing to a requirement. It is no fault, since the row still counts for the rest. */
    private static final String BLANK = "'blank'";

    private final SqlDialect dialect;
    private final String name;
    private final Formula formula;
    private final boolean sums;

    /** Sets its columns apart from those of other measures. Empty for the cube's own. */
    private final String suffix;

    private final List<Numeric> terms;
    private final Sql flaw;
    private final Sql exact;
    private final int written;
    private final boolean whole;
    private final Optional<String> negative;
    private final Scale scale;

    /** A column or a formula, as {@code text} spells it, to sum or to take the largest of. */
    record Wanted(Formula formula, String text, Weighing weighing) {}

    /** The terms as they are in the rows that count, and the number of those rows. */
    private record Survey(List<ExactFormula> terms, double rows) {}

    Weights(StatementRun run, Choice choice, Wanted wanted, String suffix, Filters filters, Faults faults) {
        this.suffix = suffix;
        formula = wanted.formula();
        sums = wanted.weighing() == Weighing.SUM;
        dialect = run.dialect();
        Optional<SourceColumn> plain = choice.plain(formula);
        name = plain.map(SourceColumn::name).orElse(wanted.text().strip());
        List<String> typed = formula.columns();
        terms = typed.stream()
                .map(term -> numeric(run, choice.source(), choice.column(term)))
                .toList();
        flaw = flaw(terms, faults);
        String subject = plain.isPresent() ? "column “" + name + "”" : name;
        negative = sums && choice.spec().rules().negatives() != RowRules.Negatives.NET
                ? Optional.of(faults.add(LoadReport.Reason.NEGATIVE_MEASURE, name, subject))
                : Optional.empty();
        run.announce("Measuring " + name);
        Sql counted = Sql.format(
                "FROM {0}\n  WHERE {1}{2} = {3}",
                choice.source().sql(),
                filters.isEmpty() ? "" : filters.fault().within("", " = " + Faults.NONE + " AND "),
                flaw,
                Faults.NONE);
        Survey survey = survey(run, counted);
        ExactFormula value = ExactFormula.of(formula, term -> survey.terms().get(typed.indexOf(term)), dialect);
        if (!value.fits()) {
            throw tooManyDigits();
        }
        whole = plain.filter(column -> column.kind() == ColumnKind.WHOLE).isPresent();
        exact = whole ? Sql.of(term(0)) : value.sql();
        written = value.decimals();
        Scale surelySafe = SharedRules.scale(written, value.largest() * (sums ? survey.rows() : 1));
        scale = surelySafe.decimals() == written ? surelySafe : SharedRules.scale(written, bound(run, counted));
        if (scale.decimals() < 0 || scale.decimals() > UNIT_DECIMALS || (isRounded() && dialect.isGeneric())) {
            throw tooManyDigits();
        }
    }

    private static Numeric numeric(StatementRun run, SourceTable source, SourceColumn column) {
        Numeric numeric = Numeric.of(run, source, column)
                .orElseThrow(() -> Streaming.needed("“" + column.name()
                        + "” is not a column of plain numbers to the database, so it cannot be added up there."));
        if (run.dialect().isGeneric() && column.decimals() < 0) {
            throw Streaming.needed("“" + column.name()
                    + "” has no fixed number of decimals, so the generic dialect cannot add it up exactly.");
        }
        return numeric;
    }

    private InputException tooManyDigits() {
        return Streaming.needed("“" + name + "” has more digits than the database can add up exactly.");
    }

    private Sql flaw(List<Numeric> terms, Faults faults) {
        List<Sql> branches = new ArrayList<>();
        for (Numeric term : terms) {
            branches.add(Faults.when(
                    term.missing(), isOwn() ? faults.add(LoadReport.Reason.MISSING_MEASURE, term.column()) : BLANK));
        }
        for (Numeric term : terms) {
            term.infinite()
                    .ifPresent(infinite -> branches.add(
                            Faults.when(infinite, faults.add(LoadReport.Reason.UNREADABLE_NUMBER, term.column()))));
        }
        return Faults.first(branches, Faults.NONE);
    }

    private Survey survey(StatementRun run, Sql counted) {
        StringBuilder select = new StringBuilder("SELECT " + dialect.countRows());
        for (Numeric term : terms) {
            select.append(",\n    MAX(" + term.decimals(ExactFormula.DECIMALS + 1) + "), MAX(" + term.size() + ")");
        }
        return run.row(counted.within(select + "\n  ", ""), row -> {
            List<ExactFormula> found = new ArrayList<>();
            for (int t = 0; t < terms.size(); t++) {
                int decimals = Math.max(0, row.getInt(2 * t + 2));
                found.add(ExactFormula.cast(Sql.of(term(t)), decimals, size(row, 2 * t + 3), dialect));
            }
            return new Survey(found, row.getDouble(1));
        });
    }

    /** The size of the largest total that there can be. */
    private double bound(StatementRun run, Sql counted) {
        Sql select = Sql.format(
                "SELECT {0}(ABS(m * 1e0)) FROM (SELECT CASE WHEN flaw{6} = {1} THEN {2} END AS m\n  FROM (SELECT {3} {4}) t) v{5}",
                sums ? "SUM" : "MAX",
                Faults.NONE,
                exact,
                Sql.join(", ", inputs()),
                counted,
                negative.isPresent() ? " WHERE m >= 0" : "",
                suffix);
        return run.row(select, row -> size(row, 1));
    }

    /** 0 where there is no row. DuckDB's driver would give NaN. */
    private static double size(ResultSet row, int column) throws SQLException {
        double size = row.getDouble(column);
        return row.wasNull() ? 0 : size;
    }

    private String term(int index) {
        return "t" + (index + 1) + suffix;
    }

    /** What {@link #number} needs selected from the user's table. */
    List<Sql> inputs() {
        List<Sql> inputs = new ArrayList<>(List.of(flaw.within("", " AS flaw" + suffix)));
        IntStream.range(0, terms.size())
                .forEach(t -> inputs.add(Sql.of(terms.get(t).exact() + " AS " + term(t))));
        return inputs;
    }

    boolean isOwn() {
        return suffix.isEmpty();
    }

    boolean serves(Wanted wanted) {
        return formula.equals(wanted.formula()) && sums == (wanted.weighing() == Weighing.SUM);
    }

    boolean sums() {
        return sums;
    }

    /** The name of the column of its weights. */
    String column() {
        return "w" + suffix;
    }

    /** Selects a row's flaw and its number from the {@link #inputs}. Rows that are not {@code sifted} may hold anything. */
    Sql number(String sifted) {
        return Sql.format(
                "flaw{0}, CASE WHEN {1}flaw{0} = {2} THEN {3} END AS m{0}", suffix, sifted, Faults.NONE, exact);
    }

    /** The branch for a row whose {@link #number} is missing or unreadable. */
    Sql whenFlawed() {
        return Faults.when(
                "flaw" + suffix + " NOT IN (" + Faults.NONE + (isOwn() ? "" : ", " + BLANK) + ")", "flaw" + suffix);
    }

    Optional<Sql> whenNegative() {
        return negative.map(label -> Faults.when("m" + suffix + " < 0", label));
    }

    /** Selects a row's weight from its {@link #number}. A requirement's is NULL where there is none. */
    String weight() {
        String number = "m" + suffix;
        return "CASE WHEN " + number + (negative.isPresent() ? " >= 0" : " IS NOT NULL") + " THEN " + units(number)
                + (isOwn() ? " ELSE 0" : "") + " END AS " + column();
    }

    /** Selects the weight of a group of rows. */
    String total() {
        return (sums ? dialect.whole("SUM(" + column() + ")") : "MAX(" + column() + ")") + " AS " + column();
    }

    private String units(String number) {
        int kept = scale.decimals();
        String factor = " * " + BigInteger.TEN.pow(kept);
        if (!isRounded()) {
            return dialect.whole(whole && kept == 0 ? number : "ROUND(" + number + factor + ", 0)");
        }
        // SQL rounds a half away from zero, and the app to the even neighbour.
        String rounded = "ROUND(" + number + ", " + kept + ")";
        String units = dialect.whole(rounded + factor);
        return units + " - CASE WHEN ABS(" + number + " - " + rounded + ") = "
                + BigDecimal.valueOf(5, kept + 1).toPlainString() + "\n      THEN MOD(" + units + ", 2) ELSE 0 END";
    }

    private boolean isRounded() {
        return scale.decimals() < written;
    }

    String name() {
        return name;
    }

    Scale scale() {
        return scale;
    }

    void describe(Findings findings) {
        if (isRounded()) {
            findings.warn(SharedRules.roundingWarning(name, scale));
        }
    }
}
