package com.example.acme;

import io.buttonwood.fix.codec.FixExplainer;
import io.buttonwood.session.spi.Decoder;
import io.buttonwood.session.spi.Dialect;
import io.buttonwood.session.spi.DialectProvider;
import io.buttonwood.session.spi.Explainer;
import io.buttonwood.session.spi.Settings;

/** Makes {@code dialect: acme} work in a configuration file, and lets any reader of a journal understand it. */
public final class AcmeProvider implements DialectProvider {
    @Override
    public String id() {
        return Acme.ID;
    }

    @Override
    public Dialect configure(Settings keys) {
        // A missing key is reported once this returns, so the stand-in below is never used.
        keys.require("senderCompId");
        Acme acme = keys.text("senderCompId", new Acme("NONE", "CASH"), (last, id) -> new Acme(id, last.desk()));
        return keys.text("desk", acme, (last, desk) -> new Acme(last.senderCompId(), desk));
    }

    @Override
    public Decoder newDecoder() {
        return new AcmeDecoder();
    }

    /** For {@code buttonwood decode} and {@code journal messages}. */
    @Override
    public Explainer explainer() {
        return FixExplainer.standard().with("""
                5700 LocateBroker
                6000 Strategy D=Direct; V=VWAP; T=TWAP
                9882 LiquidityFlag A=Added; R=Removed
                """);
    }
}
