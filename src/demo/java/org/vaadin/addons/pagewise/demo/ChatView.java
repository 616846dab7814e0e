package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vaadin.addons.pagewise.list.VirtualRepeat;

/** A chat that follows new messages, and loads older ones at the top. */
@Route(value = "chat", layout = DemoLayout.class)
@PageTitle("Chat")
public class ChatView extends VerticalLayout {
    private static final int HISTORY = 1_000;
    private static final int BATCH = 25;

    private final List<Message> messages = new ArrayList<>(history(HISTORY - 2 * BATCH, HISTORY));
    private final VirtualRepeat<Message> chat = new VirtualRepeat<>();
    private final Button newMessages = new Button("New messages", event -> chat.scrollToEnd());

    public ChatView() {
        chat.setRenderer(ChatView::bubbleOf, (bubble, message) -> bubble.setText(message.text()));
        chat.setItems(messages);
        chat.setIdentifierProvider(Message::id);
        chat.setStickToEnd(true);
        chat.addScrolledToBeginningListener(0, event -> loadOlder());
        chat.addAtEndChangeListener(event -> newMessages.setVisible(newMessages.isVisible() && !event.isAtEnd()));
        chat.addClassNames("framed", "padded");
        chat.setHeight("60vh");
        chat.setMaxWidth("40rem");
        newMessages.setVisible(false);

        TextField text = new TextField();
        text.setAriaLabel("Message");
        Button send = new Button("Send", event -> {
            if (!text.getValue().isBlank()) {
                append(new Message(nextId(), text.getValue(), true));
                chat.scrollToEnd();
                text.clear();
            }
        });
        send.addClickShortcut(Key.ENTER).listenOn(text).resetFocusOnActiveElement();
        Button receive = new Button("Receive one", event -> {
            append(Message.numbered(nextId()));
            newMessages.setVisible(!chat.isAtEnd());
        });
        HorizontalLayout actions = new HorizontalLayout(text, send, receive, newMessages);
        actions.setWrap(true);
        add(new H2("A chat. Scroll to the top for older messages."), chat, actions);
    }

    private int nextId() {
        return messages.get(messages.size() - 1).id() + 1;
    }

    private void append(Message message) {
        messages.add(message);
        chat.refreshAll();
    }

    private void loadOlder() {
        int oldest = messages.get(0).id();
        if (messages.addAll(0, history(Math.max(0, oldest - BATCH), oldest))) {
            chat.refreshAll();
        }
    }

    private static List<Message> history(int from, int to) {
        return IntStream.range(from, to).mapToObj(Message::numbered).toList();
    }

    private static Div bubbleOf(Message message) {
        Div bubble = new Div(message.text());
        bubble.addClassNames("card", "bubble");
        bubble.setClassName("own", message.own());
        return bubble;
    }

    private record Message(int id, String text, boolean own) implements Serializable {
        static Message numbered(int id) {
            return new Message(id, "Message " + id + "." + " Is the oak bench ready yet?".repeat(id % 5), id % 3 == 0);
        }
    }
}
