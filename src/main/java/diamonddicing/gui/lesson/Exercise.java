package diamonddicing.gui.lesson;

import diamonddicing.explore.Settings;
import diamonddicing.work.Progress;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * One question of the lesson.
 *
 * @param start what is on show while it is asked, which must not give the answer away
 * @param predicted settings whose cascade the class predicts before it hears the answer
 * @param solver works from {@code start} on a cube of its own, so nothing done in the window can change the answer
 */
record Exercise(
        String title,
        String question,
        Settings start,
        Aid aid,
        Optional<Settings> predicted,
        BiFunction<Settings, Progress, Answer> solver) {

    /** The answer in words, and what the window shows with it. */
    record Answer(String text, Settings shown, Aid aid) {}

    Exercise(String title, String question, Settings start, Aid aid, BiFunction<Settings, Progress, Answer> solver) {
        this(title, question, start, aid, Optional.empty(), solver);
    }

    Answer solve(Progress progress) {
        return solver.apply(start, progress.renamed("Working out the answer"));
    }
}
