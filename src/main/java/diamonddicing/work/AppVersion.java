package diamonddicing.work;

import java.io.IOException;
import java.net.URLConnection;
import java.util.Objects;
import java.util.Optional;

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

    /** Tells one build from another, even if they have the same version. */
    public static String build() {
        String code = Optional.ofNullable(AppVersion.class.getResource("AppVersion.class"))
                .map(url -> {
                    try {
                        URLConnection connection = url.openConnection();
                        return url + " " + connection.getLastModified();
                    } catch (IOException unreadable) {
                        return url.toString();
                    }
                })
                .orElse("");
        return get() + " " + code;
    }
}
