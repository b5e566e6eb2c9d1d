package diamonddicing.export.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.dice.Cascade;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Extent;
import diamonddicing.dice.KappaTrail;
import diamonddicing.dice.internal.pieces.Pieces;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Sentence;
import diamonddicing.export.Destination;
import diamonddicing.export.internal.Export;
import diamonddicing.work.AppVersion;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/** The page to hand over: first what the diamond is and means, and last how it was found. */
@Internal
public final class Report {
    private final HtmlReport result;
    private final String picture;
    private final ProfileSection profile;

    Report(HtmlReport result, String picture, ProfileSection profile) {
        this.result = result;
        this.picture = picture;
        this.profile = profile;
    }

    /** Works out the picture, the profile and the cascade, where the cells are on this computer. */
    public static Report of(Export export, Optional<KappaTrail> search, Progress progress) {
        LoadedCube loaded = export.cube().get();
        Diamond diamond = export.diamond();
        Optional<Cube> cube = loaded.cube();
        Optional<Cascade> cascade = cube.map(cells -> Cascade.of(cells, diamond.conditions(), progress));
        return new Report(
                new HtmlReport(export.settings(), loaded.report(), diamond, cascade, search),
                cube.map(cells -> picture(cells, diamond, progress)).orElse(""),
                cube.isPresent()
                        ? ProfileSection.of(export, progress)
                        : ProfileSection.without(
                                diamond,
                                "The cells stayed in the database. Stream the table for a picture and a profile."));
    }

    private static String picture(Cube cube, Diamond diamond, Progress progress) {
        if (cube.axes().fieldCount() < 2 || diamond.start().cells() == 0) {
            return "";
        }
        int pieces = Pieces.of(cube, diamond.kept(), progress).count();
        String apart = pieces > 1 ? " The diamond is in " + Words.number(pieces) + " pieces that share no value." : "";
        SvgPicture drawn = cube.axes().isNetwork()
                ? new SvgNetwork(cube, diamond, progress)
                : new SvgMatrix(cube, diamond, progress);
        return "<figure>" + drawn.svg() + Html.element("figcaption", drawn.caption() + apart) + "</figure>\n";
    }

    public void write(Path file) {
        Destination.check(file, result.settings());
        Destination.replace(file, out -> {
            try (InputStream style = requireNonNull(Report.class.getResourceAsStream("report.css"))) {
                out.write(page(new String(style.readAllBytes(), UTF_8)).getBytes(UTF_8));
            }
        });
    }

    private String page(String style) {
        Diamond diamond = result.diamond();
        Axes axes = diamond.axes();
        long[] kept = Extent.of(diamond.kept()).values();
        String title =
                Words.size(axes, kept) + " in " + result.settings().source().title();
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width\">\n"
                + Html.element("title", title)
                + "\n<style>\n" + style + "</style>\n"
                + Html.element("p class=\"lead\"", title)
                + Html.element("h1", Sentence.of(result.settings(), axes, kept))
                + Html.element(
                        "p class=\"lead\"",
                        Words.share(
                                diamond.start(),
                                diamond.kept().cells(),
                                diamond.kept().total()))
                + picture
                + profile.beforeAndAfter()
                + new ValuesSection(diamond, result.cascade()).html()
                + profile.html()
                + new MethodSection(result).html()
                + Html.element("footer", "Made with Diamond Dicing " + AppVersion.get())
                + "\n</html>\n";
    }
}
