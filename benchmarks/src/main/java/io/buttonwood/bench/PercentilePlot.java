package io.buttonwood.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.HdrHistogram.Histogram;

/** Latency by percentile, as SVG. Both axes are logarithmic: each step to the right is one more nine. */
final class PercentilePlot {
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#777777", "#e69f00", "#56b4e9", "#000000");
    private static final List<String> PERCENTILES = List.of("0", "90", "99", "99.9", "99.99");
    private static final int NINES = PERCENTILES.size() - 1;
    private static final int POINTS = 200;
    private static final int LEFT = 70;
    private static final int RIGHT = 640;
    private static final int TOP = 40;
    private static final int BOTTOM = 380;

    private final Map<String, Histogram> curves;
    private final StringBuilder svg = new StringBuilder();
    private final double lowest;
    private final double highest;

    PercentilePlot(Map<String, Histogram> curves) {
        this.curves = curves;
        lowest = curves.values().stream()
                        .mapToDouble(curve -> micros(curve, 0))
                        .min()
                        .orElseThrow()
                / 1.2;
        highest = curves.values().stream()
                        .mapToDouble(curve -> micros(curve, NINES))
                        .max()
                        .orElseThrow()
                * 1.2;
    }

    String svg() {
        svg.setLength(0);
        svg.append(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 820 430' font-family='sans-serif' font-size='13'>\n");
        svg.append("<rect width='820' height='430' fill='white'/>\n");
        text(LEFT, 22, "start", "Order to acknowledgement, in microseconds");
        text((LEFT + RIGHT) / 2.0, BOTTOM + 40, "middle", "Percentile");
        axes();
        int index = 0;
        for (Map.Entry<String, Histogram> curve : curves.entrySet()) {
            curve(curve.getKey(), curve.getValue(), index++);
        }
        return svg.append("</svg>\n").toString();
    }

    private void axes() {
        for (int nines = 0; nines <= NINES; nines++) {
            line(x(nines), TOP, x(nines), BOTTOM, "#dddddd", 1);
            text(x(nines), BOTTOM + 18, "middle", PERCENTILES.get(nines));
        }
        for (long decade = 1; decade < highest; decade *= 10) {
            for (long micros : new long[] {decade, 2 * decade, 5 * decade}) {
                if (micros >= lowest && micros <= highest) {
                    line(LEFT, y((double) micros), RIGHT, y((double) micros), "#dddddd", 1);
                    text(LEFT - 8, y((double) micros) + 4, "end", String.format(Locale.ROOT, "%,d", micros));
                }
            }
        }
    }

    private void curve(String name, Histogram nanos, int index) {
        String colour = COLOURS.get(index % COLOURS.size());
        svg.append("<polyline fill='none' stroke-width='2' stroke='")
                .append(colour)
                .append("' points='");
        for (int point = 0; point <= POINTS; point++) {
            double nines = (double) NINES * point / POINTS;
            svg.append(String.format(Locale.ROOT, "%.1f,%.1f ", x(nines), y(micros(nanos, nines))));
        }
        svg.append("'/>\n");
        int row = TOP + 10 + 22 * index;
        line(RIGHT + 14, row, RIGHT + 34, row, colour, 3);
        text(RIGHT + 40, row + 4, "start", name);
    }

    private void line(double x1, double y1, double x2, double y2, String colour, int width) {
        svg.append(String.format(
                Locale.ROOT,
                "<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f' stroke='%s' stroke-width='%d'/>\n",
                x1,
                y1,
                x2,
                y2,
                colour,
                width));
    }

    private void text(double x, double y, String anchor, String words) {
        svg.append(String.format(
                Locale.ROOT, "<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>\n", x, y, anchor, words));
    }

    private static double micros(Histogram nanos, double nines) {
        return nanos.getValueAtPercentile(100 * (1 - Math.pow(10, -nines))) / 1e3;
    }

    private static double x(double nines) {
        return LEFT + (RIGHT - LEFT) * nines / NINES;
    }

    private double y(double micros) {
        return BOTTOM - (BOTTOM - TOP) * Math.log(micros / lowest) / Math.log(highest / lowest);
    }
}
