package org.whittle.tactics;

import io.vavr.control.Option;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.whittle.tactics.internal.language.Z3Parameters;
import org.whittle.terms.internal.Suggestions;
import org.whittle.terms.smtlib.SExpression;

/** A keyword and its value in the tactic language. */
final class TacticArgument {
    /** Z3 writes "no limit" as the largest unsigned number, or as zero. */
    private static final long NO_LIMIT = 0xFFFF_FFFFL;

    private final SExpression keyword;
    private final SExpression value;
    private final String name;
    private final Set<String> offered = new LinkedHashSet<>();
    private boolean taken;

    TacticArgument(SExpression keyword, SExpression value) {
        this.keyword = keyword;
        this.value = value;
        // Z3 writes underscores where Whittle writes hyphens, and ignores case.
        String text = keyword.text();
        this.name =
                text.substring(text.startsWith(":") ? 1 : 0).replace('_', '-').toLowerCase(Locale.ROOT);
    }

    /** The tactic with this value, if it has a parameter of this name. */
    NamedTactic offerTo(NamedTactic tactic) {
        for (Parameter<?> parameter : tactic.parameters()) {
            offered.add(parameter.toString());
            if (parameter.name().equalsIgnoreCase(name)
                    || (parameter.name().equals("seed") && Z3Parameters.isSeed(name))) {
                taken = true;
                return set(tactic, parameter, value);
            }
        }
        return tactic;
    }

    /** The tactic within a limit, if this is one and no tactic inside took it for a parameter of its own. */
    Tactic limit(Tactic tactic) {
        if (taken || !(name.equals("timeout") || name.equals("rlimit"))) {
            return tactic;
        }
        taken = true;
        long limit = TacticParser.natural(value);
        return limit == 0 || limit == NO_LIMIT ? tactic : new TryFor(tactic, limit, name.equals("rlimit"));
    }

    void requireKnown() {
        if (!taken && !Z3Parameters.isIgnored(name)) {
            throw keyword.error("unknown parameter '" + keyword + "'" + Suggestions.didYouMean(":" + name, offered));
        }
    }

    private static <T> NamedTactic set(NamedTactic tactic, Parameter<T> parameter, SExpression text) {
        String written = text.toString();
        Object value = written;
        if (text.isNumeral()) {
            value = (int) Math.min(TacticParser.natural(text), Integer.MAX_VALUE);
        } else if (written.equals("true") || written.equals("false")) {
            value = Boolean.valueOf(written);
        }
        Option<T> accepted = parameter.accept(value);
        if (accepted.isEmpty()) {
            throw text.error(parameter + " must be " + parameter.expectation() + ", not '" + written + "'");
        }
        return tactic.with(parameter, accepted.get());
    }
}
