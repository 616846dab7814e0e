package org.vaadin.addons.pagewise.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.URL;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Safari's engine, as WebKitGTK. It has no headless mode, so it gets a virtual display. */
final class WebKit {
    private WebKit() {}

    static RemoteWebDriver start() {
        int port = freePort();
        ProcessBuilder command = new ProcessBuilder(
                Chromium.locate("XVFB_RUN", "xvfb-run").getPath(),
                "--auto-servernum",
                "--server-args=-screen 0 1600x1400x24",
                Chromium.locate("WEBKIT_DRIVER", "WebKitWebDriver").getPath(),
                "--host=127.0.0.1",
                "--port=" + port);
        // Or GTK looks for an accessibility bus, which a virtual display does not have.
        command.environment().put("NO_AT_BRIDGE", "1");
        BrowserProcess process = new BrowserProcess("webkit", command);
        return process.whenReady(() -> {
            // A driver that fails to connect quits, which would end the process.
            new Socket(InetAddress.getLoopbackAddress(), port).close();
            URL address = URI.create("http://127.0.0.1:" + port).toURL();
            Map<String, Object> options = Map.of("args", List.of("--automation"));
            return new RemoteWebDriver(address, new ImmutableCapabilities("webkitgtk:browserOptions", options), false) {
                @Override
                public void quit() {
                    try {
                        super.quit();
                    } finally {
                        process.end();
                    }
                }
            };
        });
    }

    private static int freePort() {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
