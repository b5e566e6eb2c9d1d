package diamonddicing.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Scale;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Fate;
import diamonddicing.dice.KappaTrail;
import diamonddicing.dice.Ladder;
import diamonddicing.explore.Settings;
import diamonddicing.table.LoadReport;
import diamonddicing.table.Option;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One JSON object per command. Scripts rely on these keys, so they may be added to but never changed. */
final class JsonPrinter implements Printer {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private final PrintWriter out;
    private final LoadReport report;

    private interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    JsonPrinter(PrintWriter out, LoadReport report) {
        this.out = out;
        this.report = report;
    }

    @Override
    public void diamond(Settings settings, Diamond diamond) {
        print(json -> writeDiamond(json, settings, diamond, d -> true));
    }

    @Override
    public void kappa(Settings settings, Diamond diamond, KappaTrail trail) {
        Scale scale = diamond.axes().scale();
        print(json -> {
            json.writeNumberField(
                    "kappa",
                    trail.kappa().isPresent() ? scale.toDecimal(trail.kappa().getAsLong()) : null);
            writeDiamond(
                    json,
                    settings,
                    diamond,
                    d -> trail.kappa().isPresent() || settings.pinned().contains(d));
            writeObjects(json, "probes", trail.probes(), probe -> fields -> {
                fields.writeNumberField("carats", scale.toDecimal(probe.carats()));
                fields.writeNumberField("cells", probe.cells());
            });
        });
    }

    private static void writeDiamond(JsonGenerator json, Settings settings, Diamond diamond, IntPredicate hasCarats)
            throws IOException {
        Axes axes = diamond.axes();
        json.writeNumberField("cells", diamond.kept().cells());
        json.writeNumberField("total", axes.scale().toDecimal(diamond.kept().total()));
        writeObjects(
                json,
                "dimensions",
                IntStream.range(0, axes.dimensionCount()).boxed().toList(),
                d -> fields -> {
                    fields.writeStringField("name", axes.dimension(d).name());
                    fields.writeNumberField(
                            "carats", hasCarats.test(d) ? settings.carats().get(d) : null);
                    String[] values = diamond.values(d).toArray(String[]::new);
                    fields.writeFieldName("values");
                    fields.writeArray(values, 0, values.length);
                });
        json.writeFieldName("passes");
        json.writeArray(
                diamond.passes().stream().mapToLong(Long::longValue).toArray(),
                0,
                diamond.passes().size());
        json.writeBooleanField("peeled", diamond.peeled());
    }

    @Override
    public void fate(Axes axes, Fate fate) {
        print(json -> {
            json.writeBooleanField("retained", fate.retained());
            json.writeNumberField("step", fate.retained() ? null : BigDecimal.valueOf(fate.step()));
            json.writeNumberField("total", axes.scale().toDecimal(fate.total()));
            json.writeNumberField("start", axes.scale().toDecimal(fate.start()));
            writeObjects(json, "losses", fate.losses(), loss -> fields -> {
                fields.writeStringField(
                        "dimension",
                        axes.dimension(axes.dimensionOf(loss.slice())).name());
                fields.writeStringField("value", axes.valueOf(loss.slice()));
                fields.writeNumberField("step", loss.step());
                fields.writeNumberField("amount", axes.scale().toDecimal(loss.amount()));
            });
        });
    }

    @Override
    public void ladder(Axes axes, Ladder ladder) {
        print(json -> writeObjects(
                json, "rungs", IntStream.range(0, ladder.size()).boxed().toList(), rung -> fields -> {
                    fields.writeNumberField("carats", axes.scale().toDecimal(ladder.carats(rung)));
                    fields.writeNumberField("cells", ladder.cells(rung));
                }));
    }

    private static <T> void writeObjects(JsonGenerator json, String name, List<T> items, Function<T, Fields> fieldsOf)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fieldsOf.apply(item).write(json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void print(Fields fields) {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.writeStartObject();
            fields.write(json);
            json.writeObjectFieldStart("rows");
            json.writeNumberField("read", report.rowsRead());
            json.writeNumberField("used", report.rowsUsed());
            json.writeObjectFieldStart("leftOut");
            for (LoadReport.LeftOut leftOut : report.leftOut()) {
                json.writeNumberField(Option.spell(leftOut.reason()), leftOut.rows());
            }
            json.writeEndObject();
            json.writeEndObject();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }
}
