package org.plusminus.records.laboratory;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.topdown.EstimationSettings;
import org.plusminus.metrology.topdown.Model;
import org.plusminus.platform.input.Form;

/** The one laboratory of this installation. */
@Entity
public class Laboratory extends PanacheEntityBase {
    @Id
    public Integer id;

    @Version
    public int version;

    public String name;

    /** Null only until the first start has taken the server's. */
    public @Nullable String timeZone;

    /** Whether the records are the simulated ones. Real and simulated records never share a database. */
    public boolean demonstration;

    /** Hibernate gives null where none is chosen. */
    @Embedded
    @Nullable
    SettingChoices settings;

    public static Laboratory get() {
        return findById(1);
    }

    public ZoneId zone() {
        return ZoneId.of(Objects.requireNonNull(timeZone));
    }

    /** The day that the laboratory's clocks show at that instant. */
    public LocalDate dayOf(Instant time) {
        return LocalDate.ofInstant(time, zone());
    }

    SettingChoices choices() {
        return Objects.requireNonNullElse(settings, SettingChoices.NONE);
    }

    Form asForm() {
        return choices().shownIn(Form.empty().with("name", name).with("time_zone", timeZone));
    }

    public EstimationSettings defaults() {
        return choices().over(EstimationSettings.DEFAULTS);
    }

    /** Null until it has chosen one. */
    public @Nullable Model chosenModel() {
        return choices().model();
    }
}
