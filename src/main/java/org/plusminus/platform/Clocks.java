package org.plusminus.platform;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import jakarta.inject.Singleton;

import jakarta.enterprise.inject.Produces;

@Singleton
class Clocks {
    @Produces
    @ApplicationScoped
    Clock clock() {
        return Clock.systemDefaultZone();
    }
}
