package diamonddicing.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Scale;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.KappaTrail;
import diamonddicing.explore.Settings;
import diamonddicing.explore.internal.words.Needs;
import diamonddicing.library.Explanation;
import diamonddicing.library.Frontier;
import diamonddicing.library.Rung;
import diamonddicing.table.LoadReport;
import diamonddicing.table.Option;
import diamonddicing.table.internal.rules.Requirement;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One JSON object per command. Scripts rely on these keys, so they may be added to but never changed. */
final class JsonPrinter implements Printer {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build();

    private final OutputStream out;
    private final LoadReport report;

    interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    JsonPrinter(OutputStream out, LoadReport report) {
        this.out = out;
        this.report = report;
    }

    @Override
    public void diamond(Settings settings, Diamond diamond) {
        print(json -> writeDiamond(json, settings, diamond, d -> true));
    }

    @Override
    public void kappa(Settings settings, Diamond diamond, KappaTrail trail, Optional<String> keeping) {
        print(json -> writeKappa(json, settings, diamond, trail));
    }

    static void writeKappa(JsonGenerator json, Settings settings, Diamond diamond, KappaTrail trail)
            throws IOException {
        Scale scale = diamond.axes().scale();
        json.writeNumberField(
                "kappa",
                trail.kappa().isPresent() ? scale.toDecimal(trail.kappa().getAsLong()) : null);
        writeDiamond(
                json,
                settings,
                diamond,
                c -> trail.kappa().isPresent() || settings.pinned().contains(c));
        writeObjects(json, "probes", trail.probes(), probe -> fields -> {
            fields.writeNumberField("carats", scale.toDecimal(probe.carats()));
            fields.writeNumberField("cells", probe.cells());
        });
    }

    static void writeDiamond(JsonGenerator json, Settings settings, Diamond diamond, IntPredicate hasCarats)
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
                    fields.writeFieldName("carats");
                    if (axes.isDirected()) {
                        fields.writeStartArray();
                        fields.writeNumber(hasCarats.test(0) ? settings.carats().get(0) : null);
                        fields.writeNumber(hasCarats.test(1) ? settings.carats().get(1) : null);
                        fields.writeEndArray();
                    } else {
                        fields.writeNumber(hasCarats.test(d) ? settings.carats().get(d) : null);
                    }
                    writeRetained(
                            fields, "values", diamond, d, axes.dimension(d).values());
                    if (axes.hasLabels(d)) {
                        writeRetained(fields, "labels", diamond, d, axes.labels(d));
                    }
                });
        writeObjects(
                json,
                "requirements",
                IntStream.range(axes.caratCount(), axes.conditionCount())
                        .boxed()
                        .toList(),
                c -> fields -> {
                    Requirement asked = settings.spec().requirements().get(c - axes.caratCount());
                    fields.writeStringField("requirement", asked.text());
                    fields.writeStringField("dimension", Needs.caratsName(axes, c));
                    fields.writeStringField("total", asked.totalText());
                    fields.writeNumberField("atLeast", settings.threshold(c, axes));
                });
        json.writeFieldName("passes");
        json.writeArray(
                diamond.passes().stream().mapToLong(Long::longValue).toArray(),
                0,
                diamond.passes().size());
        json.writeBooleanField("peeled", diamond.peeled());
    }

    /** One at a time, since there may be millions. */
    private static void writeRetained(
            JsonGenerator json, String name, Diamond diamond, int dimension, List<String> texts) throws IOException {
        json.writeArrayFieldStart(name);
        int first = diamond.axes().firstSlice(dimension);
        for (int code = 0; code < texts.size(); code++) {
            if (diamond.kept().has(first + code)) {
                json.writeString(texts.get(code));
            }
        }
        json.writeEndArray();
    }

    @Override
    public void explanation(Explanation why) {
        print(json -> {
            json.writeBooleanField("retained", why.retained());
            json.writeNumberField(
                    "step",
                    why.step().isPresent() ? BigDecimal.valueOf(why.step().getAsInt()) : null);
            json.writeNumberField("total", why.total());
            json.writeNumberField("start", why.start());
            writeObjects(json, "losses", why.losses(), loss -> fields -> {
                fields.writeStringField("dimension", loss.dimension());
                fields.writeStringField("value", loss.value());
                if (loss.label().isPresent()) {
                    fields.writeStringField("label", loss.label().get());
                }
                fields.writeNumberField("step", loss.step());
                fields.writeNumberField("amount", loss.amount());
            });
            writeObjects(json, "failed", why.failed(), failed -> fields -> {
                fields.writeStringField("condition", failed.condition());
                fields.writeNumberField("atLeast", failed.atLeast());
                fields.writeNumberField("total", failed.total().orElse(null));
            });
        });
    }

    @Override
    public void ladder(List<Rung> rungs) {
        print(json -> writeObjects(json, "rungs", rungs, rung -> fields -> {
            fields.writeNumberField("carats", rung.carats());
            fields.writeNumberField("cells", rung.cells());
        }));
    }

    @Override
    public void frontier(Frontier frontier, boolean complete) {
        print(json -> {
            writeObjects(
                    json,
                    "dimensions",
                    List.of(frontier.first(), frontier.second()),
                    name -> fields -> fields.writeStringField("name", name));
            writeObjects(json, "corners", frontier.corners(), corner -> fields -> {
                fields.writeArrayFieldStart("carats");
                fields.writeNumber(corner.first());
                fields.writeNumber(corner.second());
                fields.writeEndArray();
                fields.writeNumberField("cells", corner.cells());
            });
            json.writeBooleanField("complete", complete);
        });
    }

    static <T> void writeObjects(JsonGenerator json, String name, List<T> items, Function<T, Fields> fieldsOf)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fieldsOf.apply(item).write(json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    void print(Fields fields) {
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
            json.writeRaw(System.lineSeparator());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
