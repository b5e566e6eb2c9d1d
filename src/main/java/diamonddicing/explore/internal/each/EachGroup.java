package diamonddicing.explore.internal.each;

import diamonddicing.explore.Dataset;
import diamonddicing.explore.LoadedCube;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.internal.groups.GroupCubes;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.work.Progress;

/** The cubes of a table's groups, such as its quarters or countries. The dataset must stay open while it is in use. */
public final class EachGroup implements AutoCloseable {
    public static final int MOST_GROUPS = 1_000;

    private final GroupCubes cubes;

    /** Takes one group. Its cube is closed when this returns, but a diamond of it stays valid. */
    public interface Visitor {
        /** {@code progress} is for the work on this group. */
        void visit(String value, LoadedCube cube, Progress progress);
    }

    private EachGroup(GroupCubes cubes) {
        this.cubes = cubes;
    }

    /** Reads the rows once. Whatever is refused is refused here, before any group is diced. */
    public static EachGroup open(Dataset dataset, CubeSpec spec, String level, Progress progress) {
        return new EachGroup(GroupCubes.of(dataset.tableAsDiced(spec, progress), spec, level, MOST_GROUPS, progress));
    }

    /** As the table spells it. */
    public Level level() {
        return cubes.level();
    }

    /** Visits the groups in the column's order, as often as wanted. */
    public void forEach(Progress progress, Visitor visitor) {
        cubes.forEach(progress, (value, rollUp) -> {
            try (LoadedCube cube = LoadedCube.of(rollUp)) {
                visitor.visit(value, cube, GroupCubes.quietly(progress));
            }
        });
    }

    @Override
    public void close() {
        cubes.close();
    }
}
