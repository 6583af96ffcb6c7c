package org.whittle.terms;

import org.whittle.terms.internal.strings.JavaPatterns;
import org.whittle.terms.internal.strings.RegexOp;
import org.whittle.terms.model.StringValue;

/**
 * Constructors for regular expressions, meant for static import; {@link Strings#matches} uses one. They never simplify,
 * and throw {@link SortException} if the arguments do not fit.
 */
public final class Regexes {
    private Regexes() {}

    public static Term noString() {
        return Application.of(RegexOp.NONE);
    }

    public static Term anyString() {
        return Application.of(RegexOp.ALL);
    }

    public static Term anyChar() {
        return Application.of(RegexOp.ANY_CHAR);
    }

    /** The language of one string, which may be unknown. */
    public static Term literal(Term string) {
        return Application.of(RegexOp.OF_STRING, string);
    }

    /** The single characters from low to high; nothing unless both are single characters. */
    public static Term charRange(Term low, Term high) {
        return Application.of(RegexOp.RANGE, low, high);
    }

    public static Term reConcat(Term... regexes) {
        return Application.of(RegexOp.CONCAT, regexes);
    }

    public static Term reUnion(Term... regexes) {
        return Application.of(RegexOp.UNION, regexes);
    }

    public static Term reIntersection(Term... regexes) {
        return Application.of(RegexOp.INTERSECTION, regexes);
    }

    public static Term reDifference(Term regex, Term removed) {
        return Application.of(RegexOp.DIFFERENCE, regex, removed);
    }

    /** All other strings, of any length. */
    public static Term reComplement(Term regex) {
        return Application.of(RegexOp.COMPLEMENT, regex);
    }

    public static Term star(Term regex) {
        return Application.of(RegexOp.STAR, regex);
    }

    public static Term plus(Term regex) {
        return Application.of(RegexOp.PLUS, regex);
    }

    public static Term optional(Term regex) {
        return Application.of(RegexOp.OPTIONAL, regex);
    }

    /** From low to high repetitions, both included; nothing if low is above high. */
    public static Term loop(int low, int high, Term regex) {
        return RegexOp.LOOP.withIndices(low, high).apply(regex);
    }

    /** Just so many repetitions. */
    public static Term rePower(int times, Term regex) {
        return RegexOp.POWER.withIndices(times).apply(regex);
    }

    /** As {@link #fromJava(String, int)}, with no flags. */
    public static Term fromJava(String pattern) {
        return fromJava(pattern, 0);
    }

    /**
     * The strings for which {@link java.util.regex.Matcher#matches} is true. Classes, properties, flags, greedy and
     * reluctant quantifiers, and anchors and lookaheads outside repetitions are translated.
     *
     * @param flags those of {@link java.util.regex.Pattern}
     * @throws java.util.regex.PatternSyntaxException if Java rejects the pattern, or it has a construct that is not
     *     translated, such as a backreference; the message names it
     */
    public static Term fromJava(String pattern, int flags) {
        return JavaPatterns.translate(pattern, flags);
    }

    /** The language of this one text. */
    public static Term literal(String text) {
        return literal(Strings.string(text));
    }

    /** The characters between two code points, both included. */
    public static Term charRange(int low, int high) {
        return charRange(StringValue.of(low).term(), StringValue.of(high).term());
    }
}
