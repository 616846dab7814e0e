package org.vaadin.addons.pagewise.cluster;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import java.util.concurrent.CompletableFuture;

/** Nothing of Pagewise: a Grid that is filled by a thread, which starts in one request and ends in the next. */
public class PlainGridView extends Div {
    private static volatile CompletableFuture<String> answer;
    private static volatile CompletableFuture<Void> work;

    public PlainGridView() {
        Grid<String> grid = new Grid<>();
        grid.addColumn(text -> text);
        Button start = new Button("Start", event -> {
            UI ui = UI.getCurrent();
            grid.setItems("Loading");
            answer = new CompletableFuture<>();
            work = answer.thenAcceptAsync(text -> ui.access(() -> grid.setItems(text)));
        });
        Button finish = new Button("Finish", event -> {
            answer.complete("Loaded");
            work.join();
        });
        add(start, finish, grid);
    }
}
