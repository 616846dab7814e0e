package org.vaadin.addons.pagewise.internal.filter.url;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.filter.FilterField;
import org.vaadin.addons.pagewise.internal.filter.FilterLimits;
import org.vaadin.addons.pagewise.internal.filter.FilterModel;
import org.vaadin.addons.pagewise.internal.filter.Node;
import org.vaadin.addons.pagewise.internal.filter.Op;
import org.vaadin.addons.pagewise.internal.url.ParameterGroup;
import org.vaadin.addons.pagewise.internal.url.PlainValues;
import org.vaadin.addons.pagewise.internal.url.Spellings;

/**
 * A filter as {@code status=OPEN&total.gte=100&q=oak}. What has no such form goes into {@code filter}. Each key, the search
 * and that rest have a default of their own, and an empty parameter says that the user has removed it.
 */
public final class FilterParameters implements ParameterGroup {
    private static final Logger LOG = LoggerFactory.getLogger(FilterParameters.class);
    private static final String SEARCH = "q";
    private static final String REST = "filter";
    private static final String NOT = ".not";

    /** They hold no condition, but whoever types one must learn that it was not applied. */
    private static final List<String> LIKELY_GUESSES = List.of(".gt", ".lt", ".eq", ".ne", ".in");

    private final FilterModel model;
    private final String prefix;
    private @Nullable RowFilter initial;

    public FilterParameters(FilterModel model, String prefix) {
        this.model = model;
        this.prefix = prefix;
    }

    /** One parameter. Those with the same base share a default. */
    private record Slot(String base, String suffix, Op op) implements Serializable {}

    @Override
    public List<String> names() {
        return slots().stream().map(this::nameOf).toList();
    }

    @Override
    public Map<String, List<String>> texts() {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        Map<Slot, List<RowFilter>> parts = place(model.value());
        parts.forEach((slot, own) -> {
            if (!own.isEmpty()) {
                texts.put(
                        nameOf(slot),
                        own.stream().flatMap(part -> write(slot, part)).toList());
            } else if (slot.suffix().isEmpty() && partsOf(slot.base(), parts).isEmpty()) {
                texts.put(nameOf(slot), List.of(""));
            }
        });
        return texts;
    }

    @Override
    public Map<String, List<String>> textsInUrl() {
        Map<String, List<String>> all = texts();
        Map<Slot, List<RowFilter>> now = place(model.value());
        Map<Slot, List<RowFilter>> defaults = initial == null ? now : place(initial);
        Map<String, List<String>> texts = new LinkedHashMap<>();
        for (Slot slot : now.keySet()) {
            boolean atDefault = partsOf(slot.base(), now).equals(partsOf(slot.base(), defaults));
            texts.put(nameOf(slot), atDefault ? List.of() : all.getOrDefault(nameOf(slot), List.of()));
        }
        return texts;
    }

    @Override
    public void read(Function<String, List<String>> source, Consumer<String> onLeftOut) {
        if (initial == null) {
            initial = model.value();
        }
        Set<String> named = slots().stream()
                .filter(slot -> !source.apply(nameOf(slot)).isEmpty())
                .map(Slot::base)
                .collect(Collectors.toSet());
        Set<String> leftOut = new LinkedHashSet<>();
        List<RowFilter> parts = new ArrayList<>();
        place(initial).forEach((slot, defaults) -> {
            List<String> texts = source.apply(nameOf(slot)).stream()
                    .filter(text -> !text.isEmpty())
                    .toList();
            Runnable onBad = () -> leftOut.add(slot.base());
            attempt(
                    () -> {
                        List<RowFilter> more = named.contains(slot.base()) ? parse(slot, texts, onBad) : defaults;
                        if (!more.isEmpty()) {
                            model.resolve(RowFilter.and(Node.join(Op.AND, parts), Node.join(Op.AND, more)));
                            parts.addAll(more);
                        }
                        return parts;
                    },
                    onBad);
        });
        RowFilter value = Node.join(Op.AND, parts);
        // The URL is read again once the bad parts are gone from it, which must not take the notice away.
        if (!value.equals(model.value()) || !leftOut.isEmpty()) {
            model.set(value, FilterModel.Change.SET, List.copyOf(leftOut));
        }
        if (!model.hasBarOnShow()) {
            leftOut.forEach(onLeftOut);
        }
    }

    @Override
    public Registration listen(SerializableConsumer<Boolean> onValue, SerializableRunnable onTypingEnd) {
        return model.addListener(change -> {
            if (change == FilterModel.Change.TYPING_ENDED) {
                onTypingEnd.run();
            } else if (change != FilterModel.Change.LOOKS) {
                onValue.accept(change == FilterModel.Change.TYPED);
            }
        });
    }

    private String nameOf(Slot slot) {
        return prefix + slot.base() + slot.suffix();
    }

