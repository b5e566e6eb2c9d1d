package diamonddicing.cli;

import static java.util.Objects.requireNonNull;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Extent;
import diamonddicing.dice.KappaTrail;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.each.EachGroup;
import diamonddicing.library.Question;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code --each}: one answer for each value of a column, printed as soon as it is found. */
final class EachOption {
    @CommandLine.Option(
            names = "--each",
            paramLabel = "COLUMN",
            description = "One answer for each value of a column or level, such as Date:quarter, from its rows alone."
                    + " It may have up to 1,000 values.")
    private @Nullable String column;

    /** One group's answer in both forms. */
    private record Reply(String line, JsonPrinter.Fields fields) {}

    boolean isGiven() {
        return column != null;
    }

    Question widen(Question question) {
        return column == null ? question : question.alsoReading(List.of(column));
    }

    void dice(CubeCommand.Run run) {
        Settings settings = run.settings();
        answer(run, (cube, progress) -> {
            Diamond diamond = cube.dice(settings, progress);
            return new Reply(size(diamond), json -> JsonPrinter.writeDiamond(json, settings, diamond, c -> true));
        });
    }

    /** {@code search} seeks the carats of one group, for the dimensions that are not {@code fixed}. */
    void kappa(CubeCommand.Run run, Settings fixed, BiFunction<LoadedCube, Progress, KappaTrail> search) {
        answer(run, (cube, progress) -> {
            KappaTrail trail = search.apply(cube, progress);
            Axes axes = cube.axes();
            Settings settings =
                    fixed.withFreeCarats(axes.scale().toDecimal(trail.kappa().orElse(0)));
            Diamond diamond = cube.dice(settings, progress);
            return new Reply(
                    trail.kappa().isEmpty()
                            ? "There is no κ"
                            : "κ = " + Words.amount(axes, trail.kappa().getAsLong()) + ". " + size(diamond),
                    json -> JsonPrinter.writeKappa(json, settings, diamond, trail));
        });
    }

    static String size(Diamond diamond) {
        return Words.size(diamond.axes(), Extent.of(diamond.kept()).values()) + ": "
                + Words.share(
                        diamond.start(), diamond.kept().cells(), diamond.kept().total());
    }

    private void answer(CubeCommand.Run run, BiFunction<LoadedCube, Progress, Reply> replier) {
        Terminal terminal = run.terminal();
        try (EachGroup each = terminal.timed(
                "Grouped the rows",
                () -> EachGroup.open(
                        run.diamonds().dataset(), run.settings().spec(), requireNonNull(column), terminal))) {
            if (run.json().isEmpty()) {
                run.out().println("For each " + Words.value(each.level().text()) + ":");
                each.forEach(
                        terminal,
                        (value, cube, progress) -> run.out()
                                .println("  " + Words.value(value) + ": "
                                        + replier.apply(cube, progress).line()));
                return;
            }
            run.json().orElseThrow().print(json -> {
                json.writeStringField("column", each.level().text());
                json.writeArrayFieldStart("groups");
                each.forEach(terminal, (value, cube, progress) -> {
                    try {
                        Reply reply = replier.apply(cube, progress);
                        json.writeStartObject();
                        json.writeStringField("value", value);
                        reply.fields().write(json);
                        json.writeEndObject();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
                json.writeEndArray();
            });
        }
    }
}
