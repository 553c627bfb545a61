package org.plusminus.records.laboratory;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Named;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.audit.AuditTrail;
import org.plusminus.platform.audit.Change;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.Form;

@ApplicationScoped
@Named("laboratory")
public class LaboratoryService {
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm");

    private final Clock clock;
    private final AuditTrail audit;
    private final Sql sql;

    private record Description(String name, @Nullable String timeZone, SettingChoices defaults) {
        static Description of(Laboratory laboratory) {
            return new Description(laboratory.name, laboratory.timeZone, laboratory.choices());
        }
    }

    LaboratoryService(Clock clock, AuditTrail audit, Sql sql) {
        this.clock = clock;
        this.audit = audit;
        this.sql = sql;
    }

    /** Stored, so that a move to another server does not change what "today" is. */
    void takeServerZone(@Observes @Priority(1) StartupEvent start) {
        sql.update(
                "update laboratory set time_zone = ? where time_zone is null",
                clock.getZone().getId());
    }

    public Laboratory current() {
        return Laboratory.get();
    }

    public LocalDate today() {
        return current().dayOf(clock.instant());
    }

    /** The period of a query's from and to; the twelve months up to today, or up to the given end, unless set. */
    public Period period(Form query) {
        LocalDate to = Objects.requireNonNullElseGet(query.date("to"), this::today);
        LocalDate from = Objects.requireNonNullElse(
                query.date("from"), Period.twelveMonthsTo(to).from());
        if (from.isAfter(to)) {
            query.reject("from", "The period cannot start after it ends.");
            return Period.twelveMonthsTo(to);
        }
        return new Period(from, to);
    }

    /** The name of a download, which says so if its figures are simulated. */
    public String labelled(String title) {
        return current().demonstration ? "simulated " + title : title;
    }

    /** An instant as the laboratory's clocks show it. */
    public String time(Instant instant) {
        return MINUTE.format(instant.atZone(current().zone()));
    }

    /** The form has the model, the two scales and a reason. Its other settings stay. */
    @Transactional
    public void chooseModel(String user, Form form) {
        sql.lockRecords();
        form.requiredText("model");
        form.reason();
        form.refuseIfInvalid();
        update(
                user,
                form.only(field -> field.matches("model|bias_scale|calibrator_scaling|reason"))
                        .over(current().asForm().opened(current().version)));
    }

    @Transactional
    void update(String user, Form form) {
        sql.lockRecords();
        String name = form.text("name");
        String zone = form.requiredText("time_zone");
        Laboratory laboratory = current();
        if (!ZoneId.getAvailableZoneIds().contains(zone) && !zone.equals(laboratory.timeZone)) {
            form.reject("time_zone", "Choose a time zone from the list.");
        }
        SettingChoices settings = SettingChoices.read(form);
        String reason = form.note("reason");
        form.expectVersion(laboratory.version, laboratory.asForm());
        form.refuseIfInvalid();
        Description before = Description.of(laboratory);
        laboratory.name = name;
        laboratory.timeZone = zone;
        laboratory.settings = settings;
        if (!before.equals(Description.of(laboratory))) {
            audit.add(Change.by(user, "laboratory-changed", "Changed the laboratory's settings")
                    .on("laboratory", laboratory.id)
                    .from(before, Description.of(laboratory))
                    .because(reason));
        }
    }
}
