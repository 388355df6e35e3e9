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

/** Brings on the faults that a seed has chosen, and ends each in its time. */
final class Faults {
    private static final Set<Fault> NOT_DRAWN = EnumSet.of(Fault.SPLIT, Fault.DAY_ROLL, Fault.ARCHIVE);

    private final World world;
    private final Disk disk;
    private final Network network;
    private final Exchange exchange;
    private final Oms oms;
    private final Losses losses;
    private final List<Fault> chosen = new ArrayList<>();
    private boolean powerFails;
    private boolean atBackup;
    private int nights;
    private long restartAt;
    private long roomAt;
    private long resumeAt;
    private long logOnAt;

    Faults(World world, Disk disk, Network network, Exchange exchange, Oms oms, Losses losses, boolean hasBackup) {
        this.world = world;
        this.disk = disk;
        this.network = network;
        this.exchange = exchange;
        this.oms = oms;
        this.losses = losses;
        network.splits = !world.oneIn(4);
        if (world.product.isPillar()) {
            network.takeDown(Network.BACKUP, Long.MAX_VALUE);
        }
        // Each seed has only some kinds, or those that end a connection would crowd out the rest.
        for (Fault fault : Fault.values()) {
            if (fault.appliesTo(world.product)) {
                world.mayCount(fault.label());
                if (!NOT_DRAWN.contains(fault)
                        && (fault == Fault.BACKUP_GATEWAY ? hasBackup : world.oneIn(rarity(fault)))) {
                    chosen.addAll(
                            Collections.nCopies(fault == Fault.DAMAGED_FRAME || fault == Fault.STALL ? 3 : 1, fault));
                }
            }
        }
        chosen.add(Fault.CUT);
    }

    void strike() {
        Fault fault = world.pick(chosen);
        List<Pipe> pipes = network.pipes();
        switch (fault) {
            case STALL, DAMAGED_FRAME, CUT -> {
                if (!pipes.isEmpty()) {
                    strike(fault, world.pick(pipes));
                }
            }
            case SESSION_REJECT -> network.spoilsNextRequest = true;
            case CRASH, POWER_LOSS -> {
                archive();
                powerFails = fault == Fault.POWER_LOSS;
                oms.fuse.blowAfter(world.between(0, 12));
            }
            case CRASH_IN_CALLBACK -> oms.diesInCallback = true;
            case LISTENER_THROWS -> {
                oms.throwsNext = true;
                resumeAt = world.soon();
            }
            case JOURNAL_RESERVE, JOURNAL_EXHAUSTED -> {
                world.happened(fault);
                disk.space = fault == Fault.JOURNAL_RESERVE ? JournalSpace.RESERVE : JournalSpace.EXHAUSTED;
                roomAt = world.soon();
            }
            case OPERATOR_LOGOUT -> logOut();
            case FAILOVER -> failOver();
            case BACKUP_GATEWAY -> moveToBackup();
            case VENUE_RESTART, VENUE_ROLLBACK -> restartVenue(fault);
            case DOWN_OVERNIGHT -> sleep();
            default -> throw new AssertionError(fault);
        }
    }

    /** Ends what has lasted its time, and replaces a process that has died. */
    void mend(boolean calm) {
        long now = calm ? Long.MAX_VALUE : world.now();
        if (now >= roomAt) {
            disk.space = JournalSpace.ENOUGH;
        }
        if (oms.isRunning() && oms.fuse.isBlown()) {
            bury();
        }
        if (!oms.isRunning() && now >= restartAt) {
            Fuse fuse = new Fuse();
            if (!calm && world.oneIn(10)) {
                fuse.blowAfter(world.between(1, 8));
            }
            oms.start(fuse);
        }
        if (oms.isRunning() && now >= resumeAt && oms.router().isPaused()) {
            oms.router().resume();
        }
        if (oms.isRunning()
                && now >= logOnAt
                && oms.router().metrics(Oms.SESSION).getStatus() == SessionStatus.HELD) {
            oms.router().operations().logOn(Oms.SESSION);
        }
    }

