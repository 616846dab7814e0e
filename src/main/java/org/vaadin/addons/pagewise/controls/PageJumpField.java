package org.vaadin.addons.pagewise.controls;

import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.NativeLabel;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import java.util.OptionalInt;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.pager.PageNumbers;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/** A field that goes to the page typed into it. It takes digits of any script, and the locale's grouping. */
@Tag("pagewise-jump")
public class PageJumpField extends PaginationPart {
    private final NativeLabel label = new NativeLabel();
    private final TextField field = new TextField();

    {
        field.setManualValidation(true);
        field.setAutocomplete(Autocomplete.OFF);
        field.addAttachListener(event -> field.getElement().executeJs("Pagewise.useNumericKeyboard(this)"));
        field.addValueChangeListener(event -> {
            if (event.isFromClient()) {
                jump(event.getValue());
            }
        });
        label.getElement().addEventListener("click", event -> field.focus());
        getElement().appendChild(label.getElement(), field.getElement());
    }

    /** Creates a field that finds its partner by itself. */
    public PageJumpField() {}

    /** Creates a field for the grid or list with a pagination id. */
    public PageJumpField(String paginationId) {
        super(paginationId);
    }

    /** Creates a field for a pagination. */
    public PageJumpField(Pagination pagination) {
        super(pagination);
    }

    @Override
    protected void draw(Pagination pagination, Texts texts) {
        String name = texts.get(PagewiseI18n.Key.JUMP);
        Elements.setText(label.getElement(), name);
        field.setAriaLabel(name);
        // It shows only where the label has no room.
        field.setPlaceholder(name);
        field.setErrorMessage(texts.get(PagewiseI18n.Key.JUMP_INVALID));
    }

    private void jump(String typed) {
        OptionalInt page = PageNumbers.parseTyped(typed, texts().getLocale());
        field.setInvalid(page.isEmpty() && !typed.isBlank());
        if (page.isPresent()) {
            field.clear();
            act(pagination -> pagination.setCurrentPage(page.getAsInt(), true));
        }
    }
}
