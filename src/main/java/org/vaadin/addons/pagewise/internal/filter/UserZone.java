package org.vaadin.addons.pagewise.internal.filter;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableRunnable;
import java.time.ZoneId;
import java.util.Optional;

/** The time zone of the user's browser, which is asked once for each session. */
public final class UserZone {
    private static final String ATTRIBUTE = UserZone.class.getName();

    private UserZone() {}

    public static Optional<ZoneId> known(Component owner) {
        return owner.getUI()
                .or(() -> Optional.ofNullable(UI.getCurrent()))
                .map(UI::getSession)
                .map(session -> (ZoneId) session.getAttribute(ATTRIBUTE));
    }

    /** A zone that Java does not know is ignored. */
    public static void ask(Component owner, SerializableRunnable onAnswer) {
        owner.getElement()
                .executeJs("return Intl.DateTimeFormat().resolvedOptions().timeZone ?? ''")
                .then(String.class, id -> {
                    if (ZoneId.getAvailableZoneIds().contains(id)) {
                        owner.getUI().ifPresent(ui -> ui.getSession().setAttribute(ATTRIBUTE, ZoneId.of(id)));
                        onAnswer.run();
                    }
                });
    }
}
