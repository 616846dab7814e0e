package org.vaadin.addons.pagewise.spring;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.data.LoadOptions;
import org.vaadin.addons.pagewise.data.PagedSource;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.filter.Translation;
import org.vaadin.addons.pagewise.internal.source.jpa.FilterSpecification;
import org.vaadin.addons.pagewise.internal.source.jpa.JpaBackEnd;
import org.vaadin.addons.pagewise.internal.source.springdata.PageableReader;
import org.vaadin.addons.pagewise.internal.source.springdata.RepositoryMethod;
import org.vaadin.addons.pagewise.internal.source.springdata.WindowBackEnd;

/**
 * One-line data sources over Spring Data. Those that take a bean remember it by name, so they survive session
 * serialization although the bean itself cannot be serialized. The entity's id ends every sort and identifies the items.
 *
 * <pre>{@code
 * var filter = grid.setItemsWithFilter(SpringSources.keyset(repository));
 * filter.setFilter((order, query, builder) -> builder.equal(order.get("product"), "Desk"));
 * }</pre>
 *
 * @see JdbcSource
 */
public final class SpringSources {
    private SpringSources() {}

    /**
     * Pages through a method that returns a {@link Page}, or a {@link Slice} for an unknown total. If the items have no
     * id that can be found, a warning says so once.
     */
    public static <T> PagedSource<T, Void> pages(SerializableFunction<Pageable, ? extends Slice<T>> method) {
        requireNonNull(method, "method is null");
        return new PageableReader<T, Void>(
                        RepositoryMethod.of(null, method), null, (filter, pageable) -> method.apply(pageable))
                .toSource();
    }

    /** Pages through a bean's method, as in {@code pages(repository, OrderRepository::findAll)}. */
    public static <B, T> PagedSource<T, Void> pages(
            B bean, SerializableBiFunction<B, Pageable, ? extends Slice<T>> method) {
        requireNonNull(method, "method is null");
        SerializableSupplier<B> reference = bean(bean);
        return new PageableReader<T, Void>(
                        RepositoryMethod.of(bean, method),
                        null,
                        (filter, pageable) -> method.apply(reference.get(), pageable))
                .toSource();
    }

    /**
     * Pages through a bean's method that takes a filter, as in {@code pages(repository,
     * OrderRepository::findByCustomerContaining, "")}.
     *
     * @param noFilter what the method gets while no filter is set
     */
    public static <B, F, T> PagedSource<T, F> pages(B bean, PageMethod<B, F, T> method, @Nullable F noFilter) {
        requireNonNull(method, "method is null");
        SerializableSupplier<B> reference = bean(bean);
        return new PageableReader<T, F>(
                        RepositoryMethod.of(bean, method),
                        noFilter,
                        (filter, pageable) -> method.find(reference.get(), filter, pageable))
                .toSource();
    }

    /**
     * Pages through a bean's method that returns a {@link Window}, as in {@code windows(repository,
     * OrderRepository::findByCustomerContaining, "")}. A neighbouring page is read by keyset if no sort property can be
     * null, and any other by offset. The total is unknown unless you add {@link KeysetSource#withCount}.
     *
     * @param noFilter what the method gets while no filter is set
     * @throws IllegalArgumentException if the id of the items cannot be found
     */
    public static <B, F, T> KeysetSource<T, F> windows(B bean, WindowMethod<B, F, T> method, @Nullable F noFilter) {
        return WindowBackEnd.source(
                requireNonNull(bean, "bean is null"), requireNonNull(method, "method is null"), noFilter);
    }

    /**
     * Pages a JPA repository by keyset, filtered by a {@link Specification}, which means what it means to {@code
     * findAll}. Items can be sorted by any attribute or dotted path. Nulls sort as the largest value.
     *
     * @throws IllegalArgumentException if the entity has neither {@code @Id} nor {@code @EmbeddedId}, or the repository
     *     guards {@code findAll} but not {@code findBy}, through which this source reads
     */
    public static <T> KeysetSource<T, Specification<T>> keyset(JpaSpecificationExecutor<T> repository) {
        return keyset(repository, JpaBackEnd.entityOf(requireNonNull(repository, "repository is null")));
    }

    /**
     * Like {@link #keyset(JpaSpecificationExecutor)}, with an interface or record projection as the items. Sort
     * properties are still those of the entity.
     *
     * @throws IllegalArgumentException if the projection lacks the entity's id
     */
    public static <E, T> KeysetSource<T, Specification<E>> keyset(
            JpaSpecificationExecutor<E> repository, Class<T> projection) {
        return JpaBackEnd.source(
                requireNonNull(repository, "repository is null"), requireNonNull(projection, "projection is null"));
    }

    /**
     * Returns a filter as a Specification, for a query of your own. {@link #keyset} needs none. Days are those of the
     * server's time zone, unless the filter comes from {@link Filtering#getCondition()}.
     *
     * @throws IllegalArgumentException if a key is no property of the entity, or a value does not fit its property
     */
    public static <E> Specification<E> toSpecification(RowFilter filter, Class<E> entity) {
        return FilterSpecification.of(Translation.of(filter, entity));
    }

    /** Returns a serializable reference to a singleton bean, for {@link LoadOptions#setExecutorSupplier} or your callbacks. */
    public static <B> SerializableSupplier<B> bean(B bean) {
        return new BeanReference<>(requireNonNull(bean, "bean is null"));
    }

    /** A method of a bean {@code B} that takes a filter and a {@link Pageable}. */
    @FunctionalInterface
    @NullUnmarked
    public interface PageMethod<B, F, T> extends Serializable {
        /** Returns a {@link Page}, or a {@link Slice} for an unknown total. */
        Slice<T> find(B bean, F filter, Pageable pageable);
    }

    /** A method of a bean {@code B} that takes a filter and scrolls. */
    @FunctionalInterface
    @NullUnmarked
    public interface WindowMethod<B, F, T> extends Serializable {
        /** Returns the items after a position. */
        Window<T> scroll(B bean, F filter, ScrollPosition position, Sort sort, Limit limit);
    }
}
