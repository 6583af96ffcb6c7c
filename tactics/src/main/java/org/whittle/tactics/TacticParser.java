package org.whittle.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.IndexedSeq;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.whittle.terms.internal.Suggestions;
import org.whittle.terms.smtlib.SExpression;
import org.whittle.terms.smtlib.SmtLibException;

/** Reads the tactic language. It recurses, so it bounds the nesting, which also bounds that of a tactic's run. */
final class TacticParser {
    private static final int MAX_NESTING = 200;
    private static final List<String> COMBINATORS = List.of(
            "then",
            "or-else",
            "par-or",
            "par-then",
            "repeat",
            "try-for",
            "try-for-work",
            "using-params",
            "when",
            "cond",
            "fail-if");
    /** Z3's strategies for single logics. One pipeline serves them all here. */
    private static final List<String> STRATEGIES =
            List.of("default", "qfbv", "qfaufbv", "qfufbv", "qfuf", "qflia", "qflra", "qfidl", "qfauflia");

    private static final String STANDARD = "standard";

    private final Map<String, NamedTactic> tactics = new LinkedHashMap<>();
    // The parameters of the enclosing using-params, outermost first.
    private final List<Argument> arguments = new ArrayList<>();

    private static final class Argument {
        final SExpression keyword;
        final SExpression value;
        final Set<String> offered = new LinkedHashSet<>();
        boolean taken;

        Argument(SExpression keyword, SExpression value) {
            this.keyword = keyword;
            this.value = value;
        }

        /** Z3 writes underscores where Whittle writes hyphens. */
        String name() {
            String text = keyword.text();
            return text.substring(text.startsWith(":") ? 1 : 0).replace('_', '-');
        }
    }

    TacticParser(Iterable<NamedTactic> known) {
        for (NamedTactic tactic : known) {
            tactics.put(tactic.name(), tactic);
            for (String alias : tactic.aliases()) {
                tactics.putIfAbsent(alias, tactic);
            }
        }
    }

    Tactic tactic(SExpression text, int depth) {
        if (!text.isList()) {
            return named(text);
        }
        String head = head(text, depth);
        IndexedSeq<SExpression> operands = text.items().tail();
        int inner = depth + 1;
        return switch (head) {
            case "then", "and-then" -> Tactics.then(all(text, inner));
            case "or-else" -> Tactics.orElse(all(text, inner));
            case "par-or" -> Tactics.parallelOr(all(text, inner));
            case "par-then" -> {
                expect(text, 2, 2, "two tactics");
                yield Tactics.parallelThen(tactic(operands.get(0), inner), tactic(operands.get(1), inner));
            }
            case "repeat" -> {
                expect(text, 1, 2, "a tactic and perhaps a number");
                long times = operands.size() == 1 ? Repeat.UNBOUNDED : natural(operands.get(1));
                yield Tactics.repeat(tactic(operands.get(0), inner), (int) Math.min(times, Repeat.UNBOUNDED));
            }
            case "try-for", "try-for-work" -> {
                expect(text, 2, 2, "a tactic and a number");
                yield new TryFor(tactic(operands.get(0), inner), natural(operands.get(1)), !head.equals("try-for"));
            }
            case "using-params", "with", "!" -> withParameters(text, inner);
            case "when" -> {
                expect(text, 2, 2, "a probe and a tactic");
                yield Tactics.when(ProbeParser.probe(operands.get(0), inner), tactic(operands.get(1), inner));
            }
            case "cond", "if" -> {
                expect(text, 3, 3, "a probe and two tactics");
                Probe probe = ProbeParser.probe(operands.get(0), inner);
                yield Tactics.cond(probe, tactic(operands.get(1), inner), tactic(operands.get(2), inner));
            }
            case "fail-if" -> {
                expect(text, 1, 1, "a probe");
                yield Tactics.failIf(ProbeParser.probe(operands.get(0), inner));
            }
            default -> throw unknown("combinator", text.items().head(), COMBINATORS);
        };
    }

    /** The name at the head of a list. */
    static String head(SExpression list, int depth) {
        if (depth > MAX_NESTING) {
            throw list.error("a tactic may nest at most " + MAX_NESTING + " deep");
        }
        if (list.items().isEmpty() || list.items().head().isList()) {
            throw list.error("expected a name after '('");
        }
        return list.items().head().text();
    }

    static void expect(SExpression list, int least, int most, String operands) {
        int count = list.items().size() - 1;
        if (count < least || count > most) {
            throw list.error("'" + list.items().head().text() + "' takes " + operands);
        }
    }

    static SmtLibException unknown(String kind, SExpression name, Iterable<String> known) {
        return name.error("unknown " + kind + " '" + name.text() + "'" + Suggestions.didYouMean(name.text(), known));
    }

    private Tactic[] all(SExpression list, int depth) {
        expect(list, 1, Integer.MAX_VALUE, "one or more tactics");
        return list.items().tail().map(item -> tactic(item, depth)).toJavaArray(Tactic[]::new);
    }

    private static long natural(SExpression text) {
        if (!text.isNumeral()) {
            throw text.error("expected a number, not '" + text + "'");
        }
        return new BigInteger(text.text())
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue();
    }

    private Tactic named(SExpression name) {
        NamedTactic tactic = tactics.get(name.text());
        if (tactic != null) {
            return configured(tactic);
        }
        if (name.text().equals(STANDARD)) {
            return Tactics.standard();
        }
        NamedTactic solve = tactics.get("smt");
        if (solve != null && STRATEGIES.contains(name.text())) {
            return Tactics.standard().then(configured(solve));
        }
        throw unknown("tactic", name, Array.ofAll(tactics.keySet()).append(STANDARD));
    }

    /** Each parameter goes to all the tactics inside that have one of its name. */
    private Tactic withParameters(SExpression list, int depth) {
        IndexedSeq<SExpression> items = list.items();
        if (items.size() % 2 != 0) {
            throw list.error("'" + items.head().text() + "' takes a tactic, and keywords that each have a value");
        }
        int outer = arguments.size();
        for (int i = 2; i < items.size(); i += 2) {
            if (!items.get(i).isKeyword()) {
                throw items.get(i).error("expected a keyword such as :max-rounds, not '" + items.get(i) + "'");
            }
            arguments.add(new Argument(items.get(i), items.get(i + 1)));
        }
        Tactic tactic = tactic(items.get(1), depth);
        List<Argument> own = arguments.subList(outer, arguments.size());
        for (Argument argument : own) {
            if (!argument.taken) {
                String hint = Suggestions.didYouMean(":" + argument.name(), argument.offered);
                throw argument.keyword.error("unknown parameter '" + argument.keyword + "'" + hint);
            }
        }
        own.clear();
        return tactic;
    }

    private NamedTactic configured(NamedTactic plain) {
        NamedTactic tactic = plain;
        for (Argument argument : arguments) {
            for (Parameter<?> parameter : plain.parameters()) {
                argument.offered.add(parameter.toString());
                if (parameter.name().equals(argument.name())) {
                    argument.taken = true;
                    tactic = set(tactic, parameter, argument.value);
                }
            }
        }
        return tactic;
    }

    private static <T> NamedTactic set(NamedTactic tactic, Parameter<T> parameter, SExpression text) {
        String written = text.toString();
        Object value = written;
        if (text.isNumeral()) {
            // Z3 writes "no limit" as the largest unsigned number.
            value = (int) Math.min(natural(text), Integer.MAX_VALUE);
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
