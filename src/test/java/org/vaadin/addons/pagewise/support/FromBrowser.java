package org.vaadin.addons.pagewise.support;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.internal.PendingJavaScriptInvocation;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.internal.StateTree;
import com.vaadin.flow.server.Version;
import com.vaadin.flow.server.communication.rpc.EventRpcHandler;
import com.vaadin.flow.server.communication.rpc.PublishedServerEventHandlerRpcHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.json.Json;

/**
 * Plays what a browser sends, through Flow's own handlers, so disabled and inert elements refuse it as they would in
 * earnest. Tests must compile on Vaadin 24 and 25, so only this class knows the JSON types of each.
 */
public final class FromBrowser {
    private FromBrowser() {}

    /** Fires a DOM event. The data's keys are the expressions that the listener asked for. */
    public static void fire(Element element, String event, Map<String, ?> data) {
        handle(new EventRpcHandler(), element, Map.of("node", element.getNode().getId(), "event", event, "data", data));
    }

    /** Calls a {@code ClientCallable} method. */
    public static void call(Component component, String method, Object... arguments) {
        handle(
                new PublishedServerEventHandlerRpcHandler(),
                component.getElement(),
                Map.of(
                        "node",
                        component.getElement().getNode().getId(),
                        "templateEventMethodName",
                        method,
                        "templateEventMethodArgs",
                        List.of(arguments),
                        "promise",
                        -1));
    }

    /** Gives a script's result. */
    public static void answer(PendingJavaScriptInvocation script, Object result) {
        invoke(script, "complete", parse(result));
    }

    private static void handle(Object handler, Element element, Map<String, ?> message) {
        Object ui = ((StateTree) element.getNode().getOwner()).getUI();
        ((Optional<?>) invoke(handler, "handle", ui, parse(message))).ifPresent(task -> ((Runnable) task).run());
    }

    /** Returns a value as the JSON type that this Vaadin uses. */
    @SuppressWarnings("unchecked")
    public static <J> J json(Object value) {
        return (J) parse(value);
    }

    /** Returns a script's parameter as text. Only Jackson's JSON has a toString that shows it. */
    public static String text(Object parameter) {
        try {
            return (String) Class.forName("elemental.json.JsonValue")
                    .getMethod("toJson")
                    .invoke(parameter);
        } catch (ReflectiveOperationException | IllegalArgumentException | NullPointerException notElemental) {
            return String.valueOf(parameter);
        }
    }

    private static Object parse(Object value) {
        String text = new Json().toJson(value);
        try {
            if (Version.getMajorVersion() < 25) {
                return invoke(
                        Class.forName("elemental.json.Json")
                                .getMethod("instance")
                                .invoke(null),
                        "parse",
                        text);
            }
            return invoke(
                    Class.forName("tools.jackson.databind.ObjectMapper")
                            .getConstructor()
                            .newInstance(),
                    "readTree",
                    text);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object invoke(Object target, String name, Object... arguments) {
        Method method = Stream.of(target.getClass().getMethods())
                .filter(candidate ->
                        candidate.getName().equals(name) && candidate.getParameterCount() == arguments.length)
                .filter(candidate ->
                        candidate.getParameterTypes()[arguments.length - 1].isInstance(arguments[arguments.length - 1]))
                .findFirst()
                .orElseThrow();
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
