package diamonddicing.explore;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Cascade;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Fate;
import diamonddicing.explore.internal.words.FateWords;
import diamonddicing.explore.internal.words.Nouns;
import diamonddicing.explore.internal.words.StepWords;

/** The cascade in sentences. */
public final class Story {
    private Story() {}

    /** What one step does, such as "“DVD Player” falls to 3.2, below 5, and is dropped." */
    public static String step(Diamond diamond, Cascade cascade, int step) {
        return new StepWords(diamond, cascade, step).sentence();
    }

    /** "Why was “TV” dropped?" */
    public static String question(Axes axes, Fate fate) {
        return "Why was " + Nouns.named(axes, fate.slice()) + (fate.retained() ? " kept?" : " dropped?");
    }

    /** What a value began with, what it lost to whom, and by how much it missed or cleared its carats. */
    public static String answer(Axes axes, Fate fate) {
        return FateWords.of(axes, fate);
    }

    /** Why nothing is left. */
    public static String emptiness(Diamond diamond, Cascade cascade) {
        Axes axes = diamond.axes();
        String cells = Words.cellNoun(axes) + "s";
        if (cascade.steps().isEmpty()) {
            return "No row was used, so the " + (axes.isNetwork() ? "network" : "cube") + " has no " + cells + ".";
        }
        int last = 1
                + (int) cascade.steps().stream()
                        .filter(step -> step.cellsLeft() > 0)
                        .count();
        int dimension = cascade.steps().get(last - 1).dimension();
        String value = Words.valueNoun(axes)
                + (axes.isNetwork() ? "" : " of " + axes.dimension(dimension).name());
        String bar = new StepWords(diamond, cascade, last).bar();
        return last == 1
                ? "No " + value + " reaches " + bar + "."
                : "Each dropped " + Words.valueNoun(axes) + " took " + cells + " from the others. By step "
                        + Words.number(last) + ", no " + value + " reached " + bar + ".";
    }
}
