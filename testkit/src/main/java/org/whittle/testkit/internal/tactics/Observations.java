package org.whittle.testkit.internal.tactics;

import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Polarity;
import org.whittle.conversion.Site;
import org.whittle.rewriter.Rule;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.tactics.internal.Inspector;
import org.whittle.terms.Term;

/** Hears which inverters and rules a tactic was handed, which of them fire, and each inversion. */
final class Observations implements Inspector {
    private final Map<String, Inverter> inverters = new LinkedHashMap<>();
    private final Map<String, Rule> rules = new LinkedHashMap<>();
    private final Set<String> firedInverters = new HashSet<>();
    private final Set<String> firedRules = new HashSet<>();
    private final List<Inverted> unproved = new ArrayList<>();
    private boolean inverts;

    private record Inverted(String inverter, Term term, Polarity polarity, Inversion inversion) {}

    @Override
    public void handedInverters(Seq<Inverter> users) {
        inverts = true;
        users.forEach(inverter -> inverters.putIfAbsent(inverter.name(), inverter));
    }

    @Override
    public void inverted(Inverter inverter, Site site, Inversion inversion) {
        // A built-in inverter of the same name must not count for the user's.
        if (Inverter.standard().forAll(builtIn -> builtIn != inverter) || inverters.get(inverter.name()) == inverter) {
            firedInverters.add(inverter.name());
        }
        unproved.add(new Inverted(inverter.name(), site.term(), site.polarity(), inversion));
    }

    @Override
    public void rewrote(Seq<Rule> handedIn, io.vavr.collection.Map<String, Long> firings) {
        handedIn.reject(rule -> Declaration.of(rule).isBuiltIn()).forEach(rule -> rules.putIfAbsent(rule.name(), rule));
        firings.keySet().forEach(firedRules::add);
    }

    /** What is wrong with an inversion made since the last call; null if nothing. */
    @Nullable
    String faultOfInversions(InversionProofs proofs) {
        List<Inverted> made = List.copyOf(unproved);
        unproved.clear();
        for (Inverted each : made) {
            String fault = proofs.fault(each.term, each.polarity, each.inversion);
            if (fault != null) {
                return "has an inverter '" + each.inverter + "' that " + fault;
            }
        }
        return null;
    }

    boolean runsInverters() {
        return inverts;
    }

    List<Inverter> inverters() {
        return List.copyOf(inverters.values());
    }

    List<Rule> rules() {
        return List.copyOf(rules.values());
    }

    /** A sentence about the first inverter or rule that never fired. */
    Optional<String> idle() {
        return Stream.concat(
                        inverters.keySet().stream()
                                .filter(name -> !firedInverters.contains(name))
                                .map(name -> InverterCheck.neverFired("inverter", name)),
                        rules.keySet().stream()
                                .filter(name -> !firedRules.contains(name))
                                .map(name -> InverterCheck.neverFired("rule", name)))
                .findFirst();
    }
}
