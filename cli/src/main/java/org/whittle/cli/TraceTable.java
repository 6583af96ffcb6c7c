package org.whittle.cli;

import io.vavr.collection.Seq;
import java.util.Locale;
import org.whittle.conversion.Definition;
import org.whittle.solver.Stage;

/** A check's explanation for a terminal. */
final class TraceTable {
    private static final int MOST_STEPS = 40;

    private TraceTable() {}

    static String of(TraceReport report) {
        StringBuilder text = new StringBuilder(report.heading()).append('\n');
        if (!report.trace().stages().isEmpty()) {
            row(text, "tactic", "ms", "before", "after", "");
        }
        for (Stage stage : report.trace().stages()) {
            writeStage(stage, text);
        }
        Seq<TraceReport.Lifted> wayBack = report.wayBack();
        text.append(wayBack.isEmpty() ? "" : "  The model's way back:\n");
        for (TraceReport.Lifted lifted : wayBack.take(MOST_STEPS)) {
            Definition definition = lifted.definition();
            String body = definition.otherwise().map(TraceReport::abridged).getOrElse(TraceReport.table(definition));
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
            // A combinator names what it skips by its whole text, which may not fit the column.
            text.append(String.format(Locale.ROOT, "  %-22s %s\n", stage.tactic(), first));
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
        text.append(String.format(Locale.ROOT, "  %-22s %8s %8s %8s  %s", tactic, time, before, after, note)
                        .stripTrailing())
                .append('\n');
    }
}