    private List<Slot> slots() {
        List<Slot> slots = new ArrayList<>();
        for (FilterField field : model.fields()) {
            slots.add(new Slot(field.key(), "", field.plainOp()));
            if (field.custom().isEmpty()) {
                slots.add(new Slot(field.key(), NOT, field.plainOp()));
            }
            Stream.of(Op.AT_LEAST, Op.AT_MOST, Op.WITHIN, Op.EMPTY)
                    .filter(op -> op == Op.EMPTY
                            ? field.custom().isEmpty()
                            : op == Op.WITHIN
                                    ? field.kind().hasDays()
                                    : field.kind().isOrdered())
                    .forEach(op -> slots.add(new Slot(field.key(), "." + op.word(), op)));
            LIKELY_GUESSES.forEach(guess -> slots.add(new Slot(field.key(), guess, Op.OR)));
        }
        if (model.hasSearch()) {
            slots.add(new Slot(SEARCH, "", Op.SEARCH));
        }
        slots.add(new Slot(REST, "", Op.AND));
        return slots;
    }

    /** Gives each condition the first free parameter that can hold it. The last one takes all that are left. */
    private Map<Slot, List<RowFilter>> place(RowFilter filter) {
        Map<Slot, List<RowFilter>> places = new LinkedHashMap<>();
        slots().forEach(slot -> places.put(slot, new ArrayList<>()));
        for (RowFilter part : Node.conjuncts(filter)) {
            places.entrySet().stream()
                    .filter(place -> place.getKey().op() == Op.AND
                            || (place.getValue().isEmpty() && holds(place.getKey(), part)))
                    .findFirst()
                    .orElseThrow()
                    .getValue()
                    .add(part);
        }
        return places;
    }

    private static Set<RowFilter> partsOf(String base, Map<Slot, List<RowFilter>> places) {
        return places.entrySet().stream()
                .filter(place -> place.getKey().base().equals(base))
                .flatMap(place -> place.getValue().stream())
                .collect(Collectors.toSet());
    }

    private static boolean holds(Slot slot, RowFilter part) {
        Node test = Node.withoutNot(part);
        if (test.op() != slot.op() || test.values().contains("")) {
            return false;
        }
        boolean signFits =
                test.op() == Op.EMPTY || Node.isNot(part) == slot.suffix().equals(NOT);
        return signFits
                && (test.op() == Op.SEARCH
                        ? test.searchKeys().isEmpty()
                        : test.key().equals(slot.base()));
    }

    private Stream<String> write(Slot slot, RowFilter part) {
        List<Object> values = Node.withoutNot(part).values();
        return switch (slot.op()) {
            case AND -> Stream.of(FilterExpression.format(part, model));
            case SEARCH -> Stream.of((String) values.get(0));
            case EMPTY -> Stream.of(String.valueOf(!Node.isNot(part)));
            default -> values.stream().map(model.field(slot.base())::format);
        };
    }

    /** A bad value among several is left out, and the others stay. */
    private List<RowFilter> parse(Slot slot, List<String> texts, Runnable onBad) {
        FilterLimits.require(
                texts.size(), slot.op() == Op.ONE_OF ? FilterLimits.VALUES : FilterLimits.CONDITIONS, "values");
        List<RowFilter> each = new ArrayList<>();
        for (String text : texts) {
            List<RowFilter> found = slot.op() == Op.ONE_OF
                    ? Spellings.readSeveral(text, part -> attempt(() -> parse(slot, part), () -> {}))
                    : attempt(() -> parse(slot, text), () -> {}).stream().toList();
            if (found.isEmpty()) {
                onBad.run();
            }
            each.addAll(found);
        }
        List<RowFilter> parts = slot.op() != Op.ONE_OF || each.isEmpty()
                ? each
                : List.of(RowFilter.oneOf(
                        slot.base(),
                        each.stream().map(one -> Node.of(one).value()).toList()));
        return slot.suffix().equals(NOT) ? parts.stream().map(RowFilter::not).toList() : parts;
    }

    private RowFilter parse(Slot slot, String text) {
        return switch (slot.op()) {
            case AND ->
                Spellings.read(text, form -> FilterExpression.parse(form, model))
                        .orElseThrow();
            case OR -> throw new IllegalArgumentException("There is no parameter " + nameOf(slot));
            case SEARCH -> {
                FilterLimits.require(text.length(), FilterLimits.LENGTH, "characters");
                yield RowFilter.search(text);
            }
            case EMPTY ->
                Spellings.read(text, PlainValues::truth).orElseThrow()
                        ? RowFilter.empty(slot.base())
                        : RowFilter.not(RowFilter.empty(slot.base()));
            default ->
                Node.leaf(
                                slot.op(),
                                slot.base(),
                                List.of(model.field(slot.base()).parse(slot.op(), text)))
                        .toFilter();
        };
    }

    /** An application's own parser may throw anything. */
    private static <R> Optional<R> attempt(Supplier<R> step, Runnable onBad) {
        try {
            return Optional.of(step.get());
        } catch (RuntimeException bad) {
            LOG.debug("A filter from a URL or a saved state is left out", bad);
            onBad.run();
            return Optional.empty();
        }
    }
}
