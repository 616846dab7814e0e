package org.vaadin.addons.pagewise.internal.vaadin;

import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.internal.StateTree;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Runs a task once just before the response, however often it is requested. */
public final class ResponseTask implements Serializable {
    private final Element owner;
    private final SerializableRunnable task;
    private @Nullable StateTree scheduledOn;

    /** Creates a task that runs only while its owner is attached. */
    public ResponseTask(Element owner, SerializableRunnable task) {
        this.owner = owner;
        this.task = task;
    }

    /** Schedules the task. Does nothing while the owner is detached, so request it again on attach. */
    public void request() {
        if (owner.getNode().isAttached()
                && owner.getNode().getOwner() instanceof StateTree tree
                && tree != scheduledOn) {
            scheduledOn = tree;
            // On the root, because a task on the owner's node is dropped when that is detached.
            tree.beforeClientResponse(tree.getRootNode(), context -> run(tree));
        }
    }

    private void run(StateTree tree) {
        if (scheduledOn == tree) {
            scheduledOn = null;
            if (owner.getNode().isAttached()) {
                task.run();
            }
        }
    }
}
