package org.whittle.cli;

import io.vavr.collection.Seq;
import org.whittle.conversion.Definition;
import org.whittle.solver.Stage;
import org.whittle.solver.internal.trace.TraceReport;
import org.whittle.tactics.Goal;
import org.whittle.terms.Term;

/** A check's explanation as HTML with no script and no link. All that comes from the user is escaped. */
final class TracePage {
    static final String CLOSING = "</body>\n</html>\n";

    private static final int MOST_STEPS = 200;
    private static final int MOST_LISTED = 40;
    private static final int FOLDS_PER_TERM = 12;
    private static final String STYLE = """
            :root { color-scheme: light dark; --bar: #2f6fbd; --faint: #666; --line: #ddd; }
            @media (prefers-color-scheme: dark) { :root { --bar: #6ea8f0; --faint: #aaa; --line: #444; } }
            body { font: 15px/1.45 system-ui, sans-serif; margin: 2em auto; max-width: 72em; padding: 0 1em; }
            h1 { font-size: 1.4em; } h2 { font-size: 1.15em; margin-top: 2em; } h3 { font-size: 1em; }
            table { border-collapse: collapse; width: 100%; }
            th, td { border-bottom: 1px solid var(--line); padding: .3em .6em; text-align: left; vertical-align: top; }
            td, h1 { overflow-wrap: anywhere; } td:first-child { min-width: 10em; max-width: 16em; }
            .number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
            .chart { width: 20%; } .skipped { color: var(--faint); }
            .bar { background: var(--bar); height: .9em; margin-top: .3em; min-width: 1px; }
            summary { cursor: pointer; } details > :not(summary) { margin-left: 1.2em; }
            """;

    private final StringBuilder html = new StringBuilder();
    private int foldsLeft;

    private TracePage() {}

    static String opening(String title) {
        return "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width\">\n<title>" + escaped(title)
                + "</title>\n<style>\n" + STYLE + "</style>\n</head>\n<body>\n<h1>" + escaped(title) + "</h1>\n";
    }

    static String section(String title, TraceReport report) {
        TracePage page = new TracePage();
        page.html.append("<h2>").append(escaped(title + report.heading())).append("</h2>\n");
        page.writeStages(report.trace().stages());
        page.writeSummaries(report);
        page.writeWayBack(report);
        return page.html.toString();
    }

    private void writeStages(Seq<Stage> stages) {
        if (stages.isEmpty()) {
            html.append("<p>No tactic ran in this check.</p>\n");
            return;
        }
        int largest = stages.map(stage -> Math.max(stage.sizeBefore(), stage.sizeAfter()))
                .fold(1, Math::max);
        html.append("<table>\n<tr><th>Tactic<th class=\"number\">ms<th class=\"number\">Terms before");
        html.append("<th class=\"number\">After<th class=\"chart\">Size after<th>What it did\n");
        for (Stage stage : stages) {
            if (stage.result().isEmpty()) {
                html.append("<tr class=\"skipped\"><td>" + escaped(stage.tactic()) + "<td><td><td><td><td>");
            } else {
                html.append("<tr><td>" + escaped(stage.tactic()) + number(TraceReport.milliseconds(stage.time())));
                html.append(number(stage.sizeBefore()) + number(stage.sizeAfter()));
                html.append("<td><div class=\"bar\" style=\"width: " + 100L * stage.sizeAfter() / largest
                        + "%\"></div><td>");
            }
            for (String note : TraceReport.notes(stage)) {
                html.append("<div>").append(escaped(note)).append("</div>");
            }
            if (stage.sizeAfter() != stage.sizeBefore() || !stage.rules().isEmpty()) {
                stage.result().get().subgoals().take(MOST_LISTED).forEach(this::writeGoal);
            }
            html.append('\n');
        }
        html.append("</table>\n");
    }

    private static String number(Object content) {
        return "<td class=\"number\">" + content;
    }

    private void writeGoal(Goal goal) {
        html.append("<details><summary>" + goal.size() + (goal.size() == 1 ? " assertion" : " assertions")
                + " left</summary>");
        for (int i = 0; i < Math.min(goal.size(), MOST_LISTED); i++) {
            writeTerm(goal.formula(i));
        }
        html.append(more(goal.size() - MOST_LISTED)).append("</details>");
    }

    private void writeSummaries(TraceReport report) {
        String proof = report.proof();
        if (!proof.isEmpty()) {
            html.append("<h3>Proof</h3>\n<pre>" + escaped(proof) + "</pre>\n");
        }
        if (!report.instances().isEmpty()) {
            html.append("<h3>Quantifiers</h3>\n<pre>" + escaped(report.instances()) + "</pre>\n");
        }
    }

    private void writeWayBack(TraceReport report) {
        Seq<TraceReport.Lifted> wayBack = report.wayBack();
        if (wayBack.isEmpty()) {
            return;
        }
        html.append("<h3>The model's way back</h3>\n<table>\n<tr><th>Symbol<th>Step<th>Definition<th>Value\n");
        for (TraceReport.Lifted lifted : wayBack.take(MOST_STEPS)) {
            Definition definition = lifted.definition();
            html.append("<tr><td>" + code(definition.symbol().toString()) + "<td>" + lifted.kind() + "<td>");
            if (TraceReport.body(definition).isDefined()) {
                writeTerm(TraceReport.body(definition).get());
            } else {
                html.append(TraceReport.table(definition));
            }
            html.append("<td>").append(code(report.value(definition))).append('\n');
        }
        html.append("</table>\n").append(more(wayBack.size() - MOST_STEPS));
    }

    private void writeTerm(Term term) {
        foldsLeft = FOLDS_PER_TERM;
        fold(term);
    }

    /** A term that is too long for a line opens to show its arguments. The number of folds bounds the recursion. */
    private void fold(Term term) {
        String line = TraceReport.abridged(term);
        if (line.length() <= TraceReport.TERM_WIDTH || term.arity() == 0 || foldsLeft == 0) {
            html.append("<div>").append(code(line)).append("</div>");
            return;
        }
        foldsLeft--;
        html.append("<details><summary>").append(code(line)).append("</summary>");
        for (int i = 0; i < Math.min(term.arity(), MOST_LISTED); i++) {
            fold(term.argument(i));
        }
        html.append(more(term.arity() - MOST_LISTED)).append("</details>");
    }

    private static String more(int count) {
        return count > 0 ? "<div class=\"skipped\">and " + count + " more</div>" : "";
    }

    private static String code(String text) {
        return "<code>" + escaped(text) + "</code>";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
