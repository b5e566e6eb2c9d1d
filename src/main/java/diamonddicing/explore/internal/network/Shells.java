package diamonddicing.explore.internal.network;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.dice.LadderBuilder;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.Progress;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How deep in a cube each value lies, whatever the settings. */
final class Shells {
    private Shells() {}

    /**
     * For each slice, its last rung as all carats rise together and no requirement is asked. A cube too large for a ladder
     * has the number of binary digits in the value's total instead.
     */
    static IntUnaryOperator of(Cube cube, Progress progress) {
        Axes axes = cube.axes();
        Map<Integer, Long> waived = IntStream.range(axes.caratCount(), axes.conditionCount())
                .boxed()
                .collect(Collectors.toMap(condition -> condition, condition -> Conditions.NONE));
        return LadderBuilder.of(cube, progress)
                .<IntUnaryOperator>map(builder -> builder.build(waived, progress)::lastRung)
                .orElse(slice -> Long.SIZE
                        - Long.numberOfLeadingZeros(Math.max(0, cube.totals().get(slice))));
    }
}
