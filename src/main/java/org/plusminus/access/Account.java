package org.plusminus.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Entity
public class Account extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Integer id;

    @Version
    public int version;

    public String name;
    public @Nullable String passwordHash;

    @Enumerated(EnumType.STRING)
    public Role role;

    public Instant createdAt;
    public @Nullable Instant disabledAt;

    static Optional<Account> enabled(String name) {
        return find("lower(name) = lower(?1) and disabledAt is null", name).firstResultOptional();
    }
}
