package org.vaadin.addons.pagewise.selection;

import java.io.Serializable;

/**
 * What "all matching" was chosen against. Each part is a version that only ever goes up, so a match that has lapsed
 * never holds again.
 *
 * @param rows of the source, its filter, its data, the identity and the component's lock rule
 * @param lockRule of the selection's own lock rule
 */
record Match(long rows, long lockRule) implements Serializable {}
