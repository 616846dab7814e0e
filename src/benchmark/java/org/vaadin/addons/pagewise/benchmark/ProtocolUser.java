package org.vaadin.addons.pagewise.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One session, which sends what Chromium sends for these grids on Vaadin 24.9, less the requests for static files. */
final class ProtocolUser {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String NAVIGATE = """
            {"type":"event","node":1,"event":"ui-navigate","data":{"route":"/%s","query":"","appShellTitle":"",\
            "historyState":{"idx":0},"trigger":""}}""";
    private static final String PLAIN_CLICK = "{\"type\":\"event\",\"node\":%d,\"event\":\"click\"}";
    private static final String BUTTON_CLICK = """
            {"type":"event","node":%d,"event":"click","data":{"event.shiftKey":false,"event.metaKey":false,\
            "event.detail":1,"event.ctrlKey":false,"event.clientX":1184,"event.clientY":27,"event.altKey":false,\
            "event.button":0,"event.screenY":180,"event.screenX":1194}}""";
    private static final String CALL = """
            {"type":"publishedEventHandler","node":%d,"templateEventMethodName":"%s","templateEventMethodArgs":%s,\
            "promise":%d}""";
    private static final String RETURN = "{\"type\":\"channel\",\"node\":%d,\"channel\":%d,\"args\":[true]}";

    private final HttpClient http;
    private final String root;
    private final Deque<String> followUps = new ArrayDeque<>();
    /** The pages that instant turns keep in the browser, by token. */
    private final Map<String, JsonNode> held = new HashMap<>();

    private String cookie = "";
    private int uiId;
    private String csrfToken;
    private int syncId;
    private int clientId;
    private int promises;
    private boolean shownWasCleared;
    private boolean rangeWidened;
    private String nextClick;
    private JsonNode shown;
    private int page = 1;

    /** What came of a turn: when the server had answered the click, and whether its rows were held before. */
    record Turn(long answeredAt, boolean instant) {}

    ProtocolUser(HttpClient http, int port) {
        this.http = http;
        root = "http://127.0.0.1:" + port + "/";
    }

    synchronized void open(String route) throws IOException, InterruptedException {
        fetch(request(route));
        JsonNode config = JSON.readTree(fetch(request("?v-r=init&location=" + route + "&query=")))
                .required("appConfig");
        uiId = config.required("v-uiId").asInt();
        csrfToken = config.required("uidl").required("Vaadin-Security-Key").asText();
        nextClick = clickOnNext(send(NAVIGATE.formatted(route)).required("changes"));
        checkRows();
        followUp();
    }

    synchronized Turn next() throws IOException, InterruptedException {
        page++;
        boolean instant = held.keySet().stream().anyMatch(token -> token.startsWith(page + "-"));
        send(nextClick);
        Turn turn = new Turn(System.nanoTime(), instant);
        checkRows();
        followUp();
        return turn;
    }

    private void followUp() throws IOException, InterruptedException {
        while (!followUps.isEmpty()) {
            send(followUps.remove());
        }
    }

    /** Pagewise's button has an action, and Viritin's is the parent of an icon. */
    private static String clickOnNext(JsonNode changes) {
        int icon = 0;
        for (JsonNode change : changes) {
            String value = change.path("value").asText();
            if (change.path("key").asText().equals("data-action") && value.equals("next")) {
                return PLAIN_CLICK.formatted(change.get("node").asInt());
            } else if (value.equals("vaadin:forward")) {
                icon = change.get("node").asInt();
            }
        }
        for (JsonNode change : changes) {
            if (change.path("addNodes").path(0).asInt(-1) == icon) {
                return BUTTON_CLICK.formatted(change.get("node").asInt());
            }
        }
        throw new IllegalStateException("There is no Next button in " + changes);
    }

    private void checkRows() {
        boolean right = shown != null && shown.size() == Orders.PAGE_SIZE;
        for (int row = 0; right && row < Orders.PAGE_SIZE; row++) {
            int id = (page - 1) * Orders.PAGE_SIZE + row;
            JsonNode cells = shown.get(row);
            right = cells.path("col0").asText().equals(String.valueOf(id))
                    && cells.path("col1").asText().equals(Orders.customer(id))
                    && cells.has("col4");
        }
        if (!right) {
            throw new IllegalStateException("Page " + page + " has the wrong rows: " + shown);
        }
    }

    private JsonNode send(String call) throws IOException, InterruptedException {
        String message = "{\"csrfToken\":\"" + csrfToken + "\",\"rpc\":[" + call + "],\"syncId\":" + syncId
                + ",\"clientId\":" + clientId + "}";
        String text = fetch(request("?v-r=uidl&v-uiId=" + uiId)
                .header("Content-Type", "application/json; charset=UTF-8")
                .POST(HttpRequest.BodyPublishers.ofString(message)));
        JsonNode answer = JSON.readTree(text.substring("for(;;);".length())).required(0);
        if (answer.path("syncId").asInt() != ++syncId || answer.path("clientId").asInt() != ++clientId) {
            throw new IllegalStateException("The server answered " + call + " with " + text);
        }
        answer.path("execute").forEach(this::execute);
        return answer;
    }

    /** Does what matters of a script. It comes after its arguments; a node is [0, id], an array [1, values]. */
    private void execute(JsonNode call) {
        String script = call.get(call.size() - 1).asText();
        if (script.contains("$connector.set(")) {
            shown = call.get(2).get(1);
        } else if (script.contains("$connector.confirm(")) {
            callGrid(call.get(0), "confirmUpdate", List.of(call.get(1).asInt()));
            if (shownWasCleared && !rangeWidened) {
                // When its rows are first cleared, the grid asks for a second page, and then stays with that range.
                rangeWidened = true;
                callGrid(call.get(0), "setViewportRange", List.of(0, 2 * Orders.PAGE_SIZE));
            }
        } else if (script.contains("$connector.clear(")) {
            shown = null;
            shownWasCleared = true;
        } else if (script.contains("Pagewise.afterPaint(")) {
            followUps.add(RETURN.formatted(
                    call.get(1).get(1).asInt(), call.get(1).get(2).asInt()));
        } else if (script.contains("Pagewise.holdShown(")) {
            held.put(call.get(0).asText(), shown);
        } else if (script.contains("Pagewise.holdRows(")) {
            held.put(call.get(0).asText(), call.get(3).get(1));
        } else if (script.contains("Pagewise.holdPages(")) {
            List<String> state = List.of(call.get(0).asText().split(" "));
            held.keySet().retainAll(state);
            shown = held.get(state.get(1));
        } else if (script.contains("Promise.resolve(")) {
            throw new IllegalStateException("The server waits for the result of an unknown script: " + script);
        }
    }

    private void callGrid(JsonNode grid, String method, List<Integer> arguments) {
        followUps.add(CALL.formatted(grid.get(1).asInt(), method, arguments, promises++));
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(root + path))
                .header("Accept-Language", "en-US")
                .timeout(Duration.ofSeconds(30));
        return cookie.isEmpty() ? request : request.header("Cookie", cookie);
    }

    private String fetch(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new IOException(response + ": " + response.body());
        }
        response.headers().firstValue("Set-Cookie").ifPresent(value -> cookie = value.split(";")[0]);
        return response.body();
    }
}
