package org.vaadin.addons.pagewise.scope;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.pairing.PagerPairing;
import org.vaadin.addons.pagewise.model.Pagination;

/**
 * Internal, not API: matches the controls of one UI with its grids and lists.
 *
 * @deprecated Extend {@code PaginationPart}, or use {@link Paginations}.
 * @hidden
 */
@Deprecated(since = "1.2")
public final class Pairing implements Serializable {
    private final PagerPairing pairing;

    private Pairing(UI ui) {
        pairing = PagerPairing.of(ui);
    }

    /** Controls, as pairing sees them. */
    public interface Follower extends HasElement {
        /** Returns the pagination that was given by reference, if any. */
        Optional<Pagination> getReference();

        /** Returns the id to pair by, if any. */
        Optional<String> getPartnerId();

        /** Takes the partner, or why there is none: an ambiguity, or else a hint for the log. */
        void pair(@Nullable Pagination partner, @Nullable String ambiguity, String hint);
    }

    /** Returns the pairing of a UI. */
    public static Pairing of(UI ui) {
        if (ComponentUtil.getData(ui, Pairing.class) == null) {
            ComponentUtil.setData(ui, Pairing.class, new Pairing(ui));
        }
        return ComponentUtil.getData(ui, Pairing.class);
    }

    /** Offers a grid or list to controls whenever it is attached. */
    public static <C extends Component & HasPagination> void offer(C owner) {
        PagerPairing.offer(owner);
    }

    /** Adds attached controls, or has them paired again. */
    public void follow(Follower follower) {
        pairing.follow(inward(follower));
    }

    /** Removes detached controls. */
    public void unfollow(Follower follower) {
        pairing.unfollow(inward(follower));
    }

    /** Returns the attached controls in attach order. */
    public List<Follower> getFollowers() {
        return pairing.getFollowers().stream()
                .map(follower -> follower instanceof Inward own ? own.target : new Outward(follower))
                .toList();
    }

    /** Pairs now, if anything changed. */
    public void settle() {
        pairing.settle();
    }

    private PagerPairing.Follower inward(Follower follower) {
        return follower instanceof Outward own
                ? own.target
                : pairing.getFollowers().stream()
                        .filter(known -> known instanceof Inward own && own.target.equals(follower))
                        .findFirst()
                        .orElseGet(() -> new Inward(follower));
    }

    private static final class Inward implements PagerPairing.Follower {
        private final Follower target;

        Inward(Follower target) {
            this.target = target;
        }

        @Override
        public Element getElement() {
            return target.getElement();
        }

        @Override
        public Optional<Pagination> getReference() {
            return target.getReference();
        }

        @Override
        public Optional<String> getPartnerId() {
            return target.getPartnerId();
        }

        @Override
        public void pair(@Nullable Pagination partner, @Nullable String ambiguity, String hint) {
            target.pair(partner, ambiguity, hint);
        }
    }

    private static final class Outward implements Follower {
        private final PagerPairing.Follower target;

        Outward(PagerPairing.Follower target) {
            this.target = target;
        }

        @Override
        public Element getElement() {
            return target.getElement();
        }

        @Override
        public Optional<Pagination> getReference() {
            return target.getReference();
        }

        @Override
        public Optional<String> getPartnerId() {
            return target.getPartnerId();
        }

        @Override
        public void pair(@Nullable Pagination partner, @Nullable String ambiguity, String hint) {
            target.pair(partner, ambiguity, hint);
        }
    }
}
