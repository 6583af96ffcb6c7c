package org.whittle.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import org.whittle.tactics.CompoundProbe.Operation;
import org.whittle.tactics.internal.language.Z3Names;
import org.whittle.terms.smtlib.SExpression;

/** Reads the probes of the tactic language. */
final class ProbeParser {
    private ProbeParser() {}

    static Probe probe(SExpression text, int depth) {
        if (!text.isList()) {
            return text.isSymbol() ? named(text) : number(text);
        }
        String head = TacticParser.head(text, depth);
        Array<Operation> operations = Array.of(Operation.values());
        Operation operation = operations
                .find(each -> each.symbol.equals(head))
                .getOrElseThrow(() -> TacticParser.unknown(
                        "operation on probes", text.items().head(), operations.map(each -> each.symbol)));
        int least = operation.leastOperands();
        TacticParser.expect(text, least, operation.mostOperands(), least == 1 ? "one probe" : "two probes");
        return new CompoundProbe(
                operation,
                text.items().tail().map(item -> probe(item, depth + 1)).toJavaArray(Probe[]::new));
    }

    private static Probe named(SExpression name) {
        Seq<NamedProbe> known = Probes.available();
        return known.find(probe -> probe.name().equals(name.text()))
                .orElse(() -> known.find(probe -> probe.name().equals(Z3Names.PROBES.get(name.text()))))
                .getOrElseThrow(() -> TacticParser.unknown("probe", name, known.map(NamedProbe::name)));
    }

    private static Probe number(SExpression text) {
        try {
            return Probes.constant(Double.parseDouble(text.toString()));
        } catch (IllegalArgumentException notANumber) {
            throw text.error("expected a probe or a number, not '" + text + "'");
        }
    }
}
