package diamonddicing.explore.internal.saved;

/** What makes saved settings an exercise: its title, and what the class is asked or told. */
public record TeachersNote(String title, String text) {}
