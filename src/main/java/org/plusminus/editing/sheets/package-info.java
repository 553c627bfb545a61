/** The Set-up sheets: a row for each measurand, to be filled in and saved together. */
package org.plusminus.editing.sheets;
