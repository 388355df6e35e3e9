package io.buttonwood.testing.internal;

import io.buttonwood.api.JournalSpace;
import io.buttonwood.mock.internal.pillar.PillarGateway;
import io.buttonwood.mock.internal.utp.UtpGateway;
import io.buttonwood.mock.internal.venue.Venue;
import io.buttonwood.session.SessionStatus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Injects the faults that a seed has chosen, and ends each when its time is up. */
final class FaultInjector {
    private static final Set<Fault> NOT_DRAWN = EnumSet.of(Fault.SPLIT, Fault.DAY_ROLL, Fault.ARCHIVE);

    private final RunContext run;
    private final SimulatedDisk disk;
    private final SimulatedNetwork network;
    private final SimulatedExchange exchange;
    private final Oms oms;
    private final LostReports lostReports;
    private final List<Fault> chosen = new ArrayList<>();
    private boolean powerFails;
    private boolean atBackup;
    private int nights;
    private long restartAt;
    private long roomAt;
    private long resumeAt;
    private long logOnAt;

    FaultInjector(
            RunContext run,
            SimulatedDisk disk,
            SimulatedNetwork network,
            SimulatedExchange exchange,
            Oms oms,
            LostReports lostReports,
            boolean hasBackup) {
        this.run = run;
        this.disk = disk;
        this.network = network;
        this.exchange = exchange;
        this.oms = oms;
        this.lostReports = lostReports;
        network.splits = !run.oneIn(4);
        if (run.venueType.isPillar()) {
            network.takeDown(SimulatedNetwork.BACKUP, Long.MAX_VALUE);
        }
        // Each seed uses only some kinds of fault. Otherwise those that end a connection would crowd out the rest.
        for (Fault fault : Fault.values()) {
            if (fault.appliesTo(run.venueType)) {
                run.mayCount(fault.label());
                if (!NOT_DRAWN.contains(fault)
                        && (fault == Fault.BACKUP_GATEWAY ? hasBackup : run.oneIn(rarity(fault)))) {
                    chosen.addAll(
                            Collections.nCopies(fault == Fault.DAMAGED_FRAME || fault == Fault.STALL ? 3 : 1, fault));
                }
            }
        }
        chosen.add(Fault.CUT);
    }

    void inject() {
        Fault fault = run.pick(chosen);
        List<SimulatedConnection> connections = network.connections();
        switch (fault) {
            case STALL, DAMAGED_FRAME, CUT -> {
                if (!connections.isEmpty()) {
                    inject(fault, run.pick(connections));
                }
            }
            case SESSION_REJECT -> network.addsEmptyTag = true;
            case CRASH, POWER_LOSS -> {
                archive();
                powerFails = fault == Fault.POWER_LOSS;
                oms.process.crashAfter(run.between(0, 12));
            }
            case CRASH_IN_CALLBACK -> oms.diesInCallback = true;
            case LISTENER_THROWS -> {
                oms.throwsNext = true;
                resumeAt = run.soon();
            }
            case JOURNAL_RESERVE, JOURNAL_EXHAUSTED -> {
                run.happened(fault);
                disk.space = fault == Fault.JOURNAL_RESERVE ? JournalSpace.RESERVE : JournalSpace.EXHAUSTED;
                roomAt = run.soon();
            }
            case OPERATOR_LOGOUT -> logOut();
            case FAILOVER -> failOver();
            case BACKUP_GATEWAY -> moveToBackup();
            case VENUE_RESTART, VENUE_ROLLBACK -> restartVenue(fault);
            case DOWN_OVERNIGHT -> stayDownOvernight();
            default -> throw new AssertionError(fault);
        }
    }

    /** Ends the faults whose time is up, or all of them at once, and restarts a process that has died. */
    void recover(boolean atOnce) {
        long now = atOnce ? Long.MAX_VALUE : run.now();
        if (now >= roomAt) {
            disk.space = JournalSpace.ENOUGH;
        }
        if (oms.hasRouter() && oms.process.isDead()) {
            onProcessDeath();
        }
        if (!oms.hasRouter() && now >= restartAt) {
            SimulatedProcess process = new SimulatedProcess();
            if (!atOnce && run.oneIn(10)) {
                process.crashAfter(run.between(1, 8));
            }
            oms.start(process);
        }
        if (oms.hasRouter() && now >= resumeAt && oms.router().isPaused()) {
            oms.router().resume();
        }
        if (oms.hasRouter()
                && now >= logOnAt
                && oms.router().metrics(Oms.SESSION).getStatus() == SessionStatus.HELD) {
            oms.router().operations().logOn(Oms.SESSION);
        }
    }

