package org.vaadin.addons.pagewise.internal.source;

import java.io.Serializable;
import org.vaadin.addons.pagewise.internal.source.sql.FilterRenderer;

/** The filter that a user has set, ready to be written in any query language. It has value equality. */
public interface UserCondition extends Serializable {
    <P> P render(FilterRenderer<P> renderer);
}
