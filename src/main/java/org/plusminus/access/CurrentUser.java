package org.plusminus.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;

@ApplicationScoped
@Named("user")
public class CurrentUser {
    private final SecurityIdentity identity;

    CurrentUser(SecurityIdentity identity) {
        this.identity = identity;
    }

    public String name() {
        return identity.getPrincipal().getName();
    }

    public boolean mayImport() {
        return identity.hasRole(Role.MAY_IMPORT);
    }

    public boolean mayManage() {
        return identity.hasRole(Role.MAY_MANAGE);
    }

    public boolean mayAdminister() {
        return identity.hasRole(Role.MAY_ADMINISTER);
    }
}
