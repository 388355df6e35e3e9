package io.buttonwood.mock.internal.mm;

import static io.buttonwood.mock.internal.binary.Rejection.require;

import io.buttonwood.mock.internal.binary.Rejection;
import io.buttonwood.mock.internal.market.RollingSum;
import io.buttonwood.mock.internal.venue.Floor;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** One market maker id, whichever logins use it. */
public final class Maker {
    private final String id;
    private final SeriesTable table;
    private final Floor floor;
    private final Map<String, Appointment> appointments = new LinkedHashMap<>();
    private final RollingSum breaches = new RollingSum();
    private Predicate<String> permitted = underlying -> true;
    private int globalLimit = Integer.MAX_VALUE;
    private boolean globallyBreached;

    Maker(String id, SeriesTable table, Floor floor) {
        this.id = id;
        this.table = table;
        this.floor = floor;
    }

    String id() {
        return id;
    }

    public void permitOnly(Set<String> underlyings) {
        permitted = Set.copyOf(underlyings)::contains;
    }

    /** In the underlying that a client names. */
    Appointment appointment(String underlying) throws Rejection {
        require(!underlying.isEmpty(), Code.INVALID_UNDERLYING, "no underlying symbol");
        require(table.underlyings().contains(underlying), Code.UNKNOWN_UNDERLYING, "unknown underlying");
        if (!permitted.test(underlying)) {
            throw Rejection.blameless(Code.NOT_APPOINTED, id + " does not make a market in " + underlying);
        }
        return in(underlying);
    }

    /** In each underlying that it may quote. */
    List<Appointment> permittedAppointments() {
        return table.underlyings().stream().filter(permitted).map(this::in).toList();
    }

    /** Those that have been named so far. */
    Collection<Appointment> appointments() {
        return appointments.values();
    }

    void limitBreaches(int limit) {
        globalLimit = limit;
    }

    /** A breach of one underlying's limit, which counts towards the global one. */
    void breach(Appointment appointment, MmSession alerted) {
        appointment.breach(Code.RISK_LIMIT_EXCEEDED, alerted);
        if (breaches.add(floor.clock().monotonicNanos(), 1) >= globalLimit) {
            breachGlobally();
        }
    }

    public void breachGlobally() {
        globallyBreached = true;
        for (Appointment appointment : permittedAppointments()) {
            if (appointment.standing() == Code.SUCCESS) {
                appointment
                        .lastQuoter()
                        .ifPresentOrElse(
                                session -> appointment.breach(Code.RISK_LIMIT_EXCEEDED, session),
                                () -> appointment.disable(Code.RISK_LIMIT_EXCEEDED));
            }
        }
    }

    public void liftGlobalBreach() {
        globallyBreached = false;
        breaches.clear();
    }

    void requireNoGlobalBreach() throws Rejection {
        if (globallyBreached) {
            throw Rejection.blameless(Code.GLOBAL_BREACH, "globally breached");
        }
    }

    void startDay() {
        liftGlobalBreach();
        appointments.values().forEach(Appointment::startDay);
    }

    private Appointment in(String underlying) {
        return appointments.computeIfAbsent(
                underlying, symbol -> new Appointment(this, symbol, table.groupsOf(symbol), floor));
    }
}
