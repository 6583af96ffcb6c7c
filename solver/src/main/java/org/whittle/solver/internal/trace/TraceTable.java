package org.whittle.solver.internal.trace;

import io.vavr.collection.Seq;
import java.util.Locale;
import org.whittle.conversion.Definition;
import org.whittle.solver.Stage;

/** A check's explanation for a terminal. */
public final class TraceTable {
    private static final int MOST_STEPS = 40;
    private static final int NAME_WIDTH = 22;
    private static final String CONFIGURED = "(using-params ";

    private TraceTable() {}

    public static String of(TraceReport report) {
        StringBuilder text = new StringBuilder(report.heading()).append('\n');
        if (!report.trace().stages().isEmpty()) {
            row(text, "tactic", "ms", "before", "after", "");
        }
        for (Stage stage : report.trace().stages()) {
            writeStage(stage, text);
        }
        text.append(report.instances().indent(2));
        text.append(report.proof().indent(2));
        Seq<TraceReport.Lifted> wayBack = report.wayBack();
        text.append(wayBack.isEmpty() ? "" : "  The model's way back:\n");
        for (TraceReport.Lifted lifted : wayBack.take(MOST_STEPS)) {
            Definition definition = lifted.definition();
            String body =
                    TraceReport.body(definition).map(TraceReport::abridged).getOrElse(TraceReport.table(definition));
            String value = report.value(definition);
            text.append("    " + lifted.kind() + " ".repeat(7 - lifted.kind().length()) + definition.symbol() + " := "
                    + body);
            text.append(value.isEmpty() || value.equals(body) ? "\n" : ", which is " + value + "\n");
        }
        if (wayBack.size() > MOST_STEPS) {
            text.append("    and " + (wayBack.size() - MOST_STEPS) + " more\n");
        }
        return text.toString();
    }

    private static void writeStage(Stage stage, StringBuilder text) {
        Seq<String> notes = TraceReport.notes(stage);
        String first = notes.headOption().getOrElse("");
        if (stage.result().isEmpty()) {
            row(text, stage.tactic(), "", "", "", first);
        } else {
            row(
                    text,
                    stage.tactic(),
                    TraceReport.milliseconds(stage.time()),
                    stage.sizeBefore(),
                    stage.sizeAfter(),
                    first);
        }
        for (String note : notes.drop(1)) {
            row(text, "", "", "", "", note);
        }
    }

    private static void row(StringBuilder text, String tactic, String time, Object before, Object after, String note) {
        text.append(String.format(
                                Locale.ROOT,
                                "  %-" + NAME_WIDTH + "s %8s %8s %8s  %s",
                                fitted(tactic),
                                time,
                                before,
                                after,
                                note)
                        .stripTrailing())
                .append('\n');
    }

    /** A combinator names what it skips by its whole text, which may not fit the column. */
    private static String fitted(String tactic) {
        int end = tactic.startsWith(CONFIGURED) ? tactic.indexOf(' ', CONFIGURED.length()) : -1;
        String name = end < 0 ? tactic : tactic.substring(CONFIGURED.length(), end);
        return name.startsWith("(") && name.length() > NAME_WIDTH ? name.substring(0, NAME_WIDTH - 3) + "..." : name;
    }
}
