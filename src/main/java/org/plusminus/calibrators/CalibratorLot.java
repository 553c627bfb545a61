package org.plusminus.calibrators;

import jakarta.persistence.Entity;
import org.plusminus.records.MaterialLot;

@Entity
public class CalibratorLot extends MaterialLot {}
