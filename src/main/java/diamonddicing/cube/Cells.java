package diamonddicing.cube;

import diamonddicing.work.Progress;
import diamonddicing.work.Spill;
import diamonddicing.work.Workers;
import java.util.List;
import java.util.function.Supplier;

/** An unchanging sequence of packed cells, sorted by their codes, in pages that may lie in memory, on disk or both. */
public final class Cells implements AutoCloseable {
    /** The most cells in a page: few enough that a page and its bookkeeping stay in the processor's cache. */
    public static final int PAGE_CELLS = 1 << 14;

    private final CellLayout layout;
    private final List<Page> pages;
    private final Runnable release;
    private final long count;

    /** {@code release} frees the file behind the pages, if there is one. */
    public Cells(CellLayout layout, List<Page> pages, Runnable release) {
        this.layout = layout;
        this.pages = List.copyOf(pages);
        this.release = release;
        count = pages.stream().mapToLong(Page::length).sum() / layout.stride();
    }

    /** Takes the cells of one page, which are the first {@code length} longs of the array. */
    public interface PageVisitor<S> {
        void visit(S state, long[] cells, int length);
    }

    /** Copies the cells of a page that it keeps to {@code kept}, and returns how many longs that took. */
    public interface PageFilter {
        int filter(int page, long[] cells, int length, long[] kept);
    }

    public CellLayout layout() {
        return layout;
    }

    public long count() {
        return count;
    }

    public List<Page> pages() {
        return pages;
    }

    /** An array that can hold any page. */
    public long[] newBuffer() {
        return new long[(int) Math.min(count, PAGE_CELLS) * layout.stride()];
    }

    /** Visits the pages on all cores, in no set order, and returns each worker's state. */
    public <S> List<S> scan(Progress progress, Supplier<S> newState, PageVisitor<S> visitor) {
        record Scanner<T>(T state, long[] buffer) {}
        Workers<Scanner<S>> workers = new Workers<>(() -> new Scanner<>(newState.get(), newBuffer()));
        workers.run(0, pages.size(), (scanner, p) -> {
            progress.checkCancelled();
            Page page = pages.get(p);
            visitor.visit(scanner.state(), page.open(scanner.buffer()), page.length());
        });
        return workers.states().stream().map(Scanner::state).toList();
    }

    /** Visits the pages in order, on this thread. */
    public <S> S scanInOrder(Progress progress, S state, PageVisitor<S> visitor) {
        long[] buffer = newBuffer();
        for (Page page : pages) {
            progress.checkCancelled();
            visitor.visit(state, page.open(buffer), page.length());
        }
        return state;
    }

    /** A copy, page for page, of the cells that a filter keeps. What exceeds {@code heapBytes} goes to disk. */
    public Cells filter(long heapBytes, Progress progress, PageFilter filter) {
        return rewrite(layout, heapBytes, progress, filter);
    }

    /** Like {@link #filter}, for a filter that writes cells in another layout, no wider than this one. */
    Cells rewrite(CellLayout target, long heapBytes, Progress progress, PageFilter filter) {
        Spill spill = new Spill(heapBytes);
        Page[] copies = new Page[pages.size()];
        try {
            new Workers<>(() -> new long[][] {newBuffer(), newBuffer()}).run(0, pages.size(), (buffers, p) -> {
                progress.checkCancelled();
                Page page = pages.get(p);
                int length = filter.filter(p, page.open(buffers[0]), page.length(), buffers[1]);
                copies[p] = Page.store(buffers[1], length, spill);
            });
        } catch (RuntimeException | Error e) {
            spill.close();
            throw e;
        }
        return new Cells(target, List.of(copies), spill::close);
    }

    /** A copy that takes at most {@code heapBytes} of the heap. */
    public Cells copy(long heapBytes, Progress progress) {
        return filter(heapBytes, progress, (page, cells, length, kept) -> {
            System.arraycopy(cells, 0, kept, 0, length);
            return length;
        });
    }

    /** The same cells, for a reader whose closing must not free them. */
    public Cells borrow() {
        return new Cells(layout, pages, () -> {});
    }

    @Override
    public void close() {
        release.run();
    }
}
