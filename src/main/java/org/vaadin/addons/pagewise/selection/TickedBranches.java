package org.vaadin.addons.pagewise.selection;

import java.io.Serializable;

/**
 * Internal, not API: what a summary can say of a cascading selection without reading it.
 *
 * @param count how many rows were ticked themselves
 * @param partial whether rows below them were taken out again
 * @hidden
 */
public record TickedBranches(int count, boolean partial) implements Serializable {}
