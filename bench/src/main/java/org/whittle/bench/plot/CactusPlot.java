package org.whittle.bench.plot;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.whittle.bench.race.Run;

/**
 * For each solver, the times of the scripts that it solved, in rising order: lower and further right is better. The
 * picture paints its own background, so it is readable on a page whose theme differs from the viewer's.
 */
public final class CactusPlot {
    private static final int WIDTH = 760;
    private static final int LEFT = 72;
    private static final int RIGHT = WIDTH - 28;
    private static final int TOP = 20;
    private static final int BOTTOM = 380;
    private static final int LEGEND_TOP = BOTTOM + 68;
    private static final int LEGEND_ROW = 22;

    /** Dashes tell the curves apart without colour, and beyond the colours' number. */
    private static final List<String> DASHES = List.of("none", "8 4", "2 4", "10 4 2 4", "14 5");

    private static final int COLOURS = 6;
    private static final String STYLE = """
            <style>
            text { font: 13px sans-serif; fill: #1f2328 }
            polyline { fill: none; stroke-width: 2; stroke-linejoin: round }
            polyline, circle { stroke: currentColor } circle { fill: currentColor }
            .paper { fill: #ffffff } .grid { stroke: #d8dee4 } .frame { fill: none; stroke: #6e7781 }
            .c0 { color: #0072b2 } .c1 { color: #d55e00 } .c2 { color: #008561 }
            .c3 { color: #a8508a } .c4 { color: #8a6d00 } .c5 { color: #57606a }
            @media (prefers-color-scheme: dark) {
            text { fill: #e6edf3 } .paper { fill: #0d1117 } .grid { stroke: #30363d } .frame { stroke: #8b949e }
            .c0 { color: #56b4e9 } .c1 { color: #ff9248 } .c2 { color: #3fcf9e }
            .c3 { color: #e59ccb } .c4 { color: #f0e442 } .c5 { color: #afb8c1 }
            }
            </style>
            """;

    private final StringBuilder svg = new StringBuilder();
    private final Map<String, List<Run>> bySolver;
    private final int scripts;
    private final double limit;
    private final int lowestDecade;

    private CactusPlot(List<Run> runs) {
        bySolver = Run.grouped(runs, Run::solver);
        scripts = bySolver.values().stream().mapToInt(List::size).max().orElse(1);
        limit = Math.max(0.001, runs.stream().mapToDouble(Run::limit).max().orElse(0));
        double fastest = runs.stream()
                .filter(Run::isSolved)
                .mapToDouble(Run::seconds)
                .min()
                .orElse(limit);
        // One instant answer must not squeeze the rest, so the axis spans between one and about five decades.
        lowestDecade = (int) Math.floor(Math.log10(Math.max(limit / 1e4, Math.min(fastest, limit / 10))));
    }

    public static String draw(List<Run> runs) {
        return new CactusPlot(runs).document();
    }

    private String document() {
        int height = LEGEND_TOP + LEGEND_ROW * bySolver.size();
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + WIDTH + "\" height=\"" + height
                + "\"");
        svg.append(" viewBox=\"0 0 " + WIDTH + " " + height + "\">\n");
        svg.append("<title>Scripts solved against the time allowed for each</title>\n" + STYLE);
        rectangle("paper", 0, 0, WIDTH, height);
        timeAxis();
        countAxis();
        rectangle("frame", LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP);
        int position = 0;
        for (Map.Entry<String, List<Run>> solver : bySolver.entrySet()) {
            series(position++, solver.getKey(), solver.getValue());
        }
        return svg.append("</svg>\n").toString();
    }

    private void timeAxis() {
        for (int decade = lowestDecade; decade <= Math.log10(limit); decade++) {
            BigDecimal seconds = BigDecimal.ONE.scaleByPowerOfTen(decade);
            double y = y(seconds.doubleValue());
            gridLine(LEFT, y, RIGHT, y);
            text(LEFT - 8, y + 4, "end", seconds.toPlainString());
        }
        svg.append("<g transform=\"rotate(-90)\">\n");
        String shown = BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString();
        text(-(TOP + BOTTOM) / 2.0, 18, "middle", "seconds for each script (limit " + shown + ")");
        svg.append("</g>\n");
    }

    private void countAxis() {
        int step = roundStep(scripts / 10.0);
        for (int count = 0; count <= scripts; count += step) {
            gridLine(x(count), TOP, x(count), BOTTOM);
            text(x(count), BOTTOM + 18, "middle", Integer.toString(count));
        }
        text((LEFT + RIGHT) / 2.0, BOTTOM + 40, "middle", "scripts solved, of " + scripts);
    }

    private static int roundStep(double least) {
        for (int power = 1; ; power *= 10) {
            for (int factor : new int[] {1, 2, 5}) {
                if (factor * power >= least) {
                    return factor * power;
                }
            }
        }
    }

    private void series(int position, String solver, List<Run> runs) {
        double[] times = runs.stream()
                .filter(Run::isSolved)
                .mapToDouble(Run::seconds)
                .sorted()
                .toArray();
        svg.append("<g class=\"c" + position % COLOURS + "\">\n");
        String dashes = DASHES.get(position % DASHES.size());
        if (times.length > 0) {
            StringBuilder points = new StringBuilder();
            for (int i = 0; i < times.length; i++) {
                points.append(point(x(i + 1), y(times[i]))).append(' ');
            }
            curve(points.toString().strip(), dashes);
            svg.append("<circle r=\"3\" cx=\"" + number(x(times.length)) + "\" cy=\""
                    + number(y(times[times.length - 1])) + "\"/>\n");
        }
        int row = LEGEND_TOP + LEGEND_ROW * position;
        curve(point(LEFT, row - 4) + " " + point(LEFT + 40, row - 4), dashes);
        text(LEFT + 50, row, "start", solver + ": " + times.length + " solved");
        svg.append("</g>\n");
    }

    private double x(int count) {
        return LEFT + (RIGHT - LEFT) * (double) count / scripts;
    }

    private double y(double seconds) {
        double share = (Math.log10(seconds) - lowestDecade) / (Math.log10(limit) - lowestDecade);
        return BOTTOM - (BOTTOM - TOP) * Math.max(0, Math.min(1, share));
    }

    private void curve(String points, String dashes) {
        svg.append("<polyline stroke-dasharray=\"" + dashes + "\" points=\"" + points + "\"/>\n");
    }

    private void gridLine(double fromX, double fromY, double toX, double toY) {
        svg.append("<path class=\"grid\" d=\"M" + point(fromX, fromY) + " L" + point(toX, toY) + "\"/>\n");
    }

    private void rectangle(String style, int x, int y, int width, int height) {
        svg.append("<rect class=\"%s\" x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"/>\n"
                .formatted(style, x, y, width, height));
    }

    private void text(double x, double y, String anchor, String content) {
        String escaped = content.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        svg.append("<text x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s</text>\n"
                .formatted(number(x), number(y), anchor, escaped));
    }

    private static String point(double x, double y) {
        return number(x) + "," + number(y);
    }

    private static String number(double coordinate) {
        return String.format(Locale.ROOT, "%.1f", coordinate);
    }
}