    void stop() {
        world.say(() -> "the faults stop");
        oms.fuse.defuse();
        oms.diesInCallback = false;
        oms.throwsNext = false;
        network.splits = false;
        network.spoilsNextRequest = false;
        exchange.stopRejecting();
        mend(true);
        network.pipes().forEach(Pipe::heal);
        if (!atBackup) {
            network.bringUp(Network.PRIMARY);
            network.bringUp(Network.SECONDARY);
        }
    }

    void archive() {
        if (oms.isRunning() && world.oneIn(2)) {
            try {
                oms.router().operations().dropBefore(world.today());
            } catch (IllegalStateException e) {
                world.say(() -> "not archived: " + e.getMessage());
            }
        }
    }

    private void strike(Fault fault, Pipe pipe) {
        Flow flow = world.oneIn(2) ? pipe.toVenue : pipe.toClient;
        if (fault == Fault.DAMAGED_FRAME) {
            (pipe.toVenue.isEmpty() ? pipe.toClient : flow).damage();
            return;
        }
        world.happened(fault);
        if (fault == Fault.CUT) {
            pipe.cut();
        } else if (!flow.isStalled()) {
            flow.stallUntil(world.soon());
        }
    }

    private void bury() {
        world.happened(powerFails ? Fault.POWER_LOSS : Fault.CRASH);
        if (powerFails) {
            disk.losePower();
        }
        if (powerFails || world.oneIn(2)) {
            network.pipes().forEach(Pipe::cut);
        }
        oms.bury(powerFails);
        powerFails = false;
        restartAt = world.oneIn(2) ? 0 : world.soon();
    }

    private void logOut() {
        if (oms.isRunning()) {
            world.happened(Fault.OPERATOR_LOGOUT);
            oms.router().operations().logOut(Oms.SESSION);
            logOnAt = world.soon();
        }
    }

    private void failOver() {
        world.happened(Fault.FAILOVER);
        Venue venue = exchange.at(Network.PRIMARY);
        network.takeDown(world.between(Network.PRIMARY, Network.SECONDARY), world.soon());
        network.pipes().forEach(Pipe::cut);
        if (venue.gateway() instanceof PillarGateway pillar) {
            losses.onFailover();
            pillar.failOver(venue::dropLines);
        } else if (venue.gateway() instanceof UtpGateway utp) {
            utp.fail();
        }
    }

    private void moveToBackup() {
        if (atBackup) {
            return;
        }
        world.happened(Fault.BACKUP_GATEWAY);
        atBackup = world.product.isPillar();
        long until = atBackup ? Long.MAX_VALUE : world.soon() + World.SECOND;
        network.takeDown(Network.PRIMARY, until);
        network.takeDown(Network.SECONDARY, until);
        Venue venue = exchange.at(Network.PRIMARY);
        if (venue.gateway() instanceof PillarGateway pillar) {
            pillar.startOver(venue::dropLines, false);
            network.bringUp(Network.BACKUP);
            losses.onLoss(Exemption.VENUE_LOST_ITS_STATE);
        }
    }

    private void restartVenue(Fault fault) {
        world.happened(fault);
        long until = world.soon();
        network.takeDown(Network.PRIMARY, until);
        network.takeDown(Network.SECONDARY, until);
        network.pipes().forEach(Pipe::cut);
        Venue venue = exchange.at(Network.PRIMARY);
        if (!(venue.gateway() instanceof PillarGateway pillar)) {
            venue.dropLines();
        } else if (fault == Fault.VENUE_RESTART) {
            losses.onFailover();
            pillar.restart(venue::dropLines);
        } else {
            pillar.startOver(venue::dropLines, world.oneIn(2));
            losses.onLoss(Exemption.VENUE_LOST_ITS_STATE);
        }
    }

    /** The process dies, and the next starts a day later. */
    private void sleep() {
        if (nights++ >= 2) {
            return;
        }
        world.happened(Fault.DOWN_OVERNIGHT);
        oms.fuse.blowAfter(0);
        network.pipes().forEach(Pipe::cut);
        oms.bury(false);
        exchange.venues().forEach(Venue::dropLines);
        world.clock.advance(Duration.ofDays(1));
    }

    private static int rarity(Fault fault) {
        return switch (fault) {
            case DOWN_OVERNIGHT -> 10;
            case CRASH, STALL, DAMAGED_FRAME -> 2;
            default -> 4;
        };
    }
}
