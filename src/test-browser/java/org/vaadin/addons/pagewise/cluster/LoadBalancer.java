package org.vaadin.addons.pagewise.cluster;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A sticky load balancer for one user: each connection goes to the first of its nodes that is alive. */
final class LoadBalancer implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Set<Socket> browsers = ConcurrentHashMap.newKeySet();
    private volatile List<Integer> nodes = List.of();

    LoadBalancer() throws IOException {
        threads.submit(() -> {
            while (true) {
                Socket browser = entrance.accept();
                browsers.add(browser);
                threads.submit(() -> serve(browser));
            }
        });
    }

    int port() {
        return entrance.getLocalPort();
    }

    /** Takes the nodes' ports, and ends the open connections, which lead to the former first. */
    void routeTo(Integer... ports) throws IOException {
        nodes = List.of(ports);
        for (Socket browser : browsers) {
            browser.close();
        }
    }

    private long serve(Socket browser) throws IOException {
        try (browser;
                Socket node = firstAlive()) {
            browser.setTcpNoDelay(true);
            node.setTcpNoDelay(true);
            threads.submit(() -> {
                try (node) {
                    return browser.getInputStream().transferTo(node.getOutputStream());
                }
            });
            return node.getInputStream().transferTo(browser.getOutputStream());
        } finally {
            browsers.remove(browser);
        }
    }

    private Socket firstAlive() throws IOException {
        IOException none = new IOException("No node is alive");
        for (int port : nodes) {
            try {
                return new Socket(InetAddress.getLoopbackAddress(), port);
            } catch (ConnectException dead) {
                none.addSuppressed(dead);
            }
        }
        throw none;
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        routeTo();
        threads.shutdownNow();
    }
}
