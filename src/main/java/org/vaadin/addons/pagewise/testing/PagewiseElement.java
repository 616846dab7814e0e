package org.vaadin.addons.pagewise.testing;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.By;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WrapsDriver;
import org.openqa.selenium.WrapsElement;
import org.openqa.selenium.interactions.Actions;

/** A page object. It wraps any Selenium element, TestBench's too, and waits for the server before and after each step. */
public abstract class PagewiseElement implements WrapsElement {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    // Three calm frames in a row, since a response may start the next request a frame later.
    private static final String WAIT_FOR_CALM = """
            const [element, done] = arguments;
            const clients = () => Object.values(window.Vaadin?.Flow?.clients ?? {});
            const busy = () => document.readyState !== 'complete' || clients().length === 0
                || clients().some(client => client.isActive())
                || (element && (element.busy || element.hasAttribute('aria-busy') || element.hasAttribute('loading')
                    || element.querySelector('.pagewise-progress')));
            const check = left => busy() ? setTimeout(done, 15, false)
                : left === 0 ? done(true) : requestAnimationFrame(() => check(left - 1));
            check(3);
            """;

    // Each click lands a few pixels from the one before, or two quick ones would make a double-click.
    private static final String PREPARE_CLICK = """
            arguments[0].scrollIntoView({block: 'nearest', inline: 'nearest'});
            return window.pagewiseClickShift = window.pagewiseClickShift > 0 ? -3 : 3;
            """;

    private final WebElement element;
    private final WebDriver driver;

    PagewiseElement(WebElement element, String tag) {
        this.element = requireNonNull(element, "element is null");
        WebElement inner = element;
        while (!(inner instanceof WrapsDriver) && inner instanceof WrapsElement wrapper) {
            inner = wrapper.getWrappedElement();
        }
        if (!(inner instanceof WrapsDriver wrapsDriver)) {
            throw new IllegalArgumentException("The element does not know its driver: "
                    + element.getClass().getName());
        }
        driver = wrapsDriver.getWrappedDriver();
        if (!tag.equals(element.getTagName())) {
            throw new IllegalArgumentException(
                    "Expected a <" + tag + ">, but the element is a <" + element.getTagName() + ">");
        }
    }

    /**
     * Waits until the page has loaded and no request to the server is under way.
     *
     * @throws org.openqa.selenium.TimeoutException after 30 seconds
     */
    public static void waitForVaadin(WebDriver driver) {
        waitForCalm(driver, null);
    }

    /** Waits for Vaadin, and for rows that this component is loading in the background. */
    public void waitUntilLoaded() {
        waitForCalm(driver, element);
    }

    @Override
    public WebElement getWrappedElement() {
        return element;
    }

    /** Runs a script, in which {@code element} is this element and {@code args} the arguments. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    <R> R query(String script, Object... arguments) {
        waitUntilLoaded();
        // Flat, because WebKit's driver does not pass elements that lie in a list.
        Object[] all = Stream.concat(Stream.of(element), Stream.of(arguments)).toArray();
        return (R) requireNonNull(
                ((JavascriptExecutor) driver).executeScript("const [element, ...args] = arguments;" + script, all),
                () -> "Nothing found in the <" + element.getTagName() + "> for " + List.of(arguments));
    }

    int queryInt(String script, Object... arguments) {
        return this.<Number>query(script, arguments).intValue();
    }

    List<Integer> queryInts(String script) {
        return this.<List<Number>>query(script).stream().map(Number::intValue).toList();
    }

    void execute(String script, Object... arguments) {
        query(script + "; return true", arguments);
        waitUntilLoaded();
    }

    WebElement find(String selector) {
        waitUntilLoaded();
        return element.findElement(By.cssSelector(selector));
    }

    /** Waits for an element that shows anywhere on the page, as what is in a dialog or a popover does. */
    WebElement await(String selector, String text) {
        return waitFor("""
    const [selector, text] = args;
    return !document.querySelector('[opening], [closing]') && [...document.querySelectorAll(selector)]
        .findLast(found => found.getClientRects().length > 0 && (!text || found.textContent.trim() === text));
    """, selector, text);
    }

    /** Runs a script until it gives something other than false or nothing. */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    <R> R waitFor(String script, Object... arguments) {
        Instant deadline = Instant.now().plus(TIMEOUT);
        while (true) {
            R result = query("return (() => {" + script + "})() || false", arguments);
            if (!Boolean.FALSE.equals(result)) {
                return result;
            }
            if (Instant.now().isAfter(deadline)) {
                throw new org.openqa.selenium.TimeoutException(
                        "Nothing came of the <" + element.getTagName() + "> for " + List.of(arguments));
            }
        }
    }

    void click(WebElement target, Keys... modifiers) {
        Number shift = (Number) requireNonNull(((JavascriptExecutor) driver).executeScript(PREPARE_CLICK, target));
        Actions actions = new Actions(driver, Duration.ZERO);
        Stream.of(modifiers).forEach(actions::keyDown);
        actions.moveToElement(target, shift.intValue(), 0).click();
        Stream.of(modifiers).forEach(actions::keyUp);
        actions.perform();
        waitUntilLoaded();
    }

    private static void waitForCalm(WebDriver driver, @Nullable WebElement element) {
        Instant deadline = Instant.now().plus(TIMEOUT);
        while (!Boolean.TRUE.equals(((JavascriptExecutor) driver).executeAsyncScript(WAIT_FOR_CALM, element))) {
            if (Instant.now().isAfter(deadline)) {
                throw new org.openqa.selenium.TimeoutException(
                        "Vaadin was still busy after " + TIMEOUT.toSeconds() + " s");
            }
        }
    }
}
