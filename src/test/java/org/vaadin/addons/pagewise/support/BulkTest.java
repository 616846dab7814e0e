package org.vaadin.addons.pagewise.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.dom.Element;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.bulk.BulkAction;
import org.vaadin.addons.pagewise.bulk.BulkFinishedEvent;

/** Drives a bulk action as a browser does, with its tasks on threads of their own. */
public abstract class BulkTest extends UiTest {
    protected final List<Runnable> tasks = new CopyOnWriteArrayList<>();
    protected final List<BulkFinishedEvent> finished = new CopyOnWriteArrayList<>();

    protected <T> BulkAction<T> offer(BulkAction<T> action) {
        action.addFinishedListener(finished::add);
        show(action);
        return action;
    }

    /** Clicks the action, and waits for its question or its error. */
    protected void open(BulkAction<?> action) {
        respond();
        action.click();
        settle();
    }

    protected void press(String button) {
        button(button).click();
        settle();
    }

    protected void settle() {
        respond();
        for (int rounds = 0; !tasks.isEmpty(); rounds++) {
            assertThat(rounds).as("rounds").isLessThan(50);
            onWorker(tasks.remove(0));
            followUp();
        }
    }

    protected static void onWorker(Runnable task) {
        FutureTask<?> future = new FutureTask<>(task, null);
        new Thread(future).start();
        try {
            future.get(60, TimeUnit.SECONDS);
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException thrown
                    ? thrown
                    : new IllegalStateException(failure.getCause());
        } catch (InterruptedException | TimeoutException e) {
            throw new IllegalStateException(e);
        }
    }

    protected Button button(String name) {
        return (Button) inDialog("data-bulk-" + name, "").get(0).getComponent().orElseThrow();
    }

    protected String message() {
        return inDialog("data-bulk-message", "").get(0).getText();
    }

    /** Returns the heading and the lines of a list in the dialog. */
    protected List<String> list(String name) {
        return inDialog("data-bulk-list", name).stream()
                .flatMap(UiTest::descendants)
                .filter(element -> element.getTag().matches("p|li"))
                .map(Element::getTextRecursively)
                .toList();
    }

    protected Optional<Dialog> dialog() {
        return ui.getChildren()
                .filter(Dialog.class::isInstance)
                .map(Dialog.class::cast)
                .filter(Dialog::isOpened)
                .findFirst();
    }

    private List<Element> inDialog(String attribute, String value) {
        Dialog dialog = dialog().orElseThrow();
        return Stream.concat(
                        find(dialog, attribute, value).stream(),
                        descendants(dialog.getFooter().getElement()).filter(element -> element.hasAttribute(attribute)))
                .toList();
    }
}
