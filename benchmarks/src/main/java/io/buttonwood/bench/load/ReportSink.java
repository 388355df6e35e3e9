package io.buttonwood.bench.load;

/** Takes the three values that every engine must read from a report. */
public interface ReportSink {
    /** The price has eight decimals. The id is valid only during the call. */
    void onReport(CharSequence id, long price, long quantity);
}
