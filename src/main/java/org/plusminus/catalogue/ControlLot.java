package org.plusminus.catalogue;

import jakarta.persistence.Entity;

@Entity
public class ControlLot extends CatalogueEntry {
    public int levelId;
}
