package org.whittle.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.IndexedSeq;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.tactics.internal.language.Z3Names;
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
            "fail-if",
            "slice");

    private static final String STANDARD = "standard";

    private final Map<String, NamedTactic> tactics = new LinkedHashMap<>();
    // The parameters of the enclosing using-params, outermost first.
    private final List<TacticArgument> arguments = new ArrayList<>();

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
            case "slice" -> {
                expect(text, 1, 1, "a tactic");
                yield Tactics.slice(tactic(operands.get(0), inner));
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

    static long natural(SExpression text) {
        if (!text.isNumeral()) {
            throw text.error("expected a number, not '" + text + "'");
        }
        return new BigInteger(text.text())
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue();
    }

    private Tactic named(SExpression name) {
        String text = name.text();
        if (text.equals(STANDARD) && !tactics.containsKey(text)) {
            return Tactics.standard();
        }
        NamedTactic tactic = tactics.get(tactics.containsKey(text) ? text : Z3Names.TACTICS.getOrDefault(text, text));
        if (tactic != null) {
            return configured(tactic);
        }
        NamedTactic solve = tactics.get("smt");
        if (solve != null && Z3Names.STRATEGIES.contains(text)) {
            return Tactics.standard().then(configured(solve));
        }
        if (Z3Names.IDLE.contains(text)) {
            return Z3Names.idle(text);
        }
        throw unknown(
                "tactic",
                name,
                Array.ofAll(tactics.keySet())
                        .append(STANDARD)
                        .appendAll(Z3Names.STRATEGIES)
                        .appendAll(Z3Names.IDLE));
    }

    private Tactic withParameters(SExpression list, int depth) {
        IndexedSeq<SExpression> items = list.items();
        if (items.size() % 2 != 0) {
            throw list.error("'" + items.head().text() + "' takes a tactic, and keywords that each have a value");
        }
        List<TacticArgument> own = new ArrayList<>();
        for (int i = 2; i < items.size(); i += 2) {
            if (!items.get(i).isKeyword()) {
                throw items.get(i).error("expected a keyword such as :max-rounds, not '" + items.get(i) + "'");
            }
            own.add(new TacticArgument(items.get(i), items.get(i + 1)));
        }
        Tactic tactic = given(own, items.get(1), depth);
        for (TacticArgument argument : own) {
            argument.requireKnown();
        }
        return tactic;
    }

    /** The options of a command may be about other things than the tactic, so none is refused for its name. */
    Tactic withOptions(SExpression text, Iterable<SExpression> options) {
        List<TacticArgument> own = new ArrayList<>();
        SExpression keyword = null;
        for (SExpression option : options) {
            if (keyword != null && !option.isKeyword()) {
                own.add(new TacticArgument(keyword, option));
            }
            keyword = option.isKeyword() ? option : null;
        }
        return given(own, text, 0);
    }

    /** Each argument goes to all the tactics inside that have a parameter of its name. A limit is on them together. */
    private Tactic given(List<TacticArgument> own, SExpression text, int depth) {
        arguments.addAll(own);
        Tactic tactic = tactic(text, depth);
        arguments.subList(arguments.size() - own.size(), arguments.size()).clear();
        for (TacticArgument argument : own) {
            tactic = argument.limit(tactic);
        }
        return tactic;
    }

    private NamedTactic configured(NamedTactic plain) {
        NamedTactic tactic = plain;
        for (TacticArgument argument : arguments) {
            tactic = argument.offerTo(tactic);
        }
        return tactic;
    }
}
