package org.whittle.terms.internal.printing;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.whittle.terms.Constructor;
import org.whittle.terms.Feature;
import org.whittle.terms.Operator;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.BuiltIns;
import org.whittle.terms.internal.theory.Theory;

/**
 * Keeps a script's own names from clashing with those that Z3 and cvc5 have built in. Where a name would clash in the
 * logic {@code ALL}, the script gets a logic of just its own theories; a name that clashes even there is changed.
 *
 * <p>The lists describe the peers, which have names that no theory here declares, so they cannot be derived. {@code
 * PeerNamesTest} holds that they cover the declared ones.
 */
final class PeerNames {
    /** The parts of a logic's name, in the order in which they are written, with what each makes the peers declare. */
    private enum Part {
        ARRAYS("A", "Array -> select store eqrange"),
        FUNCTIONS("UF", "Bool Relation Table true false not and or xor => = distinct ite"),
        BV("BV", "BitVec concat ubv_to_int sbv_to_int ext_rotate_left ext_rotate_right"),
        DATATYPES("DT", "Tuple UnitTuple tuple tuple.unit"),
        ARITH("NIRA", "Int Real + - * / < <= > >= ^ abs div mod to_int to_real is_int int.pow2");

        final String letters;
        final String names;

        Part(String letters, String names) {
            this.letters = letters;
            this.names = " " + names + " ";
        }

        boolean declares(String name) {
            return names.contains(" " + name + " ") || (this == BV && isBitVectorOperator(name));
        }
    }

    private static final Set<String> ONLY_IN_ALL = Set.of(
            ("String RegLan RegEx Seq Set FiniteSet Unicode StringSequence bv FloatingPoint RoundingMode Float16 Float32"
                            + " Float64 Float128 exp sqrt sin cos tan csc sec cot arcsin arccos arctan arccsc arcsec"
                            + " arccot fp RNE RNA RTP RTN RTZ roundNearestTiesToEven roundNearestTiesToAway"
                            + " roundTowardPositive roundTowardNegative roundTowardZero bag pto wand sep")
                    .split(" "));

    private static final Set<String> PREFIXES_IN_ALL =
            Set.of("str.", "re.", "seq.", "fp.", "set.", "bag.", "rel.", "table.", "sep.", "real.");

    /** Z3 refuses these only over the sorts at which it has them itself. */
    private static final Set<String> ON_NUMBERS =
            Set.of("pi euler asin acos atan sinh cosh tanh asinh acosh atanh".split(" "));

    /** Z3 takes these for its own words even between bars: the first everywhere, the second at the head of a term. */
    private static final Set<String> NEVER_NAMES = Set.of("_", "as");

    private static final Set<String> NEVER_HEADS =
            Set.of("! let forall exists lambda match choice root-obj ~".split(" "));

    private final Set<Part> parts = EnumSet.of(Part.FUNCTIONS);
    private boolean isQuantified;
    private boolean needsAll;

    /** Notes a sort of the script, but not those inside it. */
    void note(Sort sort) {
        Theory theory = Theory.of(sort);
        boolean isKnown = theory == Theory.CORE;
        for (Part part : Part.values()) {
            if (part.name().equals(theory.name())) {
                parts.add(part);
                isKnown = true;
            }
        }
        needsAll |= !isKnown;
    }

    void note(Term term) {
        isQuantified |= term.uses(Feature.BINDERS) || term.uses(Feature.RECURSION);
    }

    /** Reserves those of the names that cannot be kept, and returns the logic. */
    String settle(Collection<Operator> functions, Collection<String> sorts, Naming functionNames, Naming sortNames) {
        boolean clashesInAll = false;
        for (Operator function : functions) {
            String name = function.symbolName();
            boolean onNumbers = isOnNumbers(function);
            boolean inAll = clashesInAll(name) || (onNumbers && ON_NUMBERS.contains(name));
            clashesInAll |= inAll;
            if (clashesInOwnLogic(name)
                    || (NEVER_HEADS.contains(name) && takesArguments(function))
                    || (inAll && needsAll)
                    || (onNumbers && name.equals("rem"))) {
                functionNames.reserve(name);
            }
        }
        for (String name : sorts) {
            clashesInAll |= clashesInAll(name);
            if (clashesInOwnLogic(name) || (clashesInAll(name) && needsAll)) {
                sortNames.reserve(name);
            }
        }
        return clashesInAll && !needsAll ? ownLogic() : "ALL";
    }

    private String ownLogic() {
        StringBuilder logic = new StringBuilder(isQuantified ? "" : "QF_");
        for (Part part : parts) {
            logic.append(part.letters);
        }
        return logic.toString();
    }

    private boolean clashesInOwnLogic(String name) {
        return NEVER_NAMES.contains(name) || declaredBy(parts, name);
    }

    private static boolean clashesInAll(String name) {
        return ONLY_IN_ALL.contains(name)
                || PREFIXES_IN_ALL.contains(name.substring(0, name.indexOf('.') + 1))
                || declaredBy(List.of(Part.values()), name);
    }

    private static boolean declaredBy(Collection<Part> candidates, String name) {
        for (Part part : candidates) {
            if (name.indexOf(' ') < 0 && part.declares(name)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isBitVectorOperator(String name) {
        return name.startsWith("bv") && BuiltIns.plain(name) != null;
    }

    private static boolean takesArguments(Operator function) {
        return !(function instanceof Symbol symbol && symbol.arity() == 0)
                && !(function instanceof Constructor constructor && constructor.arity() == 0);
    }

    private static boolean isOnNumbers(Operator function) {
        Operator declared = function instanceof RecursiveFunction recursive ? recursive.signature() : function;
        return declared instanceof Symbol symbol
                && (symbol.arity() == 0 ? symbol.range() : symbol.domain(0)).isNumeric();
    }
}
