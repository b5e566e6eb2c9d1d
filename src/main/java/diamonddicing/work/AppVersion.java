package diamonddicing.work;

import java.util.Objects;

/** The version of this build. */
public final class AppVersion {
    private AppVersion() {}

    /** From the jar's manifest, which a run from compiled classes lacks. */
    public static String get() {
        return Objects.requireNonNullElse(
                AppVersion.class.getPackage().getImplementationVersion(), "(development build)");
    }
}
