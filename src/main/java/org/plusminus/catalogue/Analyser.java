package org.plusminus.catalogue;

import jakarta.persistence.Entity;

@Entity
public class Analyser extends CatalogueEntry {}
