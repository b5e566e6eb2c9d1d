package diamonddicing.gui.model;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.Engine;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Sample;
import diamonddicing.explore.Settings;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.internal.rules.Requirement;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What the user does while a load is on its way, with the order of events chosen. */
class ExplorerTest {
    private static final Settings SALES = Sample.ALL.get(0).settings();
    private static final Settings DOCUMENTS = Sample.ALL.get(1).settings();

    @RegisterExtension
    private final ManualScheduler scheduler = new ManualScheduler();

    private final Explorer explorer = new Explorer(Loaded.of(SALES), SALES, scheduler);

    @TempDir
    private Path folder;

    @AfterEach
    void close() {
        explorer.close();
    }

    private Settings settled() {
        scheduler.settle();
        return explorer.settings();
    }

    private void weighBy(Aggregator aggregator) {
        Settings from = explorer.intended();
        explorer.change(from.withSpec(from.spec().withWeighing(aggregator, "sales")));
    }

    @Test
    void aChangeDuringALoadNeitherAbandonsTheNewTableNorTouchesTheOld() {
        explorer.open(DOCUMENTS, false, () -> {});
        scheduler.deliver();
        weighBy(Aggregator.ROWS);
        explorer.drag(0, BigDecimal.ONE);
        assertThat(settled()).isEqualTo(DOCUMENTS);
        explorer.travel(-1);
        assertThat(settled()).isEqualTo(SALES);
    }

    @Test
    void twoQuickChangesToOneTableBothHold() {
        weighBy(Aggregator.ROWS);
        explorer.change(explorer.intended().withEngine(Engine.IMD));
        assertThat(settled().spec().aggregator()).isEqualTo(Aggregator.ROWS);
        assertThat(settled().engine()).isEqualTo(Engine.IMD);
    }

    @Test
    void undoDuringALoadTakesBackOnlyTheLoad() {
        explorer.setCarats(0, BigDecimal.ONE);
        Settings before = settled();
        explorer.open(DOCUMENTS, false, () -> {});
        scheduler.deliver();
        scheduler.work();
        explorer.travel(-1);
        assertThat(settled()).isEqualTo(before);
        explorer.travel(-1);
        assertThat(settled()).isEqualTo(SALES);
    }

    @Test
    void eachUndoAndRedoCountsWhileAnEarlierOneLoads() {
        explorer.setCarats(0, BigDecimal.ONE);
        explorer.open(DOCUMENTS, false, () -> {});
        scheduler.settle();
        explorer.travel(-1);
        explorer.travel(1);
        assertThat(settled()).isEqualTo(DOCUMENTS);
        explorer.travel(-1);
        explorer.travel(-1);
        assertThat(settled()).isEqualTo(SALES);
    }

    /** Leaves sales, two steps on a file that has then moved, and the documents; and tries Undo. */
    private Path undoToAMovedFile() throws IOException {
        Path file = Files.writeString(folder.resolve("shops.csv"), "shop,item\nA,x\nA,y\nB,x\n");
        explorer.open(new FileSource(file, ImportOptions.DETECT), () -> {});
        scheduler.settle();
        explorer.setCarats(0, BigDecimal.TEN);
        explorer.open(DOCUMENTS, false, () -> {});
        scheduler.settle();
        Path moved = Files.move(file, folder.resolve("moved.csv"));
        explorer.travel(-1);
        assertThat(settled()).isEqualTo(DOCUMENTS);
        return moved;
    }

    @Test
    void undoGoesPastAFileThatHasMoved() throws IOException {
        undoToAMovedFile();
        assertThat(explorer.messages().waiting().get(0).text()).contains("shops.csv", "pass over");
        explorer.travel(-1);
        assertThat(settled()).isEqualTo(SALES);
    }

    @Test
    void aFileThatIsLocatedGetsAllItsStepsBack() throws IOException {
        Path moved = undoToAMovedFile();
        explorer.locateWith(name -> Optional.of(moved));
        explorer.messages().waiting().get(0).actions().get(0).effect().run();
        assertThat(settled().carats()).containsOnly(new BigDecimal("1E+1"));
        explorer.travel(-1);
        assertThat(settled().source().title()).isEqualTo("moved.csv");
    }

    @Test
    void aTableThatFailsToOpenIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("returns.csv"), "product,city,sales\nTV,Paris,-3\n");
        explorer.open(SALES.withSource(new FileSource(file, ImportOptions.DETECT)), false, () -> {});
        assertThat(settled()).isEqualTo(SALES);
        assertThat(explorer.messages().waiting().get(0).text()).contains("returns.csv", "negative");
    }

    @Test
    void aGuessIsOneUntilSomethingIsChanged() {
        assertThat(explorer.isGuess()).isFalse();
        explorer.open(SALES.source(), () -> {});
        scheduler.settle();
        assertThat(explorer.isGuess()).isTrue();
        explorer.setCarats(0, BigDecimal.ONE);
        assertThat(explorer.isGuess()).isFalse();
    }

    @Test
    void noMessageGoesBeforeAnErrorOrIsListedTwice() {
        Messages messages = explorer.messages();
        messages.show(new Message(Message.Level.WARNING, "warning", List.of()));
        messages.show(new Message(Message.Level.ERROR, "error", List.of()));
        messages.show(new Message(Message.Level.ADVICE, "offer", List.of()));
        messages.show(new Message(Message.Level.ADVICE, "offer", List.of()));
        assertThat(messages.waiting()).extracting(Message::text).containsExactly("error", "offer", "warning");
    }

    @Test
    void whatIsShownFollowsTheReplay() {
        Inspection inspection = new Inspection(explorer);
        explorer.refresh();
        scheduler.settle();
        inspection.showStep(1);
        scheduler.settle();
        assertThat(inspection.isMidway()).isTrue();
        assertThat(inspection.shown().orElseThrow().cells()).isEqualTo(24);
        explorer.setCarats(0, new BigDecimal("5.1"));
        scheduler.settle();
        assertThat(inspection.shown().orElseThrow().cells()).isEqualTo(9);
    }

    @Test
    void aRequirementsSliderIsAnsweredFromItsLadderWithNoLoad() {
        explorer.change(
                SALES.with(Requirement.parse("max(sales)>=0 per product").option()));
        scheduler.settle();
        explorer.drag(2, new BigDecimal("3.2"));
        assertThat(explorer.pending()).isEmpty();
        assertThat(explorer.results().diamond()).isEmpty();
        assertThat(explorer.results().outcome().orElseThrow().cells()).isZero();
    }

    @Test
    void theLargestPieceIsNeverAnsweredFromALadder() throws IOException {
        Path file = Files.writeString(folder.resolve("two.csv"), "shop,item\nA,x\nA,y\nB,x\nC,z\n");
        explorer.open(new FileSource(file, ImportOptions.DETECT), () -> {});
        explorer.change(settled().withCarats(List.of(BigDecimal.ZERO)).withLargestPiece(true));
        assertThat(explorer.results().outcome()).isEmpty();
        scheduler.settle();
        assertThat(explorer.results().outcome().orElseThrow().cells()).isEqualTo(3);
        assertThat(explorer.results().wholeDiamond().orElseThrow().kept().cells())
                .isEqualTo(4);
    }

    @Test
    void caratsThatANewWeighingReplacedAreKnownUntilTheNextChange() {
        weighBy(Aggregator.COUNT);
        scheduler.settle();
        assertThat(explorer.reweighedFrom()).contains(SALES);
        explorer.setCarats(0, BigDecimal.ONE);
        assertThat(explorer.reweighedFrom()).isEmpty();
    }
}
