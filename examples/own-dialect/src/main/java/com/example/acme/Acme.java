package com.example.acme;

import io.buttonwood.api.AssetClass;
import io.buttonwood.api.NewOrder;
import io.buttonwood.api.Request;
import io.buttonwood.fix.codec.FixVersion;
import io.buttonwood.fix.codec.FixWriter;
import io.buttonwood.fix.codec.Tags;
import io.buttonwood.fix.session.FixProtocol;
import io.buttonwood.fix.session.FixSession;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.Encoder;
import io.buttonwood.session.spi.Heartbeats;
import io.buttonwood.session.spi.Link;
import io.buttonwood.session.spi.Protocol;
import io.buttonwood.session.spi.RateLimit;
import io.buttonwood.session.spi.Settings;
import java.time.Duration;

/** One login at Acme. {@link FixProtocol} does its sequencing, resends and heartbeats. */
public final class Acme implements Dialect, FixSession {
    static final String ID = "acme";

    private final String senderCompId;
    private final String desk;

    /** The desk is the one at Acme that works the orders. */
    public Acme(String senderCompId, String desk) {
        Settings.check(senderCompId.matches("[A-Z0-9]{1,8}"), "senderCompId must be 1 to 8 capitals and digits");
        Settings.check(desk.matches("[A-Z]{1,8}"), "desk must be 1 to 8 capitals");
        this.senderCompId = senderCompId;
        this.desk = desk;
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String login() {
        return senderCompId;
    }

    @Override
    public Heartbeats heartbeats() {
        Duration interval = Duration.ofSeconds(heartbeatSeconds());
        return new Heartbeats(interval, interval.plusSeconds(5), interval.multipliedBy(2));
    }

    @Override
    public RateLimit rateLimit() {
        return new RateLimit(100, Duration.ofSeconds(1));
    }

    @Override
    public boolean offers(Request request) {
        return request instanceof NewOrder && AssetClass.EQUITIES.admits(request);
    }

    @Override
    public void check(Request request) {
        AcmeRules.check(request);
    }

    @Override
    public Encoder newEncoder() {
        return new AcmeEncoder(this);
    }

    @Override
    public Decoder newDecoder() {
        return new AcmeDecoder();
    }

    @Override
    public Protocol newProtocol(Link link) {
        return new FixProtocol(this, link);
    }

    @Override
    public FixVersion version() {
        return FixVersion.FIX42;
    }

    @Override
    public String senderCompId() {
        return senderCompId;
    }

    @Override
    public String targetCompId() {
        return "ACME";
    }

    @Override
    public int heartbeatSeconds() {
        return 30;
    }

    @Override
    public void writeHeaderFields(FixWriter writer) {
        writer.text(Tags.TARGET_SUB_ID, desk);
    }

    String desk() {
        return desk;
    }
}
