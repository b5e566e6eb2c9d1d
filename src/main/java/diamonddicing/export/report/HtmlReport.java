package diamonddicing.export.report;

import diamonddicing.dice.Cascade;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.KappaTrail;
import diamonddicing.explore.Settings;
import diamonddicing.table.LoadReport;
import java.nio.file.Path;
import java.util.Optional;

/** One result as a page that needs no other file and runs no script. With no cube at hand, it has no picture or profile. */
public record HtmlReport(
        Settings settings, LoadReport rows, Diamond diamond, Optional<Cascade> cascade, Optional<KappaTrail> search) {
    public void write(Path file) {
        new Report(this, "", ProfileSection.without(diamond, "")).write(file);
    }
}
