package org.whittle.rewriter.internal.patterns;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.SortKind;
import org.whittle.terms.smtlib.SExpression;

/**
 * What the text of a rule or a helper tells before it is read as terms. A name that begins with {@code ?} is a
 * parameter: a number if it occurs in some {@code (_ ...)}, or else a sort.
 */
final class Wording {
    private final Set<String> words = new LinkedHashSet<>();
    private final Set<String> inIndices = new HashSet<>();
    private final Set<String> variables = new HashSet<>();
    private final Set<String> boundByLet = new HashSet<>();
    private final List<SExpression> indexed = new ArrayList<>();
    private final List<String> sortParameters = new ArrayList<>();
    private final List<String> numberParameters = new ArrayList<>();

    /** Each variable is declared as {@code (NAME SORT ...)}. */
    Wording(Collection<SExpression> declarations, List<SExpression> parts) {
        for (SExpression declaration : declarations) {
            variables.add(declaration.items().get(0).text());
            collect(declaration.items().get(1), false);
        }
        for (SExpression part : parts) {
            collect(part, false);
        }
        for (String word : words) {
            if (word.startsWith("?") && !variables.contains(word)) {
                (inIndices.contains(word) ? numberParameters : sortParameters).add(word);
            }
        }
    }

    static boolean isIndexed(SExpression expression) {
        return headOf(expression).equals("_");
    }

    /** The word at the start of a list; empty if there is none. */
    static String headOf(SExpression expression) {
        return expression.items().isEmpty() ? "" : expression.items().get(0).text();
    }

    /** The first place where the word occurs. */
    static @Nullable SExpression find(@Nullable SExpression expression, String word) {
        if (expression == null || !expression.isList()) {
            return expression != null && expression.text().equals(word) ? expression : null;
        }
        for (SExpression item : expression.items()) {
            SExpression found = find(item, word);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private void collect(SExpression expression, boolean isInIndex) {
        if (!expression.isList()) {
            words.add(expression.text());
            if (isInIndex) {
                inIndices.add(expression.text());
            }
        } else if (isIndexed(expression)) {
            indexed.add(expression);
        } else if (headOf(expression).equals("let") && expression.items().size() > 1) {
            for (SExpression binding : expression.items().get(1).items()) {
                boundByLet.add(headOf(binding));
            }
        }
        for (SExpression item : expression.items()) {
            collect(item, isInIndex || isIndexed(expression));
        }
    }

    Set<String> words() {
        return words;
    }

    List<String> sortParameters() {
        return sortParameters;
    }

    List<String> numberParameters() {
        return numberParameters;
    }

    /** Whether the index is arithmetic on numerals and parameters, which needs no terms. */
    boolean isArithmetic(SExpression index) {
        if (!index.isList()) {
            return index.isNumeral() || numberParameters.contains(index.text());
        }
        return index.items().size() == 3
                && List.of("+", "-", "*", "div", "mod").contains(headOf(index))
                && isArithmetic(index.items().get(1))
                && isArithmetic(index.items().get(2));
    }

    /** Whether this is {@code (_ name index...)} with an index that must be read as a term. */
    boolean hasComputedIndex(SExpression identifier) {
        for (int i = 2; isIndexed(identifier) && i < identifier.items().size(); i++) {
            if (!isArithmetic(identifier.items().get(i))
                    && varies(identifier.items().get(i))) {
                return true;
            }
        }
        return false;
    }

    boolean hasComputedIndex() {
        return indexed.stream().anyMatch(this::hasComputedIndex);
    }

    private boolean varies(SExpression expression) {
        String word = expression.text();
        return expression.isList()
                ? expression.items().exists(this::varies)
                : variables.contains(word) || boundByLet.contains(word) || numberParameters.contains(word);
    }

    boolean hasLinearIndices() {
        return indexed.stream()
                .allMatch(identifier -> identifier.items().drop(2).forAll(this::isLinear));
    }

    private boolean isLinear(SExpression index) {
        if (!varies(index) || numberParameters.contains(index.text())) {
            return true;
        }
        if (!isArithmetic(index) || !index.items().tail().forAll(this::isLinear)) {
            return false;
        }
        return List.of("+", "-").contains(headOf(index))
                || (headOf(index).equals("*") && index.items().count(this::varies) == 1);
    }

    /** Numerals, binary and hexadecimal literals, and the numbers that end indexed names such as {@code bv5}. */
    List<BigInteger> numerals() {
        List<BigInteger> numerals = new ArrayList<>();
        for (String word : words) {
            if (word.matches("#x\\p{XDigit}+|#b[01]+")) {
                numerals.add(new BigInteger(word.substring(2), word.charAt(1) == 'x' ? 16 : 2));
            } else if (word.matches(inIndices.contains(word) ? "[a-z]*[0-9]+" : "[0-9]+")) {
                numerals.add(new BigInteger(word.replaceFirst("[a-z]*", "")));
            }
        }
        return numerals;
    }

    /** Gives the parameters in a declared sort the values that make it the actual one, unless they have one. */
    void infer(SExpression declared, Sort actual, ParameterValues values) {
        if (!declared.isList()) {
            if (sortParameters.contains(declared.text())) {
                values.offer(declared.text(), actual);
            }
        } else if (isIndexed(declared)) {
            int count = SortKind.of(actual).indexCount();
            for (int i = 0; i < count && declared.items().size() == count + 2; i++) {
                String index = declared.items().get(i + 2).text();
                if (numberParameters.contains(index)) {
                    values.offer(index, SortKind.index(actual, i));
                }
            }
        } else if (declared.items().size() == actual.arguments().size() + 1 && !mayListColumns(declared, actual)) {
            for (int i = 1; i < declared.items().size(); i++) {
                infer(declared.items().get(i), actual.arguments().get(i - 1), values);
            }
        }
    }

    /** {@code (Relation ?T)} looks like the sort that it abbreviates, but names a field of that sort's argument. */
    private static boolean mayListColumns(SExpression declared, Sort actual) {
        return actual.arguments().exists(Sort::isTuple)
                && !declared.items().head().toString().equals(actual.name());
    }
}
