package org.plusminus.metrology.model;

/**
 * One operation of a model, on terms that come before it.
 *
 * @param left the place of its first operand among the terms, or that of an input among the inputs
 * @param right that of its second operand, or again the first
 */
record Term(Operator operator, int left, int right, double number, Place place) {}
