package org.vaadin.addons.pagewise.bulk;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.ValidationException;
import com.vaadin.flow.data.binder.ValidationResult;
import com.vaadin.flow.data.binder.Validator;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/**
 * What a {@link BulkAction} asks for in its dialog, such as the new status. The run starts only once the input is valid.
 * A form belongs to one action.
 *
 * @param <P> what the action gets
 */
public final class BulkForm<P> implements Serializable {
    private final Component content;
    private final Input<?, P> input;

    private BulkForm(Component content, Input<?, P> input) {
        this.content = content;
        this.input = input;
    }

    /** Asks for one value, which must not be empty. Each dialog opens with the value that the field has now. */
    public static <V, F extends Component & HasValue<?, V>> BulkForm<V> of(F field) {
        return of(field, Validator.alwaysPass());
    }

    /** Asks for one value, which must not be empty and must pass a validator. */
    public static <V, F extends Component & HasValue<?, V>> BulkForm<V> of(F field, Validator<? super V> validator) {
        V initial = requireNonNull(field, "field is null").getValue();
        Binder<AtomicReference<V>> binder = new Binder<>();
        binder.forField(field)
                .asRequired(context -> Texts.of(field, List.of()).get(PagewiseI18n.Key.BULK_REQUIRED))
                .withValidator(requireNonNull(validator, "validator is null"))
                .bind(AtomicReference::get, AtomicReference::set);
        return new BulkForm<>(
                field,
                new Input<AtomicReference<V>, V>(binder, () -> new AtomicReference<>(initial), AtomicReference::get));
    }

    /**
     * Asks for several values, through a binder.
     *
     * @param content holds the bound fields
     * @param newBean gives a bean with the values to start from; the action gets another, with the user's
     */
    public static <P> BulkForm<P> of(Component content, Binder<P> binder, SerializableSupplier<P> newBean) {
        return new BulkForm<>(
                requireNonNull(content, "content is null"),
                new Input<P, P>(
                        requireNonNull(binder, "binder is null"),
                        requireNonNull(newBean, "newBean is null"),
                        bean -> bean));
    }

    Component content() {
        return content;
    }

    void reset() {
        input.reset();
    }

    /** Returns the input if it is valid. Fields show their own errors, and those of the whole go to {@code showError}. */
    Optional<P> read(Consumer<String> showError) {
        return input.read(showError);
    }

    private static final class Input<B, P> implements Serializable {
        private final Binder<B> binder;
        private final SerializableSupplier<B> newBean;
        private final SerializableFunction<B, P> toParameter;

        Input(Binder<B> binder, SerializableSupplier<B> newBean, SerializableFunction<B, P> toParameter) {
            this.binder = binder;
            this.newBean = newBean;
            this.toParameter = toParameter;
        }

        void reset() {
            binder.readBean(newBean.get());
        }

        Optional<P> read(Consumer<String> showError) {
            B bean = newBean.get();
            try {
                binder.writeBean(bean);
                showError.accept("");
                return Optional.of(toParameter.apply(bean));
            } catch (ValidationException invalid) {
                showError.accept(
                        binder.getStatusLabel().isPresent()
                                ? ""
                                : invalid.getBeanValidationErrors().stream()
                                        .map(ValidationResult::getErrorMessage)
                                        .collect(Collectors.joining(" ")));
                return Optional.empty();
            }
        }
    }
}
