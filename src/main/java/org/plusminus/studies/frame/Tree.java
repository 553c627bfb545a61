package org.plusminus.studies.frame;

import java.util.List;

/** A tree from the top down, as the rows of a table in which each node spans its leaves. */
public record Tree(List<List<Node>> rows) {
    /** @param name "" where a branch has ended above */
    public record Node(String name, String detail, int span) {}
}
