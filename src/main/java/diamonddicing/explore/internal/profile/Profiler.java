package diamonddicing.explore.internal.profile;

import diamonddicing.dice.Diamond;
import diamonddicing.explore.Dataset;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.Table;
import diamonddicing.table.internal.groups.GroupedRows;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Profiles the diamonds of one cube. Opening it reads the other columns, and then each profile takes one pass over their
 * codes. The dataset must stay open while it is in use.
 */
public final class Profiler implements AutoCloseable {
    public static final int MOST_GROUPS = 100_000;

    private final GroupedRows rows;
    private final List<Optional<Contrast.Deciders>> deciders;
    private final List<Profile.Omitted> omitted;
    private final boolean ranks;

    private Profiler(
            GroupedRows rows,
            List<Optional<Contrast.Deciders>> deciders,
            List<Profile.Omitted> omitted,
            boolean ranks) {
        this.rows = rows;
        this.deciders = deciders;
        this.omitted = omitted;
        this.ranks = ranks;
    }

    /** One profile: by a column or level, or else by every column that can tell something. */
    public static Profile profile(
            Dataset dataset, CubeSpec spec, Optional<String> by, Diamond diamond, Progress progress) {
        try (Profiler profiler = open(dataset, spec, by, progress)) {
            return profiler.profile(diamond, progress);
        }
    }

    public static Profiler open(Dataset dataset, CubeSpec spec, Optional<String> by, Progress progress) {
        Table table = dataset.tableAsDiced(spec, progress);
        if (by.isPresent()) {
            return new Profiler(
                    GroupedRows.of(table, spec, List.of(by.get()), MOST_GROUPS, progress),
                    List.of(Optional.empty()),
                    List.of(),
                    false);
        }
        ColumnSurvey survey = ColumnSurvey.of(table, spec, progress);
        try {
            return open(table, spec, survey, progress);
        } catch (InputException unlikeItsSample) {
            return open(table, spec, withoutRefused(table, spec, survey, progress), progress);
        }
    }

    private static Profiler open(Table table, CubeSpec spec, ColumnSurvey survey, Progress progress) {
        List<String> levels =
                survey.chosen().stream().map(column -> column.level().text()).toList();
        return new Profiler(
                GroupedRows.of(table, spec, levels, MOST_GROUPS, progress),
                survey.chosen().stream().map(ColumnSurvey.Chosen::deciders).toList(),
                survey.omitted(),
                true);
    }

    private static ColumnSurvey withoutRefused(Table table, CubeSpec spec, ColumnSurvey survey, Progress progress) {
        ColumnSurvey rest = new ColumnSurvey(new ArrayList<>(), new ArrayList<>(survey.omitted()));
        for (ColumnSurvey.Chosen column : survey.chosen()) {
            try {
                GroupedRows.of(table, spec, List.of(column.level().text()), MOST_GROUPS, progress)
                        .close();
                rest.chosen().add(column);
            } catch (InputException refused) {
                rest.omitted()
                        .add(new Profile.Omitted(
                                column.level().column(),
                                column.level().part().isPresent()
                                        ? Profile.Why.UNCLEAR_DATES
                                        : Profile.Why.TOO_MANY_VALUES));
            }
        }
        return rest;
    }

    public Profile profile(Diamond diamond, Progress progress) {
        GroupedRows.Counts counts = rows.count(diamond.kept(), progress);

        List<ColumnProfile> columns = IntStream.range(0, deciders.size())
                .mapToObj(c -> new ColumnProfile(
                        rows.levels().get(c),
                        counts.all(),
                        counts.byLevel().get(c),
                        Contrast.of(counts.byLevel().get(c), deciders.get(c), diamond)))
                .sorted(Comparator.comparingDouble(column -> -column.contrast().beyondChance()))
                .toList();
        List<Profile.Omitted> leftOut = new ArrayList<>(omitted);
        List<ColumnProfile> telling = new ArrayList<>();
        for (ColumnProfile column : columns) {
            if (ranks && column.groups().size() <= 1) {
                leftOut.add(new Profile.Omitted(column.level().column(), Profile.Why.ONE_VALUE));
            } else {
                telling.add(column);
            }
        }
        return new Profile(new BeforeAfter(diamond, counts.all()), rows.scale(), telling, leftOut);
    }

    @Override
    public void close() {
        rows.close();
    }
}
