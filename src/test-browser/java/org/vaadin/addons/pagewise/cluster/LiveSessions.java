package org.vaadin.addons.pagewise.cluster;

import com.vaadin.flow.server.VaadinSession;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import org.springframework.session.Session;
import org.springframework.session.SessionRepository;

/** Keeps Vaadin's session and its lock in this node's memory, and stores them with every request. */
public class LiveSessions implements SessionRepository<Session> {
    /** The attribute that says which copy in memory was stored last. */
    private static final String STAMP = "live-sessions.stamp";

    private final SessionRepository<Session> store;
    private final Map<String, Copy> copies = new ConcurrentHashMap<>();

    @SuppressWarnings("unchecked") // The store only ever gets its own sessions back.
    public LiveSessions(SessionRepository<? extends Session> store) {
        this.store = (SessionRepository<Session>) store;
    }

    @Override
    public Session createSession() {
        copies.values().removeIf(copy -> copy.expiry.isBefore(Instant.now()));
        return store.createSession();
    }

    @Override
    public Session findById(String id) {
        Session session = store.findById(id);
        if (session != null) {
            Copy copy = copyOf(session);
            for (String name : vaadinsAttributes(session)) {
                // Setting an attribute also marks it to be stored.
                session.setAttribute(name, copy.attributes.computeIfAbsent(name, session::getAttribute));
            }
        }
        return session;
    }

    @Override
    public void save(Session session) {
        Copy copy = copyOf(session);
        vaadinsAttributes(session).forEach(name -> copy.attributes.put(name, session.getAttribute(name)));
        List<Lock> locks = copy.attributes.values().stream()
                .filter(Lock.class::isInstance)
                .map(Lock.class::cast)
                .toList();
        locks.forEach(Lock::lock);
        try {
            store.save(session);
        } finally {
            locks.forEach(Lock::unlock);
        }
    }

    @Override
    public void deleteById(String id) {
        store.deleteById(id);
        copies.remove(id);
    }

    /** Returns this node's copy, or an empty one if another node has had the session since. */
    private Copy copyOf(Session session) {
        UUID stored = session.getAttribute(STAMP);
        Copy copy = copies.compute(
                session.getId(), (id, kept) -> kept != null && kept.continues(stored) ? kept : new Copy(stored));
        copy.expiry = Instant.now().plus(session.getMaxInactiveInterval());
        if (!copy.stamp.equals(stored)) {
            session.setAttribute(STAMP, copy.stamp);
        }
        return copy;
    }

    private static List<String> vaadinsAttributes(Session session) {
        return session.getAttributeNames().stream()
                .filter(name -> name.startsWith(VaadinSession.class.getName()) || name.endsWith(".lock"))
                .toList();
    }

    private static class Copy {
        final UUID stamp = UUID.randomUUID();
        final UUID madeFrom;
        final Map<String, Object> attributes = new ConcurrentHashMap<>();
        volatile Instant expiry = Instant.MAX;

        Copy(UUID madeFrom) {
            this.madeFrom = madeFrom;
        }

        boolean continues(UUID stored) {
            return stamp.equals(stored) || Objects.equals(madeFrom, stored);
        }
    }
}
