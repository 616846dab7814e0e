package org.vaadin.addons.pagewise.internal.aggregate;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.filter.FilterModel;
import org.vaadin.addons.pagewise.internal.filter.Values;
import org.vaadin.addons.pagewise.internal.grid.FooterTotals;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/** The aggregates in one column's footer, a line each. */
@StyleSheet("context://pagewise/pagewise.css")
public final class Footer extends Div implements LocaleChangeObserver, FooterTotals {
    private static final int DECIMALS_OF_AN_AVERAGE = 2;
    private static final int MOST_DECIMALS = 10;

    private final RowLoader<?> loader;
    private final List<ShownLine> lines = new ArrayList<>();

    Footer(RowLoader<?> loader) {
        this.loader = loader;
        addClassName("pagewise-aggregates");
    }

    void addLine(AggregateModel<?> model, Formula formula, @Nullable SerializableFunction<Object, String> text) {
        lines.add(new ShownLine(model, formula, text));
    }

    @Override
    public void localeChange(LocaleChangeEvent event) {
        loader.schedule();
    }

    @Override
    public List<FooterTotals.Line> freeze(@Nullable Object exportedWhole) {
        Texts texts = Texts.of(loader.owner, List.of());
        return lines.stream()
                .<FooterTotals.Line>map(line -> new ExportedTotal(
                        line.formula,
                        texts.get(line.name()),
                        line::exported,
                        line.model,
                        exportedWhole == loader.owner ? line.model.backEnd() : null))
                .toList();
    }

    void draw() {
        Texts texts = Texts.of(loader.owner, List.of());
        lines.forEach(line -> line.draw(texts));
    }

    private final class ShownLine implements Serializable {
        private final AggregateModel<?> model;
        private final Formula formula;
        private final @Nullable SerializableFunction<Object, String> ownText;
        private final Element element = new Element("div");

        ShownLine(AggregateModel<?> model, Formula formula, @Nullable SerializableFunction<Object, String> ownText) {
            this.model = model;
            this.formula = formula;
            this.ownText = ownText;
            getElement()
                    .appendChild(element.setAttribute(
                            "data-aggregate", formula.kind().name().toLowerCase(Locale.ROOT)));
        }

        void draw(Texts texts) {
            boolean known = model.isUpToDate();
            if (model.isCatchingUp() && !element.getText().isEmpty()) {
                Elements.setAttribute(element, "aria-busy", "true");
                return;
            }
            Optional<Object> value = known ? model.valueNow(formula) : Optional.empty();
            String shown = !known
                    ? (model.hasFailed() ? texts.get(PagewiseI18n.Key.AGGREGATE_FAILED) : "…")
                    : value.map(found -> format(found, texts.getLocale())).orElse("–");
            String text = ownText == null
                    ? texts.get(name()).replace("{0}", shown)
                    : value.map(ownText).orElse(shown);
            Elements.setText(element, text);
            // A narrow column cuts it off.
            Elements.setAttribute(element, "title", text);
            Elements.setAttribute(element, "aria-busy", known || model.hasFailed() ? null : "true");
        }

        private PagewiseI18n.Key name() {
            return switch (formula.kind()) {
                case SUM -> PagewiseI18n.Key.AGGREGATE_SUM;
                case AVERAGE -> PagewiseI18n.Key.AGGREGATE_AVERAGE;
                case MIN -> PagewiseI18n.Key.AGGREGATE_MIN;
                case MAX -> PagewiseI18n.Key.AGGREGATE_MAX;
            };
        }

        /** The application's own text may be in another unit than the value, so it is that text which is exported. */
        private Object exported(Object value) {
            if (ownText != null) {
                return ownText.apply(value);
            }
            return value instanceof Number number ? rounded(number) : value;
        }

        private BigDecimal rounded(Number number) {
            BigDecimal exact = Values.decimal(number);
            int decimals = formula.kind() == Formula.Kind.AVERAGE
                    ? Math.max(DECIMALS_OF_AN_AVERAGE, exact.scale() - exact.precision() + DECIMALS_OF_AN_AVERAGE)
                    : exact.scale();
            return exact.setScale(Math.max(0, Math.min(MOST_DECIMALS, decimals)), RoundingMode.HALF_UP);
        }

        private String format(Object value, Locale locale) {
            if (value instanceof Number number) {
                BigDecimal rounded = rounded(number);
                NumberFormat format = NumberFormat.getNumberInstance(locale);
                format.setMinimumFractionDigits(rounded.scale());
                format.setMaximumFractionDigits(rounded.scale());
                return format.format(rounded);
            }
            Object plain = Values.comparable(value);
            DateTimeFormatter format = plain instanceof LocalDate
                    ? DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                    : plain instanceof LocalTime
                            ? DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT)
                            : DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT);
            return format.withLocale(locale)
                    .format(
                            plain instanceof Instant instant
                                    ? instant.atZone(FilterModel.zoneOf(loader.owner))
                                    : (Temporal) plain);
        }
    }
}
