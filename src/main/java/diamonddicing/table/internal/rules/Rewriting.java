package diamonddicing.table.internal.rules;

import diamonddicing.cube.Aggregator;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.RowOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Changes to a question that reach into its rules, so that none is left naming what is gone. */
public record Rewriting(RuleBook question) {
    /** {@code columns} are as they are shown: renamed, and followed by those of the lookups. */
    public static Rewriting of(CubeSpec spec, List<String> columns) {
        return new Rewriting(RuleBook.of(spec, columns));
    }

    private CubeSpec spec() {
        return question.spec();
    }

    private Names names() {
        return question.names();
    }

    public CubeSpec replacing(List<Option> removed, List<Option> added) {
        return spec().withRules(spec().rules().withoutAll(removed).withAll(added));
    }

    /** Adds a rule, in place of any of its kind about the same subject, however that is spelled. */
    public CubeSpec with(Rule rule) {
        return replacing(optionsAbout(rule.getClass(), rule.subject()), List.of(rule.option()));
    }

    public CubeSpec without(Class<? extends Rule> kind, Object subject) {
        return replacing(optionsAbout(kind, subject), List.of());
    }

    private List<Option> optionsAbout(Class<? extends Rule> kind, Object subject) {
        return question.options(kind, rule -> rule.subject().equals(subject));
    }

    /** Keeps the rows with these values of a level, in place of any earlier list to keep. */
    public CubeSpec keepingOnly(Level level, List<String> values) {
        return replacing(
                question.options(
                        Listing.class, old -> old.keeps() && old.level().equals(level)),
                values.stream()
                        .map(value -> Listing.keeping(level, value).option())
                        .toList());
    }

    /** A requirement follows its dimension to another level of the same column, and otherwise goes with it. */
    public CubeSpec withDimensions(List<String> typed) {
        if (spec().isNetwork()) {
            return typed.size() == 2
                    ? spec().withDimensions(typed)
                    : rewriting(withoutNetwork()).withDimensions(typed);
        }
        List<Level> levels = typed.stream().map(names()::level).toList();
        return spec().withDimensions(typed)
                .withRequirements(spec().requirements().stream()
                        .flatMap(each -> followed(each, levels).stream())
                        .toList());
    }

    private Optional<Requirement> followed(Requirement requirement, List<Level> levels) {
        Level per = names().level(requirement.dimension());
        return levels.contains(per)
                ? Optional.of(requirement)
                : levels.stream()
                        .filter(level -> level.column().equals(per.column()))
                        .filter(level -> per.isPlain() || !question.dimensions().contains(level))
                        .findFirst()
                        .map(level -> requirement.withDimension(level.text()));
    }

    /** What was required of either end is then required of every node. */
    public CubeSpec asNetwork(boolean directed) {
        return replacing(List.of(), List.of((directed ? RowOption.DIRECTED : RowOption.NETWORK).on()))
                .withRequirements(spec().requirements().stream()
                        .map(each -> each.withDimension(Names.NODE))
                        .toList());
    }

    /** What was said of nodes is then said of the first end. */
    public CubeSpec withoutNetwork() {
        String end = question.dimensions().get(0).text();
        CubeSpec named = withNodesAsFirstEnd();
        return named.withRules(named.rules().withoutAll(List.of(RowOption.NETWORK.on(), RowOption.DIRECTED.on())))
                .withRequirements(spec().requirements().stream()
                        .map(each -> each.withDimension(end))
                        .toList());
    }

    /** The same network, whose rules about nodes name its first end, and so stay with that column if the ends change. */
    public CubeSpec withNodesAsFirstEnd() {
        String end = question.dimensions().get(0).text();
        return rewritten(column -> names().isNode(column) ? end : column);
    }

    /** Renames columns, all at once, by their present names. A lookup's columns follow its key. */
    public CubeSpec renaming(Map<String, String> newNames) {
        List<Option> renames = newNames.entrySet().stream()
                .map(name -> new Rename(names().former(name.getKey()), name.getValue()))
                .filter(rename -> !rename.from().equals(rename.to()))
                .map(Rename::option)
                .toList();
        CubeSpec respelled = rewritten(column -> newName(column, newNames));
        // Another spelling of the measure would count as another measure, and cost the carats.
        String measure = spec().measure();
        boolean stillAnswers = names().former(measure).equals(measure)
                && names().has(measure)
                && question.keyOf(names().spell(measure)).isEmpty()
                && newNames.values().stream().noneMatch(measure::equalsIgnoreCase);
        return respelled
                .withWeighing(spec().aggregator(), stillAnswers ? measure : respelled.measure())
                .withRules(respelled
                        .rules()
                        .withoutAll(question.options(Rename.class, old -> newNames.containsKey(old.to())))
                        .withAll(renames));
    }

    private String newName(String column, Map<String, String> newNames) {
        if (newNames.containsKey(column)) {
            return newNames.get(column);
        }
        return question.keyOf(column)
                .filter(key -> column.startsWith(Lookup.prefixOf(key)))
                .map(key -> Lookup.prefixOf(newName(key, newNames))
                        + column.substring(Lookup.prefixOf(key).length()))
                .orElse(column);
    }

    /** Detaches a column's lookup, with all that names the lookup's columns. Such a dimension falls back to the key. */
    public CubeSpec withoutLookup(String key) {
        Renaming toKey = new Renaming(names(), column -> comesFrom(key, column) ? key : column);
        List<Option> gone = question.options(
                Rule.class,
                rule -> !rule.renamed(toKey).equals(rule)
                        || (rule instanceof Rename rename && comesFrom(key, rename.to()))
                        || (rule instanceof Lookup lookup && lookup.column().equals(key))
                        || (rule instanceof LookupReading reading
                                && reading.column().equals(key)));
        List<String> dimensions = question.dimensions().stream()
                .map(level -> comesFrom(key, level.column()) ? key : level.text())
                .distinct()
                .toList();
        CubeSpec left = rewriting(replacing(gone, List.of())).withDimensions(dimensions);
        return changesMeasure(toKey)
                ? left.withWeighing(spec().aggregator().needsMeasure() ? Aggregator.COUNT : spec().aggregator(), "")
                : left;
    }

    private boolean comesFrom(String key, String column) {
        return question.keyOf(column)
                .filter(found -> found.equals(key) || comesFrom(key, found))
                .isPresent();
    }

    private Rewriting rewriting(CubeSpec changed) {
        return new Rewriting(new RuleBook(changed, names()));
    }

    /** The question with its columns named otherwise. Whatever names none of those keeps its spelling. */
    private CubeSpec rewritten(UnaryOperator<String> change) {
        Renaming renaming = new Renaming(names(), change);
        Stream<String> dimensions = spec().dimensions().stream()
                .map(typed ->
                        renaming.level(typed).equals(names().level(typed).text()) ? typed : renaming.level(typed));
        Stream<Option> options = question.entries().stream().map(entry -> {
            Rule renamed = entry.rule().renamed(renaming);
            return renamed.equals(entry.rule()) ? entry.option() : renamed.option();
        });
        return new CubeSpec(
                dimensions.toList(),
                spec().aggregator(),
                changesMeasure(renaming) ? renaming.formula(spec().measure()) : spec().measure(),
                new RowRules(options.toList()));
    }

    private boolean changesMeasure(Renaming renaming) {
        String measure = spec().measure();
        return !renaming.formula(measure).equals(new Renaming(names(), column -> column).formula(measure));
    }
}
