package org.vaadin.addons.pagewise.internal.selection;

import java.io.Serializable;

/**
 * What a summary can say of a cascading selection without reading it.
 *
 * @param count how many rows were ticked themselves
 * @param partial whether rows below them were taken out again
 */
public record TickedBranches(int count, boolean partial) implements Serializable {}
