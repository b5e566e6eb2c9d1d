package diamonddicing.table.internal.rules;

import diamonddicing.cube.Weighing;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Option;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A question's rules, each parsed once against a table's columns. It reads no table, so any thread may make one. */
public final class RuleBook {
    private final CubeSpec spec;
    private final Names names;
    private final List<Level> dimensions;
    private final List<Entry> entries;

    /** A rule, and the option that gave it, however that spells it. */
    public record Entry(Option option, Rule rule) {}

    public RuleBook(CubeSpec spec, Names names) {
        this.spec = spec;
        this.names = names;
        dimensions = spec.dimensions().stream().map(names::level).toList();
        entries = spec.rules().options().stream()
                .map(option -> new Entry(option, Rule.parse(option, names)))
                .toList();
    }

    /** {@code columns} are as they are shown: renamed, and followed by those of the lookups. */
    public static RuleBook of(CubeSpec spec, List<String> columns) {
        return new RuleBook(spec, Names.after(spec.rules(), columns));
    }

    public CubeSpec spec() {
        return spec;
    }

    public Names names() {
        return names;
    }

    /** Both ends, for a network. */
    public List<Level> dimensions() {
        return dimensions;
    }

    public List<Entry> entries() {
        return entries;
    }

    public <R extends Rule> List<R> all(Class<R> kind) {
        return entries.stream()
                .map(Entry::rule)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** The rule of a kind that holds for a subject, such as a column's split. */
    public <R extends Rule> Optional<R> about(Class<R> kind, Object subject) {
        return all(kind).stream().filter(rule -> rule.subject().equals(subject)).reduce((earlier, later) -> later);
    }

    /** The options that gave some rules, for removing them. */
    public <R extends Rule> List<Option> options(Class<R> kind, Predicate<R> which) {
        return entries.stream()
                .filter(entry -> kind.isInstance(entry.rule()) && which.test(kind.cast(entry.rule())))
                .map(Entry::option)
                .toList();
    }

    /** In the order in which they apply. */
    public List<RowFilter> filters() {
        return RowFilter.allOf(entries);
    }

    /** The levels that a rule about values holds for. On a network, a rule about a node holds at both ends of a link. */
    public List<Level> holders(Level level) {
        return spec.isNetwork() && (names.isNode(level.text()) || dimensions.contains(level))
                ? dimensions
                : List.of(level);
    }

    /** The column whose lookup a column comes from. */
    public Optional<String> keyOf(String column) {
        String former = names.former(column);
        return all(Lookup.class).stream()
                .map(Lookup::column)
                .filter(key -> Stream.of(key, names.former(key))
                        .map(Lookup::prefixOf)
                        .anyMatch(prefix -> former.startsWith(prefix) || column.startsWith(prefix)))
                .max(Comparator.comparingInt(String::length));
    }

    /** Why one of its rules changes nothing, if that is so. */
    public Optional<String> idle(Rule rule) {
        return unless(
                        about(rule.getClass(), rule.subject()).stream().allMatch(rule::equals),
                        "a later rule replaces it")
                .or(() -> rule.idleIn(this));
    }

    static Optional<String> unless(boolean inForce, String reason) {
        return inForce ? Optional.empty() : Optional.of(reason);
    }

    /** The levels whose values are looked at: by a dimension, a filter or a requirement. */
    Stream<Level> levelsInUse() {
        return Stream.of(
                        dimensions.stream(),
                        all(Condition.class).stream().map(Condition::level),
                        all(Listing.class).stream().map(Listing::level),
                        all(Requirement.class).stream()
                                .filter(each -> each.total() == Weighing.DISTINCT)
                                .map(each -> names.level(each.of())))
                .flatMap(levels -> levels);
    }

    /** Why a rule about a level's values would change nothing. A whole column is in use if any roll-up of it is. */
    Optional<String> unused(Level level) {
        Level holder = holders(level).get(0);
        return unless(
                levelsInUse()
                        .anyMatch(used ->
                                used.equals(holder) || Level.of(used.column()).equals(holder)),
                "it matters only to a profile or groups by " + level.text());
    }
}
