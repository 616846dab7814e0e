package org.vaadin.addons.pagewise.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.UnsupportedCommandException;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.remote.Command;
import org.openqa.selenium.remote.CommandExecutor;
import org.openqa.selenium.remote.DriverCommand;
import org.openqa.selenium.remote.ErrorCodec;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.Response;

/**
 * Headless Firefox behind Selenium's API, so that the page objects work in it. Debian has no geckodriver, so this does
 * that program's job: it passes each command to Marionette, the WebDriver server inside Firefox.
 */
final class Firefox implements CommandExecutor {
    private static final Map<String, String> COMMANDS = Map.ofEntries(
            entry(DriverCommand.NEW_SESSION, "NewSession"),
            entry(DriverCommand.GET, "Navigate"),
            entry(DriverCommand.GET_CURRENT_URL, "GetCurrentURL"),
            entry(DriverCommand.GO_BACK, "Back"),
            entry(DriverCommand.GO_FORWARD, "Forward"),
            entry(DriverCommand.REFRESH, "Refresh"),
            entry(DriverCommand.EXECUTE_SCRIPT, "ExecuteScript"),
            entry(DriverCommand.EXECUTE_ASYNC_SCRIPT, "ExecuteAsyncScript"),
            entry(DriverCommand.FIND_ELEMENT, "FindElement"),
            entry(DriverCommand.FIND_ELEMENTS, "FindElements"),
            entry(DriverCommand.FIND_CHILD_ELEMENT, "FindElement"),
            entry(DriverCommand.FIND_CHILD_ELEMENTS, "FindElements"),
            entry(DriverCommand.GET_ACTIVE_ELEMENT, "GetActiveElement"),
            entry(DriverCommand.CLICK_ELEMENT, "ElementClick"),
            entry(DriverCommand.SEND_KEYS_TO_ELEMENT, "ElementSendKeys"),
            entry(DriverCommand.GET_ELEMENT_TEXT, "GetElementText"),
            entry(DriverCommand.GET_ELEMENT_TAG_NAME, "GetElementTagName"),
            entry(DriverCommand.GET_ELEMENT_RECT, "GetElementRect"),
            entry(DriverCommand.GET_ELEMENT_DOM_ATTRIBUTE, "GetElementAttribute"),
            entry(DriverCommand.GET_ELEMENT_DOM_PROPERTY, "GetElementProperty"),
            entry(DriverCommand.IS_ELEMENT_DISPLAYED, "IsElementDisplayed"),
            entry(DriverCommand.ACTIONS, "PerformActions"),
            entry(DriverCommand.SCREENSHOT, "TakeScreenshot"),
            entry(DriverCommand.GET_CURRENT_WINDOW_SIZE, "GetWindowRect"),
            entry(DriverCommand.SET_CURRENT_WINDOW_SIZE, "SetWindowRect"));

    // Any free port, and no host but the loopback address that the tests open.
    private static final String PREFERENCES = """
            user_pref("marionette.port", 0);
            user_pref("network.dns.disabled", true);
            user_pref("network.captive-portal-service.enabled", false);
            user_pref("network.connectivity-service.enabled", false);
            user_pref("general.smoothScroll", false);
            """;

    private final Json json = new Json();
    private final BrowserProcess process;
    private final Socket socket;
    private final InputStream in;
    private int sent;

    private Firefox() throws IOException {
        Path profile = Files.createTempDirectory(Path.of("target"), "firefox").toAbsolutePath();
        Files.writeString(profile.resolve("user.js"), PREFERENCES);
        String binary = Chromium.locate("FIREFOX_BIN", "firefox-esr", "firefox").getPath();
        process = new BrowserProcess(
                "firefox",
                new ProcessBuilder(
                        binary, "--headless", "--marionette", "--no-remote", "--profile", profile.toString()));
        socket = process.whenReady(() -> new Socket(
                InetAddress.getLoopbackAddress(),
                Integer.parseInt(Files.readString(profile.resolve("MarionetteActivePort"))
                        .trim())));
        socket.setSoTimeout(120_000);
        socket.setTcpNoDelay(true);
        in = new BufferedInputStream(socket.getInputStream());
        receive(); // Its greeting.
    }

    static RemoteWebDriver start() {
        try {
            return new RemoteWebDriver(new Firefox(), new ImmutableCapabilities("browserName", "firefox"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized Response execute(Command command) throws IOException {
        Response response = new Response();
        response.setState("success");
        response.setSessionId("firefox");
        if (command.getName().equals(DriverCommand.QUIT)) {
            process.end();
            return response;
        }
        String name = COMMANDS.get(command.getName());
        if (name == null) {
            throw new UnsupportedCommandException("Add " + command.getName() + " to Firefox.COMMANDS");
        }
        byte[] message = json.toJson(List.of(0, ++sent, "WebDriver:" + name, parameters(command)))
                .getBytes(UTF_8);
        socket.getOutputStream().write((message.length + ":").getBytes(UTF_8));
        socket.getOutputStream().write(message);

        // An answer is [1, its command's number, an error, a result].
        List<?> answer = (List<?>) receive();
        if (answer.get(2) != null) {
            throw ErrorCodec.createDefault().decode(Map.of("value", answer.get(2)));
        }
        Object result = answer.get(3);
        response.setValue(result instanceof Map<?, ?> map && map.containsKey("value") ? map.get("value") : result);
        return response;
    }

    private static Map<String, Object> parameters(Command command) {
        Map<String, Object> parameters = new HashMap<>(command.getParameters());
        switch (command.getName()) {
            case DriverCommand.NEW_SESSION -> parameters.clear();
            case DriverCommand.FIND_CHILD_ELEMENT, DriverCommand.FIND_CHILD_ELEMENTS ->
                parameters.put("element", parameters.remove("id"));
            case DriverCommand.SEND_KEYS_TO_ELEMENT ->
                parameters.put("text", String.join("", (CharSequence[]) parameters.remove("value")));
            case DriverCommand.SCREENSHOT -> parameters.put("full", false);
            default -> {
                // Marionette takes the others as Selenium gives them.
            }
        }
        return parameters;
    }

    /** A message is its length in bytes, a colon, and JSON. */
    private Object receive() throws IOException {
        int length = 0;
        for (int digit = in.read(); digit != ':'; digit = in.read()) {
            if (digit < 0) {
                throw new EOFException("Firefox has ended");
            }
            length = length * 10 + digit - '0';
        }
        return json.toType(new String(in.readNBytes(length), UTF_8), Json.OBJECT_TYPE);
    }
}
