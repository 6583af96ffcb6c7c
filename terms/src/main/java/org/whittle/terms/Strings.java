package org.whittle.terms;

import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.model.StringValue;

/**
 * Constructors for strings, meant for static import. Those whose parameter is a {@code word} take {@link Sequences} too.
 * They never simplify, and throw {@link SortException} if the arguments do not fit. Positions and lengths count code
 * points, and no position is an error.
 */
public final class Strings {
    private Strings() {}

    /** The literal with the code points of this text, in which nothing is an escape. */
    public static Term string(String text) {
        return StringValue.of(text).term();
    }

    public static Term strConcat(Term... words) {
        return Application.of(StringOp.CONCAT, words);
    }

    public static Term length(Term word) {
        return Application.of(StringOp.LENGTH, word);
    }

    /** The word of the one character or element at the position; empty if that is outside. */
    public static Term charAt(Term word, Term position) {
        return Application.of(StringOp.AT, word, position);
    }

    /** At most count characters from the offset on; empty if the offset is outside. Java takes an end instead. */
    public static Term substring(Term word, Term offset, Term count) {
        return Application.of(StringOp.SUBSTRING, word, offset, count);
    }

    public static Term isPrefix(Term part, Term word) {
        return Application.of(StringOp.PREFIX, part, word);
    }

    public static Term isSuffix(Term part, Term word) {
        return Application.of(StringOp.SUFFIX, part, word);
    }

    public static Term contains(Term word, Term part) {
        return Application.of(StringOp.CONTAINS, word, part);
    }

    /** The first position of the part from that one on; -1 if there is none, or if from is negative or past the end. */
    public static Term indexOf(Term word, Term part, Term from) {
        return Application.of(StringOp.INDEX_OF, word, part, from);
    }

    /** The last position of the part; -1 if there is none. */
    public static Term lastIndexOf(Term word, Term part) {
        return Application.of(StringOp.LAST_INDEX_OF, word, part);
    }

    /** Replaces the first occurrence. The empty word occurs at the front. */
    public static Term replaceFirst(Term word, Term part, Term replacement) {
        return Application.of(StringOp.REPLACE, word, part, replacement);
    }

    /** Replaces the occurrences that do not overlap, from the left; none if the part is empty. */
    public static Term replaceAll(Term word, Term part, Term replacement) {
        return Application.of(StringOp.REPLACE_ALL, word, part, replacement);
    }

    /** Overwrites from the position on, and keeps the length; changes nothing if the position is outside. */
    public static Term update(Term word, Term position, Term written) {
        return Application.of(StringOp.UPDATE, word, position, written);
    }

    public static Term reverse(Term word) {
        return Application.of(StringOp.REVERSE, word);
    }

    /** The lexicographic order, by code point. */
    public static Term strLt(Term left, Term right) {
        return Application.of(StringOp.LESS, left, right);
    }

    public static Term strLe(Term left, Term right) {
        return Application.of(StringOp.LESS_EQUAL, left, right);
    }

    /** Whether the string is one character, from 0 to 9. */
    public static Term isDigit(Term string) {
        return Application.of(StringOp.IS_DIGIT, string);
    }

    /** The code point of a string of one character; -1 for any other. */
    public static Term toCode(Term string) {
        return Application.of(StringOp.TO_CODE, string);
    }

    /** The string of one character; empty if none has this code. */
    public static Term fromCode(Term code) {
        return Application.of(StringOp.FROM_CODE, code);
    }

    /** The number that one or more decimal digits spell; -1 for any other string, one with a sign included. */
    public static Term strToInt(Term string) {
        return Application.of(StringOp.TO_INT, string);
    }

    /** The decimal digits of a number; empty if it is negative. */
    public static Term intToStr(Term number) {
        return Application.of(StringOp.FROM_INT, number);
    }

    /** Changes A to Z only. */
    public static Term toLowerCase(Term string) {
        return Application.of(StringOp.TO_LOWER, string);
    }

    /** Changes a to z only. */
    public static Term toUpperCase(Term string) {
        return Application.of(StringOp.TO_UPPER, string);
    }

    /** Whether the whole string is in the language. */
    public static Term matches(Term string, Term regex) {
        return Application.of(StringOp.IN_REGEX, string, regex);
    }

    /** Replaces the shortest of the leftmost matches, which may be empty. */
    public static Term replaceFirstMatch(Term string, Term regex, Term replacement) {
        return Application.of(StringOp.REPLACE_REGEX, string, regex, replacement);
    }

    /** Replaces, from the left, each shortest match that is not empty. */
    public static Term replaceAllMatches(Term string, Term regex, Term replacement) {
        return Application.of(StringOp.REPLACE_REGEX_ALL, string, regex, replacement);
    }

    /** As {@link #indexOf}, for the start of a match. */
    public static Term indexOfMatch(Term string, Term regex, Term from) {
        return Application.of(StringOp.INDEX_OF_REGEX, string, regex, from);
    }

    /** {@link #isPrefix}, with the arguments in Java's order. */
    public static Term startsWith(Term word, Term part) {
        return isPrefix(part, word);
    }

    /** {@link #isSuffix}, with the arguments in Java's order. */
    public static Term endsWith(Term word, Term part) {
        return isSuffix(part, word);
    }
}
