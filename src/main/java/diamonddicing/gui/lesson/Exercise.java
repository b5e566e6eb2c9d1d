package diamonddicing.gui.lesson;

import diamonddicing.explore.Settings;
import diamonddicing.work.Progress;
import java.util.List;
import java.util.function.BiFunction;

/**
 * One question of the lesson.
 *
 * @param start what is on show while it is asked, which must not give the answer away
 * @param predicted whether it is asked before the first step of its cascade, which the class then predicts if it can
 * @param solver works from {@code start} on a cube of its own, so nothing done in the window can change the answer
 */
record Exercise(
        String title,
        String question,
        Settings start,
        Aid aid,
        boolean predicted,
        BiFunction<Settings, Progress, Answer> solver) {

    /** The answer in words, and what the window shows with it. */
    record Answer(String text, Settings shown, Aid aid, List<Rival> rivals) {
        Answer(String text, Settings shown, Aid aid) {
            this(text, shown, aid, List.of());
        }
    }

    Exercise(String title, String question, Settings start, Aid aid, BiFunction<Settings, Progress, Answer> solver) {
        this(title, question, start, aid, false, solver);
    }

    Answer solve(Progress progress) {
        return solver.apply(start, progress.renamed("Working out the answer"));
    }
}
