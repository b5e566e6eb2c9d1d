package diamonddicing.explore;

import diamonddicing.synthetic.Recipe;
import diamonddicing.table.Option;
import diamonddicing.table.Table;
import diamonddicing.table.TableBuilder;
import diamonddicing.work.Progress;
import java.util.concurrent.atomic.AtomicLong;

/** A table drawn at random. */
public record GeneratedSource(Recipe recipe) implements Source {
    @Override
    public String title() {
        return Option.spell(recipe.distribution()) + " cube, seed " + recipe.seed();
    }

    @Override
    public Dataset open() {
        return new TableDataset(this::draw);
    }

    private Table draw(Progress progress) {
        try (TableBuilder table = new TableBuilder(recipe.columns())) {
            AtomicLong line = new AtomicLong(1);
            recipe.draw(row -> table.addRow(line.incrementAndGet(), row), progress);
            return table.build();
        }
    }
}
