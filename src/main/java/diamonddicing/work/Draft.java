package diamonddicing.work;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/**
 * The name under which a file is written until it is complete. A note of that name in the scratch folder tells where
 * it lies, so that it goes on exit, or at the next start if the process is killed.
 */
final class Draft implements AutoCloseable {
    private final Path path;
    private final Optional<Path> note;

    Draft(Path target) {
        path = target.resolveSibling("." + UUID.randomUUID() + ".part");
        note = path.getFileSystem().equals(FileSystems.getDefault()) ? noteOf(path) : Optional.empty();
    }

    private static Optional<Path> noteOf(Path draft) {
        try {
            Path note = ScratchFolder.get().resolve(draft.getFileName() + ".note");
            return Optional.of(Files.writeString(note, String.valueOf(draft.getParent())));
        } catch (IOException | DiskException | IllegalStateException noScratchOrExiting) {
            // The file itself may still be written.
            return Optional.empty();
        }
    }

    static void deleteAllNotedIn(Path scratch) {
        try (DirectoryStream<Path> notes = Files.newDirectoryStream(scratch, ".*.part.note")) {
            for (Path note : notes) {
                String name = String.valueOf(note.getFileName()).replace(".note", "");
                Path.of(Files.readString(note), name).toFile().delete();
            }
        } catch (IOException | InvalidPathException alreadyGone) {
            // Another process swept it first.
        }
    }

    Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
        note.ifPresent(ScratchFolder::delete);
    }
}
