package diamonddicing.sql;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;

/** A proxy on loopback, whose connections a test can cut. */
final class Relay implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final AtomicLong bytesUntilCut = new AtomicLong(Long.MAX_VALUE);

    private final StringBuffer traffic = new StringBuffer();

    private final CompletableFuture<Void> stoppedAccepting;

    Relay(int serverPort) throws IOException {
        stoppedAccepting = start(() -> {
            while (true) {
                Socket client = entrance.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort);
                sockets.addAll(List.of(client, server));
                start(() -> pump(client, server));
                start(() -> pump(server, client));
            }
        });
    }

    int port() {
        return entrance.getLocalPort();
    }

    /** All that has passed, both ways. */
    String traffic() {
        return traffic.toString();
    }

    /** Cuts the open connections once this many more bytes have passed. New ones work. */
    void cutAfter(long bytes) {
        bytesUntilCut.set(bytes);
    }

    private Void pump(Socket from, Socket to) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[8192];
            for (int length; (length = from.getInputStream().read(buffer)) >= 0; ) {
                if (bytesUntilCut.addAndGet(-length) < 0) {
                    cut();
                }
                traffic.append(new String(buffer, 0, length, StandardCharsets.ISO_8859_1));
                to.getOutputStream().write(buffer, 0, length);
            }
            return null;
        }
    }

    void cut() throws IOException {
        bytesUntilCut.set(Long.MAX_VALUE);
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private static CompletableFuture<Void> start(Callable<Void> work) {
        return CompletableFuture.runAsync(new FutureTask<>(work), task -> {
            Thread thread = new Thread(task, "relay");
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Cuts the open connections, and takes no new ones. */
    void shut() {
        try {
            entrance.close();
            // The port stays open until the thread that waits on it has woken, and may let one more client in.
            stoppedAccepting.join();
            cut();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        shut();
    }
}
