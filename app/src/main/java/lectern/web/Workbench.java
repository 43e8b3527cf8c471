package lectern.web;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import lectern.machine.Machine;

/** The server behind the page, listening on 127.0.0.1 until it is closed. */
public final class Workbench implements AutoCloseable {
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool(
            Thread.ofPlatform().daemon().name("workbench").factory());
    private final Guard guard;

    static {
        // Otherwise each answer's body waits 40 ms for its headers to be acknowledged.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    /**
     * Starts a server.
     *
     * @param port 0 for any that is free
     * @param machine the one to start with, where no files are named
     */
    public Workbench(int port, List<NamedFiles> files, Optional<Machine> machine, Path stateFolder) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), port), 0);
        guard = new Guard(server.getAddress().getPort());
        Drafts drafts = new Drafts(stateFolder.resolve("drafts"));
        Api api = new Api(new Library(files, machine, drafts), drafts, new Preferences(stateFolder));
        server.createContext("/", new Router(guard, api));
        server.setExecutor(threads);
        server.start();
    }

    /** The page's address, with the token. */
    public URI address() {
        return guard.address();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
