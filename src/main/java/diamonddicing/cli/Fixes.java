package diamonddicing.cli;

import diamonddicing.explore.Carats;
import diamonddicing.table.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/** The flag that keeps some carats as they are while the others rise. */
final class Fixes {
    @CommandLine.Option(
            names = "--fix",
            paramLabel = "DIM=K",
            description = "Fix a dimension at the given carats; in a directed network, out or in. May be repeated.")
    private List<String> fixes = new ArrayList<>();

    /** By dimension, as typed. */
    Map<String, BigDecimal> carats() {
        Map<String, BigDecimal> carats = new LinkedHashMap<>();
        for (String fix : fixes) {
            int equals = fix.lastIndexOf('=');
            if (equals < 0) {
                throw new InputException("--fix takes a dimension and its carats, such as city=10, not “" + fix + "”.");
            }
            carats.put(fix.substring(0, equals), Carats.parse(fix.substring(equals + 1)));
        }
        return carats;
    }
}
