package org.whittle.rewriter.internal.rules.strings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.rewriter.internal.rules.core.CoreRules;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.strings.RegexOp;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.theory.Op;

/**
 * Strings, sequences and regular expressions. One body of code serves strings and sequences, and most rules ask {@link
 * LengthProver} and {@link Containment} what holds of their arguments.
 */
public final class StringRules extends TheoryRules {
    public static final TheoryRules INSTANCE = new StringRules();

    /** Pieces cancel only within one flat concatenation. */
    private static final int WIDEST_COPIED_CONCATENATION = 256;

    private StringRules() {}

    @Override
    protected List<Declaration> forOperator(Op head) {
        if (head instanceof RegexOp op) {
            return forExpression(op);
        }
        List<Declaration> rules = new ArrayList<>();
        // These two make the terms of values.
        if (head != StringOp.CONCAT && head != StringOp.UNIT) {
            rules.add(WordFolding.rule());
        }
        rules.addAll(forWords((StringOp) head));
        return rules;
    }

    private static List<Declaration> forWords(StringOp op) {
        return switch (op) {
            case EMPTY, UNIT -> List.of();
            case CONCAT -> List.of(ConcatRules.forConcatenation());
            case LENGTH -> List.of(ConcatRules.forLength());
            case REVERSE -> List.of(ConcatRules.forReversal());
            case TO_LOWER, TO_UPPER -> List.of(ConcatRules.forCase());
            case AT -> List.of(PositionRules.forCharacter());
            case SUBSTRING -> PositionRules.forSubstring();
            case UPDATE -> List.of(PositionRules.forUpdate());
            case NTH -> List.of(PositionRules.forElement());
            case PREFIX, SUFFIX -> List.of(SearchRules.forEnds());
            case CONTAINS -> SearchRules.forContainment();
            case INDEX_OF -> List.of(SearchRules.forIndex());
            case LAST_INDEX_OF -> List.of(SearchRules.forLastIndex());
            case REPLACE -> List.of(ReplacementRules.forFirst());
            case REPLACE_ALL -> List.of(ReplacementRules.forAll());
            case LESS -> List.of(WordRules.V.simple("word-less-as-negation", "(str.< x y)", "(not (str.<= y x))"));
            case LESS_EQUAL -> WordEquationRules.forOrder();
            case IS_DIGIT, TO_CODE, FROM_CODE, TO_INT, FROM_INT -> List.of(ConversionRules.forConversions());
            case IN_REGEX -> MembershipRules.forMembership();
            case REPLACE_REGEX, REPLACE_REGEX_ALL, INDEX_OF_REGEX -> List.of(MembershipRules.forSearches());
        };
    }

    private static List<Declaration> forExpression(RegexOp op) {
        return switch (op) {
            case NONE, ALL, ANY_CHAR, OF_STRING -> List.of();
            case UNION, INTERSECTION -> List.of(RegexRules.forJunctions());
            case CONCAT -> List.of(RegexRules.forConcatenation());
            case RANGE, DIFFERENCE, COMPLEMENT, STAR, PLUS, OPTIONAL, LOOP, POWER -> List.of(RegexRules.forOthers());
        };
    }

    @Override
    protected List<Declaration> forEquations() {
        return List.of(
                WordEquationRules.forEquations(),
                ResultRules.forEquations(),
                RegexRules.forEquations(),
                CoreRules.orderEquation());
    }

    @Override
    public @Nullable Term simplifyComparison(Term atom, Budget budget) {
        return ConversionRules.comparison(atom, budget);
    }

    @Override
    public List<Schema> comparisonPatterns() {
        return ConversionRules.comparisonPatterns();
    }

    @Override
    public List<String> foldedPatterns() {
        return List.of("(str.++ \"a\" \"b\")");
    }

    @Override
    public boolean replacesVariables() {
        return true;
    }

    @Override
    public @Nullable Term withoutVariable(
            Term variable, List<Term> facts, Function<Sort, Term> newVariable, Budget budget) {
        return WordVariables.remove(variable, facts, budget);
    }

    @Override
    public boolean isLiteral(Op constant) {
        return constant == StringOp.EMPTY;
    }

    @Override
    public int widestCopied(Op link) {
        return link == StringOp.CONCAT ? WIDEST_COPIED_CONCATENATION : super.widestCopied(link);
    }
}
