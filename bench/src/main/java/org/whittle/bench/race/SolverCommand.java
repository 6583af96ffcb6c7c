package org.whittle.bench.race;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How to start a solver, and what to call it in reports. */
public record SolverCommand(String name, List<String> words) {
    private static final Pattern NAMED = Pattern.compile("([\\w.+-]+)=(.*)", Pattern.DOTALL);

    /** Reads {@code [NAME=]COMMAND}. Spaces divide words except within quotes; no shell is involved. */
    public static SolverCommand parse(String text) {
        Matcher named = NAMED.matcher(text);
        List<String> words = split(named.matches() ? named.group(2) : text);
        if (words.isEmpty()) {
            throw new IllegalArgumentException("the command is empty");
        }
        return new SolverCommand(named.matches() ? named.group(1) : String.join(" ", words), words);
    }

    private static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        int at = 0;
        while (at < command.length()) {
            if (Character.isWhitespace(command.charAt(at))) {
                at++;
            } else {
                StringBuilder word = new StringBuilder();
                at = readWord(command, at, word);
                words.add(word.toString());
            }
        }
        return List.copyOf(words);
    }

    private static int readWord(String command, int start, StringBuilder word) {
        int at = start;
        while (at < command.length() && !Character.isWhitespace(command.charAt(at))) {
            char next = command.charAt(at++);
            if (next == '"' || next == '\'') {
                int close = command.indexOf(next, at);
                if (close < 0) {
                    throw new IllegalArgumentException("a quote is not closed");
                }
                word.append(command, at, close);
                at = close + 1;
            } else {
                word.append(next);
            }
        }
        return at;
    }
}
