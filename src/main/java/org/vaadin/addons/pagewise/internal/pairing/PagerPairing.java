package org.vaadin.addons.pagewise.internal.pairing;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ErrorEvent;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.paging.PageState;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.HasPagination;
import org.vaadin.addons.pagewise.scope.Multiton;
import org.vaadin.addons.pagewise.scope.PagewiseDefaults;

/** Matches the controls of one UI with its grids and lists, once per request that changed any. */
public final class PagerPairing implements Serializable {
    private static final String ID_KEY = PagerPairing.class.getName() + ".id";

    private final List<HasPagination> owners = new ArrayList<>();
    private final List<Follower> followers = new ArrayList<>();
    private final Multiton<HasPagination, Pagination> paginations = new Multiton<>(
            HasPagination::getPagination,
            (pagination, changed) -> pagination.addStateChangeListener(any -> changed.run()));
    private final Multiton<String, List<HasPagination>> ownersById = new Multiton<>(id -> new ArrayList<>());
    private final Set<String> reported = new HashSet<>();
    private final UI ui;
    private final ResponseTask settling;
    private boolean unsettled;

    private PagerPairing(UI ui) {
        this.ui = ui;
        settling = new ResponseTask(ui.getElement(), this::settle);
    }

    /** Controls, as pairing sees them. */
    public interface Follower extends HasElement {
        /** Returns the pagination that was given by reference, if any. */
        Optional<Pagination> getReference();

        Optional<String> getPartnerId();

        /** Takes the partner, or why there is none: an ambiguity, or else a hint for the log. */
        void pair(@Nullable Pagination partner, @Nullable String ambiguity, String hint);
    }

    public static PagerPairing of(UI ui) {
        PagerPairing pairing = ComponentUtil.getData(ui, PagerPairing.class);
        if (pairing == null) {
            pairing = new PagerPairing(ui);
            ComponentUtil.setData(ui, PagerPairing.class, pairing);
        }
        return pairing;
    }

    /** Gives a new grid or list the default page size, and offers it to controls whenever it is attached. */
    public static <C extends Component & HasPagination> void offer(C owner) {
        PageState pages = PageState.of(owner.getPagination());
        pages.setDefaultSize(PagewiseDefaults.inForce(owner).getItemsPerPage());
        owner.addAttachListener(event -> {
            pages.setDefaultSize(PagewiseDefaults.inForce(owner).getItemsPerPage());
            of(event.getUI()).add(owner);
        });
        owner.addDetachListener(event -> of(event.getUI()).remove(owner));
    }

    public static Optional<String> getId(HasPagination owner) {
        return Optional.ofNullable((String) ComponentUtil.getData((Component) owner, ID_KEY));
    }

    public static void setId(HasPagination owner, String id) {
        Optional<PagerPairing> pairing =
                ((Component) owner).getUI().map(PagerPairing::of).filter(it -> it.owners.contains(owner));
        pairing.ifPresent(it -> it.unlist(owner));
        ComponentUtil.setData((Component) owner, ID_KEY, id);
        pairing.ifPresent(it -> it.list(owner));
    }

    /** Adds attached controls, or has them paired again. */
    public void follow(Follower follower) {
        if (!followers.contains(follower)) {
            followers.add(follower);
        }
        unsettle();
    }

    public void unfollow(Follower follower) {
        followers.remove(follower);
    }

    /** Returns the attached controls in attach order. */
    public List<Follower> getFollowers() {
        return List.copyOf(followers);
    }

    /** Pairs now, if anything changed. Waiting until here makes the order of attaching irrelevant. */
    public void settle() {
        if (!unsettled) {
            return;
        }
        unsettled = false;
        Set<String> problems = new LinkedHashSet<>();
        ownersById.keys().stream()
                .filter(id -> ownersById.get(id).size() > 1)
                .map(this::describeClash)
                .forEach(problems::add);
        Nearness nearness = new Nearness(owners);
        for (Follower follower : getFollowers()) {
            if (follower.getReference().isPresent()) {
                follower.pair(follower.getReference().get(), null, "");
                continue;
            }
            String id = follower.getPartnerId().orElse(null);
            List<HasPagination> found = id == null
                    ? nearness.nearestTo(follower.getElement())
                    : ownersById.find(id).orElse(List.of());
            String ambiguity = null;
            if (found.size() > 1) {
                ambiguity = id != null ? describeClash(id) : describeTie(found);
                problems.add(ambiguity);
            }
            follower.pair(
                    found.size() == 1 ? found.get(0).getPagination() : null,
                    ambiguity,
                    found.isEmpty() ? describeMiss(id) : "");
        }
        // Throwing would drop the rest of the response, rows included.
        reported.retainAll(problems);
        problems.stream()
                .filter(reported::add)
                .forEach(problem ->
                        ui.getSession().getErrorHandler().error(new ErrorEvent(new IllegalStateException(problem))));
    }

    public Multiton<HasPagination, Pagination> paginations() {
        return paginations;
    }

    private void add(HasPagination owner) {
        if (!owners.contains(owner)) {
            owners.add(owner);
            list(owner);
            paginations.get(owner);
        }
    }

    private void remove(HasPagination owner) {
        if (owners.remove(owner)) {
            unlist(owner);
            paginations.remove(owner);
        }
    }

    private void list(HasPagination owner) {
        owner.getPaginationId().ifPresent(id -> ownersById.get(id).add(owner));
        unsettle();
    }

    private void unlist(HasPagination owner) {
        owner.getPaginationId().ifPresent(id -> {
            ownersById.get(id).remove(owner);
            if (ownersById.get(id).isEmpty()) {
                ownersById.remove(id);
            }
        });
        unsettle();
    }

    private void unsettle() {
        unsettled = true;
        settling.request();
    }

    private String describeClash(String id) {
        return "The pagination id '" + id + "' is on " + ownersById.get(id).size()
                + " attached grids or lists. An id must be unique within a UI.";
    }

    private static String describeTie(List<HasPagination> found) {
        return "Pagination controls without an id are equally near to " + found.size() + " grids or lists. Put each"
                + " with its controls in a layout of their own, use setPaginationId, or pass getPagination().";
    }

    private String describeMiss(@Nullable String id) {
        return "Pagination controls are disabled: no attached grid or list has "
                + (id == null ? "been left without an id" : "the id '" + id + "'") + ". Known ids: "
                + ownersById.keys();
    }
}
