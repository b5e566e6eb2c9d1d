package diamonddicing.cli;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.dice.internal.pieces.Pieces;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.network.DiamondPieces;
import diamonddicing.explore.internal.words.Sentence;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine;

@CommandLine.Command(
        name = "pieces",
        description = "Lists the diamond's connected pieces: two cells are in one piece if they share a value.",
        footer = "%nExample: diamond pieces grid.txt --dims 1,2 --network --carats 3")
final class PiecesCommand extends CaratsCommand {
    private static final int LISTED_PIECES = 50;
    private static final int LISTED_VALUES = 4;

    @Override
    void answer(Run run) {
        Pieces pieces = run.terminal()
                .timed("Found the pieces", () -> DiamondPieces.of(run.cube(), run.settings(), run.terminal()));
        run.json().ifPresentOrElse(json -> json.print(fields(pieces)), () -> print(pieces, run.out()));
    }

    private static JsonPrinter.Fields fields(Pieces pieces) {
        Axes axes = pieces.axes();
        return json -> JsonPrinter.writeObjects(json, "pieces", numbers(pieces.count()), piece -> fields -> {
            fields.writeNumberField("cells", pieces.cells(piece));
            fields.writeNumberField("total", axes.scale().toDecimal(pieces.total(piece)));
            JsonPrinter.writeObjects(fields, "dimensions", numbers(axes.dimensionCount()), d -> inner -> {
                int[] slices = pieces.slices(piece, d).toArray();
                inner.writeStringField("name", axes.dimension(d).name());
                CompareCommand.writeTexts(inner, "values", slices, axes::valueOf);
                if (axes.hasLabels(d)) {
                    CompareCommand.writeTexts(inner, "labels", slices, axes::labelOf);
                }
            });
        });
    }

    private static List<Integer> numbers(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private static void print(Pieces pieces, PrintWriter out) {
        Axes axes = pieces.axes();
        if (pieces.count() == 0) {
            out.println("The diamond is empty, so it has no pieces.");
            return;
        }
        out.println("The diamond is in " + Words.count(pieces.count(), "piece") + ".");
        for (int piece = 0; piece < Math.min(LISTED_PIECES, pieces.count()); piece++) {
            List<String> named = pieces.slices(piece)
                    .limit(LISTED_VALUES)
                    .mapToObj(slice -> Words.label(axes, slice))
                    .toList();
            out.println("  " + (piece + 1) + ". " + Sentence.ofStep(axes, pieces.size(piece)) + ", "
                    + Words.count(pieces.cells(piece), Words.cellNoun(axes))
                    + (axes.aggregator() == Aggregator.COUNT
                            ? ""
                            : ", " + Words.amount(axes, pieces.total(piece)) + " " + Words.unit(axes))
                    + " (" + Words.list(named, pieces.slices(piece).count()) + ")");
        }
        if (pieces.count() > LISTED_PIECES) {
            out.println("  and " + Words.number(pieces.count() - LISTED_PIECES) + " more, which --json lists");
        }
    }
}
