package org.whittle.javasmt;

import java.util.List;
import org.sosy_lab.java_smt.api.RegexFormula;
import org.sosy_lab.java_smt.basicimpl.AbstractStringFormulaManager;
import org.whittle.terms.Operator;
import org.whittle.terms.Regexes;
import org.whittle.terms.Sort;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** Strings and regular expressions. */
final class WhittleStrings extends AbstractStringFormulaManager<Term, Sort, Declarations, Operator> {

    WhittleStrings(WhittleFormulaCreator creator) {
        super(creator);
    }

    @Override
    protected Term makeStringImpl(String text) {
        return JavaValues.string(text);
    }

    @Override
    protected Term makeVariableImpl(String name) {
        return formulaCreator.makeVariable(Sort.string(), name);
    }

    @Override
    protected Term equal(Term left, Term right) {
        return Terms.eq(left, right);
    }

    @Override
    protected Term greaterThan(Term left, Term right) {
        return Strings.strLt(/* left= */ right, /* right= */ left);
    }

    @Override
    protected Term greaterOrEquals(Term left, Term right) {
        return Strings.strLe(/* left= */ right, /* right= */ left);
    }

    @Override
    protected Term lessThan(Term left, Term right) {
        return Strings.strLt(left, right);
    }

    @Override
    protected Term lessOrEquals(Term left, Term right) {
        return Strings.strLe(left, right);
    }

    @Override
    protected Term length(Term string) {
        return Strings.length(string);
    }

    @Override
    protected Term concatImpl(List<Term> parts) {
        return Strings.strConcat(parts.toArray(Term[]::new));
    }

    @Override
    protected Term prefix(Term part, Term string) {
        return Strings.isPrefix(part, string);
    }

    @Override
    protected Term suffix(Term part, Term string) {
        return Strings.isSuffix(part, string);
    }

    @Override
    protected Term in(Term string, Term regex) {
        return Strings.matches(string, regex);
    }

    @Override
    protected Term contains(Term string, Term part) {
        return Strings.contains(string, part);
    }

    @Override
    protected Term indexOf(Term string, Term part, Term from) {
        return Strings.indexOf(string, part, from);
    }

    @Override
    protected Term charAt(Term string, Term position) {
        return Strings.charAt(string, position);
    }

    @Override
    protected Term substring(Term string, Term offset, Term count) {
        return Strings.substring(string, offset, count);
    }

    @Override
    protected Term replace(Term string, Term part, Term replacement) {
        return Strings.replaceFirst(string, part, replacement);
    }

    @Override
    protected Term replaceAll(Term string, Term part, Term replacement) {
        return Strings.replaceAll(string, part, replacement);
    }

    @Override
    protected Term toIntegerFormula(Term string) {
        return Strings.strToInt(string);
    }

    @Override
    protected Term toStringFormula(Term number) {
        return Strings.intToStr(number);
    }

    @Override
    protected Term makeRegexImpl(String text) {
        return Regexes.literal(JavaValues.string(text));
    }

    @Override
    protected Term noneImpl() {
        return Regexes.noString();
    }

    @Override
    protected Term allImpl() {
        return Regexes.anyString();
    }

    @Override
    protected Term allCharImpl() {
        return Regexes.anyChar();
    }

    @Override
    protected Term range(Term low, Term high) {
        return Regexes.charRange(low, high);
    }

    @Override
    protected Term concatRegexImpl(List<Term> parts) {
        return Regexes.reConcat(parts.toArray(Term[]::new));
    }

    @Override
    protected Term union(Term left, Term right) {
        return Regexes.reUnion(left, right);
    }

    @Override
    protected Term intersection(Term left, Term right) {
        return Regexes.reIntersection(left, right);
    }

    @Override
    protected Term difference(Term regex, Term removed) {
        return Regexes.reDifference(regex, removed);
    }

    @Override
    protected Term closure(Term regex) {
        return Regexes.star(regex);
    }

    @Override
    protected Term complement(Term regex) {
        return Regexes.reComplement(regex);
    }

    /** No repetition is the empty string, where the inherited method matches nothing. */
    @Override
    public RegexFormula times(RegexFormula regex, int repetitions) {
        return repetitions == 0 ? makeRegex("") : super.times(regex, repetitions);
    }
}
