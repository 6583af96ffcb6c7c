package org.whittle.rewriter.internal.patterns;

import java.math.BigInteger;
import java.util.List;
import org.whittle.terms.Sort;
import org.whittle.terms.smtlib.SmtLibException;

/** A pattern, with any result and condition, for every value of its parameters. */
public interface Schema {
    List<String> sortParameters();

    /** The parameters that stand for widths and indices. */
    List<String> numberParameters();

    /** The numbers that are written in the text and in the helpers that it uses, whatever their sorts. */
    List<BigInteger> numerals();

    /** Whether each index, in the helpers too, is a number plus multiples of the parameters. */
    boolean hasLinearIndices();

    /**
     * The terms at these values.
     *
     * @throws SmtLibException if they are not well-sorted there
     */
    SchemaInstance at(ParameterValues values);

    /**
     * The terms at some values for which they are well-sorted, all different if that is possible.
     *
     * @throws SmtLibException if there seem to be none
     */
    SchemaInstance sample();

    /** Gives the parameters in a variable's declared sort the values that make it this sort, unless they have one. */
    void infer(String variable, Sort actual, ParameterValues values);

    String patternText();

    /** The command that defines this as a rule. */
    String define(String name);
}
