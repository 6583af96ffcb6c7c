package org.whittle.terms.internal.strings;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.regex.LanguageSearch;
import org.whittle.terms.internal.regex.Languages;
import org.whittle.terms.internal.regex.Regex;
import org.whittle.terms.internal.regex.RegexLimitException;
import org.whittle.terms.internal.theory.Semantics;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.RegexValue;
import org.whittle.terms.model.StringValue;
import org.whittle.terms.model.Value;

/** The values of the operators that use a language. Null stands for an expression that is too large or too deep. */
public final class RegexMeanings {
    private final Budget budget;
    private final Languages languages;
    private final RegexCompiler compiler;

    public RegexMeanings(Budget budget) {
        this.budget = budget;
        this.languages = RegexCompiler.languagesChargedTo(budget);
        this.compiler = new RegexCompiler(languages);
    }

    /** The one that an evaluator keeps, so that its terms share their derivatives. */
    static RegexMeanings in(Semantics model) {
        RegexMeanings kept = model.domains().kept(RegexMeanings.class);
        return kept != null && kept.budget == model.budget()
                ? kept
                : model.domains().keep(new RegexMeanings(model.budget()));
    }

    private Regex compile(Value language) {
        return Objects.requireNonNull(compiler.compile(language.term()));
    }

    public @Nullable Boolean matches(StringValue string, RegexValue language) {
        try {
            return languages.matches(compile(language), string.codePoints());
        } catch (RegexLimitException tooLarge) {
            return null;
        }
    }

    public @Nullable Boolean areEquivalent(RegexValue one, RegexValue another) {
        try {
            return one.term() == another.term()
                    || new LanguageSearch(languages).areEquivalent(compile(one), compile(another));
        } catch (RegexLimitException tooLarge) {
            return null;
        }
    }

    /** The arguments are a string, a language and perhaps a third. */
    @Nullable
    Value apply(StringOp op, Value[] arguments) {
        StringValue string = (StringValue) arguments[0];
        if (op == StringOp.IN_REGEX) {
            Boolean holds = matches(string, (RegexValue) arguments[1]);
            return holds == null ? null : BoolValue.of(holds);
        }
        int from = op == StringOp.INDEX_OF_REGEX ? WordMeanings.clamped(arguments[2]) : 0;
        try {
            IntList found =
                    shortestMatches(compile(arguments[1]), string.codePoints(), from, op == StringOp.REPLACE_REGEX_ALL);
            return op == StringOp.INDEX_OF_REGEX
                    ? WordMeanings.integer(found.isEmpty() ? -1 : found.get(0))
                    : WordMeanings.spliced(string, found, arguments[2]);
        } catch (RegexLimitException tooLarge) {
            return null;
        }
    }

    /** The start and end of the leftmost match; or of all that do not overlap, and then none is empty. */
    private IntList shortestMatches(Regex regex, int[] text, int from, boolean all) {
        IntList found = new IntList();
        int start = from;
        while (start >= 0 && start <= text.length && (all || found.isEmpty())) {
            budget.spend(1);
            int end = languages.shortestMatch(regex, text, start, all);
            if (end >= 0) {
                found.add(start);
                found.add(end);
            }
            start = Math.max(end, start + 1);
        }
        return found;
    }
}
