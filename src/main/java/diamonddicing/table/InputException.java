package diamonddicing.table;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;

/** The user's file or settings cannot be used as they are. The message names the cause. */
public final class InputException extends RuntimeException {
    private final Notice notice;

    public InputException(String message, Notice.Fix... fixes) {
        super(message);
        notice = new Notice(message, fixes);
    }

    public InputException(String message, Throwable cause) {
        this(message);
        initCause(cause);
    }

    /** Explains a failure to read or write a file. {@code action} is a verb, such as "read". */
    public static InputException of(String action, Path file, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "there is no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission was denied";
        } else if (cause instanceof EOFException || cause instanceof ZipException) {
            reason = "it is cut short or damaged";
        } else {
            reason = String.valueOf(cause.getMessage());
        }
        return new InputException("Could not " + action + " " + file + ": " + reason + ".", cause);
    }

    public Notice notice() {
        return notice;
    }
}