    void stop() {
        run.log(() -> "the faults stop");
        oms.process.cancelCrash();
        oms.diesInCallback = false;
        oms.throwsNext = false;
        network.splits = false;
        network.addsEmptyTag = false;
        exchange.stopRejecting();
        recover(true);
        network.connections().forEach(SimulatedConnection::heal);
        if (!atBackup) {
            network.bringUp(SimulatedNetwork.PRIMARY);
            network.bringUp(SimulatedNetwork.SECONDARY);
        }
    }

    void archive() {
        if (oms.hasRouter() && run.oneIn(2)) {
            try {
                oms.router().operations().dropBefore(run.today());
            } catch (IllegalStateException e) {
                run.log(() -> "not archived: " + e.getMessage());
            }
        }
    }

    private void inject(Fault fault, SimulatedConnection connection) {
        ByteStream stream = run.oneIn(2) ? connection.toVenue : connection.toClient;
        if (fault == Fault.DAMAGED_FRAME) {
            (connection.toVenue.isEmpty() ? connection.toClient : stream).damage();
            return;
        }
        run.happened(fault);
        if (fault == Fault.CUT) {
            connection.cut();
        } else if (!stream.isStalled()) {
            stream.stallUntil(run.soon());
        }
    }

    private void onProcessDeath() {
        run.happened(powerFails ? Fault.POWER_LOSS : Fault.CRASH);
        if (powerFails) {
            disk.losePower();
        }
        if (powerFails || run.oneIn(2)) {
            network.cutAll();
        }
        oms.abandonRouter(powerFails);
        powerFails = false;
        restartAt = run.oneIn(2) ? 0 : run.soon();
    }

    private void logOut() {
        if (oms.hasRouter()) {
            run.happened(Fault.OPERATOR_LOGOUT);
            oms.router().operations().logOut(Oms.SESSION);
            logOnAt = run.soon();
        }
    }

    private void failOver() {
        run.happened(Fault.FAILOVER);
        Venue venue = exchange.at(SimulatedNetwork.PRIMARY);
        network.takeDown(run.between(SimulatedNetwork.PRIMARY, SimulatedNetwork.SECONDARY), run.soon());
        network.cutAll();
        if (venue.gateway() instanceof PillarGateway pillar) {
            lostReports.onFailover();
            pillar.failOver(venue::dropConnections);
        } else if (venue.gateway() instanceof UtpGateway utp) {
            utp.fail();
        }
    }

    private void moveToBackup() {
        if (atBackup) {
            return;
        }
        run.happened(Fault.BACKUP_GATEWAY);
        atBackup = run.venueType.isPillar();
        long until = atBackup ? Long.MAX_VALUE : run.soon() + RunContext.SECOND;
        network.takeDown(SimulatedNetwork.PRIMARY, until);
        network.takeDown(SimulatedNetwork.SECONDARY, until);
        Venue venue = exchange.at(SimulatedNetwork.PRIMARY);
        if (venue.gateway() instanceof PillarGateway pillar) {
            pillar.startOver(venue::dropConnections, false);
            network.bringUp(SimulatedNetwork.BACKUP);
            lostReports.onLoss(AllowedDifference.VENUE_LOST_ITS_STATE);
        }
    }

    private void restartVenue(Fault fault) {
        run.happened(fault);
        long until = run.soon();
        network.takeDown(SimulatedNetwork.PRIMARY, until);
        network.takeDown(SimulatedNetwork.SECONDARY, until);
        network.cutAll();
        Venue venue = exchange.at(SimulatedNetwork.PRIMARY);
        if (!(venue.gateway() instanceof PillarGateway pillar)) {
            venue.dropConnections();
        } else if (fault == Fault.VENUE_RESTART) {
            lostReports.onFailover();
            pillar.restart(venue::dropConnections);
        } else {
            pillar.startOver(venue::dropConnections, run.oneIn(2));
            lostReports.onLoss(AllowedDifference.VENUE_LOST_ITS_STATE);
        }
    }

    /** Kills the process, and moves the clock on by a day before the next one starts. */
    private void stayDownOvernight() {
        if (nights++ >= 2) {
            return;
        }
        run.happened(Fault.DOWN_OVERNIGHT);
        network.cutAll();
        oms.kill();
        exchange.venues().forEach(Venue::dropConnections);
        run.clock.advance(Duration.ofDays(1));
    }

    private static int rarity(Fault fault) {
        return switch (fault) {
            case DOWN_OVERNIGHT -> 10;
            case CRASH, STALL, DAMAGED_FRAME -> 2;
            default -> 4;
        };
    }
}
