package org.vaadin.addons.pagewise.internal.filter.bar;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.List;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.filter.FilterLimits;
import org.vaadin.addons.pagewise.internal.filter.FilterModel;
import org.vaadin.addons.pagewise.internal.filter.Node;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;

/** Searches as the user pauses in typing. */
public final class SearchField extends TextField {
    private final FilterModel model;
    private RowFilter shown = RowFilter.all();
    private boolean refused;
    private boolean drawing;

    /** {@code redraw} is asked for when a text is refused or taken again. */
    public SearchField(FilterModel model, SerializableRunnable redraw) {
        this.model = model;
        addClassName("pagewise-filter-search");
        Span magnifier = new Span();
        magnifier.addClassName("pagewise-magnifier");
        setPrefixComponent(magnifier);
        setClearButtonVisible(true);
        setManualValidation(true);
        setValueChangeMode(ValueChangeMode.LAZY);
        addValueChangeListener(event -> {
            if (!drawing) {
                search();
                redraw.run();
            }
        });
        // The browser's change event comes with Enter, or when the field is left.
        getElement().addEventListener("change", event -> model.endTyping());
    }

    /** Takes the model's text, unless that is the one that is being typed. */
    public void draw(Wording wording) {
        RowFilter now = Chip.searchIn(model.value());
        if (!now.equals(shown)) {
            reset(now);
        }
        setVisible(model.hasSearch());
        setAriaLabel(wording.text(PagewiseI18n.Key.FILTER_SEARCH));
        setPlaceholder(wording.text(PagewiseI18n.Key.FILTER_SEARCH));
        Input.setError(this, refused ? wording.text(PagewiseI18n.Key.FILTER_TOO_LARGE) : null);
    }

    public void reset(RowFilter search) {
        shown = search;
        refused = false;
        drawing = true;
        setValue(search.equals(RowFilter.all()) ? "" : (String) Node.of(search).value());
        drawing = false;
    }

    private void search() {
        RowFilter typed;
        RowFilter value;
        try {
            FilterLimits.require(getValue().length(), FilterLimits.LENGTH, "characters in a text");
            typed = RowFilter.search(getValue());
            value = new Chip("", List.of(Chip.searchIn(model.value()))).replaceIn(model.value(), typed);
            model.resolve(value);
        } catch (FilterLimits.Exceeded tooMuch) {
            refused = true;
            return;
        }
        refused = false;
        shown = typed;
        model.set(value, FilterModel.Change.TYPED);
    }
}
