package org.vaadin.addons.pagewise.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.internal.PendingJavaScriptInvocation;
import com.vaadin.flow.data.provider.DataCommunicator;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ErrorHandler;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A test with a Karibu UI. An error that reaches the ErrorHandler fails it, unless the test takes that error. */
public abstract class UiTest {
    protected UI ui;

    private final List<Throwable> errors = new ArrayList<>();
    private final List<PendingJavaScriptInvocation> polls = new ArrayList<>();

    @BeforeEach
    public void startUi() {
        MockVaadin.setup(routes());
        ui = UI.getCurrent();
        ui.setLocale(Locale.ENGLISH);
        ui.getSession().setErrorHandler(new ErrorRecorder(errors));
    }

    @AfterEach
    public void stopUi() {
        List<Throwable> unexpected = takeErrors();
        MockVaadin.tearDown();
        assertThat(unexpected).isEmpty();
    }

    protected Routes routes() {
        return new Routes();
    }

    protected List<Throwable> takeErrors() {
        List<Throwable> taken = List.copyOf(errors);
        errors.clear();
        return taken;
    }

    protected void show(Component... components) {
        ui.add(components);
        respond();
    }

    /** Ends the request as Flow does, and returns the scripts it sends, each followed by its parameters. */
    protected List<String> respond() {
        ui.getSession().getService().runPendingAccessTasks(ui.getSession());
        ui.getInternals().getStateTree().runExecutionsBeforeClientResponse();
        // Without this the client stays "uninitialized", and Grid resets at every flush.
        ui.getInternals().getStateTree().collectChanges(change -> {});
        List<String> scripts = new ArrayList<>();
        for (PendingJavaScriptInvocation call : ui.getInternals().dumpPendingJavaScriptInvocations()) {
            scripts.add(call.getInvocation().getExpression() + " "
                    + call.getInvocation().getParameters());
            if (call.getInvocation().getExpression().matches("(?s).*(afterPaint|whenVisibleAfter).*")) {
                polls.add(call);
            }
        }
        return scripts;
    }

    protected boolean followUpIfAsked() {
        boolean asked = !polls.isEmpty();
        if (asked) {
            followUp();
        }
        return asked;
    }

    /** Plays the follow-up request that the browser was asked to make. */
    protected void followUp() {
        assertThat(polls).as("follow-up requests asked for").isNotEmpty();
        List<PendingJavaScriptInvocation> due = List.copyOf(polls);
        polls.clear();
        due.forEach(poll -> FromBrowser.answer(poll, true));
        respond();
    }

    protected void click(Component parent, String attribute, String value) {
        Element button = find(parent, attribute, value).get(0);
        FromBrowser.fire(button, "click", Map.of());
        respond();
    }

    protected static List<Element> find(Component parent, String attribute, String value) {
        return descendants(parent.getElement())
                .filter(element -> value.equals(element.getAttribute(attribute)))
                .toList();
    }

    protected static String textOf(Component parent, String tag) {
        return descendants(parent.getElement())
                .filter(element -> element.getTag().equals(tag))
                .findFirst()
                .orElseThrow()
                .getTextRecursively();
    }

    protected static Stream<Element> descendants(Element element) {
        return element.isTextNode()
                ? Stream.empty()
                : Stream.concat(Stream.of(element), element.getChildren().flatMap(UiTest::descendants));
    }

    /** Returns the ids of the rows that Grid last sent to the browser. */
    public static List<Integer> sentIds(Grid<Row> grid) {
        try {
            Field keys = DataCommunicator.class.getDeclaredField("activeKeyOrder");
            keys.setAccessible(true);
            return ((List<?>) keys.get(grid.getDataCommunicator()))
                    .stream()
                            .map(key -> grid.getDataCommunicator()
                                    .getKeyMapper()
                                    .get((String) key)
                                    .getId())
                            .toList();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private record ErrorRecorder(List<Throwable> errors) implements ErrorHandler {
        @Override
        public void error(ErrorEvent event) {
            errors.add(event.getThrowable());
        }
    }
}
