package org.whittle.tactics;

/**
 * The parameters of the built-in tactics, each named after its tactic, as in {@code
 * solveEqs().with(SOLVE_EQS_MAX_ROUNDS, 1)}. Each one's {@link Parameter#description} says what it does.
 */
public final class TacticParameters {
    public static final Parameter<Integer> PROPAGATE_VALUES_MAX_ROUNDS =
            Parameter.natural("max-rounds", 4, "how often facts that turn up are propagated in turn");
    public static final Parameter<Integer> EXPAND_TABLES_MIN_ROWS =
            Parameter.natural("min-rows", 16, "the fewest facts or stores that are taken for a table");
    public static final Parameter<Integer> SOLVE_EQS_MAX_ROUNDS =
            Parameter.natural("max-rounds", 8, "how often equations that turn up are solved in turn");
    public static final Parameter<Integer> SOLVE_EQS_MAX_FILL =
            Parameter.natural("max-fill", 64, "the most summands that substituting one sum may add to the goal");
    public static final Parameter<Boolean> SOLVE_EQS_CONTEXT_SOLVE = Parameter.flag(
            "context-solve", true, "also solve for constants that only one branch of a disjunction uses");
    public static final Parameter<Integer> ACKERMANNIZE_MAX_LEMMAS = Parameter.natural(
            "max-lemmas", 10_000, "the most lemmas to add; the symbols that need fewest are eliminated first");
    public static final Parameter<Boolean> ACKERMANNIZE_ARRAYS =
            Parameter.flag("arrays", true, "also eliminate the arrays that are only read");
    public static final Parameter<Integer> LIFT_ITE_MAX_STEPS =
            Parameter.natural("max-steps", 10_000, "how often an ite is moved out of an operator");
    public static final Parameter<Integer> SPLIT_DATATYPES_MAX_FIELDS =
            Parameter.natural("max-fields", 1000, "the most fresh fields for one constant, nested ones included");
    public static final Parameter<Integer> CUBE_DEPTH =
            Parameter.natural("depth", 3, "the most atoms to split on in a row, each of which doubles the subgoals");
    public static final Parameter<Integer> CUBE_CANDIDATES =
            Parameter.natural("candidates", 16, "how many atoms to try for each split");
    public static final Parameter<Boolean> SPLIT_CLAUSE_LARGEST =
            Parameter.flag("split-largest-clause", false, "split the disjunction with most parts, not the first");

    public static final Parameter<Integer> ELIM_VALUE_ITE_MAX_CASES =
            Parameter.natural("max-cases", 2048, "the most combinations of values for the arguments of one operator");
    public static final Parameter<Integer> ELIM_VALUE_ITE_MAX_STEPS =
            Parameter.natural("max-steps", 300_000, "the most combinations of values in all");
    public static final Parameter<Integer> LIA2CARD_MIN_SUMMANDS =
            Parameter.natural("min-summands", 8, "how many numbers with two values some sum must have");
    public static final Parameter<Integer> NIA2BV_MAX_BITS =
            Parameter.natural("max-bits", 64, "how many bits the range of an integer may take");
    public static final Parameter<Integer> PROPAGATE_BOUNDS_MAX_ROUNDS =
            Parameter.natural("max-rounds", 4, "how often bounds are propagated through all inequalities");
    public static final Parameter<Integer> LEARN_COMMON_MAX_TERMS =
            Parameter.natural("max-terms", 24, "the most terms in one branch among which bounds are combined");
    public static final Parameter<Integer> CTX_SIMPLIFY_MAX_STEPS =
            Parameter.natural("max-steps", 1_000_000, "the most terms to visit; the rest stay as they are");
    public static final Parameter<Integer> BREAK_SYMMETRIES_MAX_CONSTANTS =
            Parameter.natural("max-constants", 64, "the largest set of constants to test for symmetry");

    public static final Parameter<Boolean> SKOLEMIZE_UNDER_UNIVERSALS =
            Parameter.flag("under-universals", true, "also skolemise inside universal quantifiers, with functions");
    public static final Parameter<Boolean> FIND_MACROS_QUASI =
            Parameter.flag("quasi", true, "also take axioms that define a function for some arguments only");
    public static final Parameter<Integer> FIND_MACROS_MAX_WORK =
            Parameter.natural("max-work", 5_000_000, "the most work to spend; past it no function is eliminated");

    private TacticParameters() {}
}
