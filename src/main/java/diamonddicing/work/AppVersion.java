package diamonddicing.work;

import java.util.Objects;

/** The version of this build. */
public final class AppVersion {
    private AppVersion() {}

    /** From the installed app's module or the jar's manifest. A run from compiled classes has neither. */
    public static String get() {
        Module module = AppVersion.class.getModule();
        if (module.isNamed()) {
            return module.getDescriptor().rawVersion().orElseThrow();
        }
        return Objects.requireNonNullElse(
                AppVersion.class.getPackage().getImplementationVersion(), "(development build)");
    }
}
