package diamonddicing.library;

import java.util.List;

/** One dimension's values that are in both of two diamonds, in the first alone, and in the second alone. */
public record Change(String dimension, List<String> stayed, List<String> left, List<String> entered) {}
