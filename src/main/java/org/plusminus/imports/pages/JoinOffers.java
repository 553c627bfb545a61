package org.plusminus.imports.pages;

import java.util.List;
import java.util.function.UnaryOperator;

/** Which of the laboratory's measurands an EQA file's new names are. Set-up makes the same suggestions afterwards. */
public interface JoinOffers {
    /** @param caveat what to know before accepting it, or "" */
    record Offer(String name, String into, boolean sure, String caveat) {}

    /** Of the records as the caller's transaction sees them. */
    List<Offer> open();

    /** Joins each name to the measurand that the function gives for it, if that is offered. Returns how many it has joined. */
    int accept(UnaryOperator<String> chosen, String user, String reason);
}
