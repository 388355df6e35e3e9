package io.buttonwood.session;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Stream;

/** The hours in which a session is logged on. Immutable: each setter returns a copy. */
public final class Schedule {
    private final LocalTime start;
    private final LocalTime end;
    private final ZoneId zone;
    private final Set<DayOfWeek> days;
    private final Set<LocalDate> holidays;

    private Schedule(LocalTime start, LocalTime end, ZoneId zone, Set<DayOfWeek> days, Set<LocalDate> holidays) {
        this.start = start;
        this.end = end;
        this.zone = zone;
        this.days = days;
        this.holidays = holidays;
    }

    /**
     * Returns a schedule with one period every day, by the zone's wall clock. An end that is not after the start is on
     * the next date. A time that a clock change repeats means its first occurrence, and one that it skips comes later
     * by the length of the change.
     */
    public static Schedule daily(LocalTime start, LocalTime end, ZoneId zone) {
        return new Schedule(start, end, zone, Set.of(DayOfWeek.values()), Set.of());
    }

    /** Keeps only the periods that start on these days of the week. */
    public Schedule days(Collection<DayOfWeek> startDays) {
        if (startDays.isEmpty()) {
            throw new IllegalArgumentException("days must have at least one day");
        }
        return new Schedule(start, end, zone, Set.copyOf(startDays), holidays);
    }

    /** Leaves out the periods that start on these dates. */
    public Schedule holidays(Collection<LocalDate> dates) {
        return new Schedule(start, end, zone, days, Set.copyOf(dates));
    }

    /** Returns whether the session is due to be logged on. A period includes its start, and not its end. */
    public boolean includes(Instant time) {
        LocalDate today = LocalDate.ofInstant(time, zone);
        return includes(today, time) || includes(today.minusDays(1), time);
    }

    @Override
    public String toString() {
        return start + " to " + end + " " + zone;
    }

    private boolean includes(LocalDate startDate, Instant time) {
        LocalDate endDate = end.isAfter(start) ? startDate : startDate.plusDays(1);
        return days.contains(startDate.getDayOfWeek())
                && !holidays.contains(startDate)
                && !time.isBefore(startDate.atTime(start).atZone(zone).toInstant())
                && time.isBefore(endDate.atTime(end).atZone(zone).toInstant());
    }

    /** Returns the first start or end of a period after this time, even on a day that is left out. */
    public Instant nextBoundary(Instant time) {
        LocalDate today = LocalDate.ofInstant(time, zone);
        return today.minusDays(1)
                .datesUntil(today.plusDays(3))
                .flatMap(date -> Stream.of(date.atTime(start), date.atTime(end)))
                .map(local -> local.atZone(zone).toInstant())
                .filter(time::isBefore)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }
}
