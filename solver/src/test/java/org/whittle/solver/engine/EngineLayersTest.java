package org.whittle.solver.engine;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.whittle.solver.engine.sat.SatCore;
import org.whittle.solver.engine.sat.contract.LinearRow;
import org.whittle.solver.engine.sat.contract.Relaxation;
import org.whittle.solver.engine.sat.contract.RowSource;
import org.whittle.solver.engine.sat.contract.SatLiterals;

/** The layout that docs/engine.md describes. A package that is not named here is a theory. */
class EngineLayersTest {
    private static final String ENGINE = "org.whittle.solver.engine";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Engine.class.getProtectionDomain().getCodeSource().getLocation())
            .that(resideInAPackage(ENGINE + ".."));

    private static final DescribedPredicate<JavaClass> CORE = resideInAPackage(ENGINE);
    private static final DescribedPredicate<JavaClass> SAT = resideInAPackage(ENGINE + ".sat..");
    private static final DescribedPredicate<JavaClass> INTERFACES =
            resideInAnyPackage(ENGINE + ".theory", ENGINE + ".backtrack");
    private static final DescribedPredicate<JavaClass> THEORIES =
            resideInAPackage(ENGINE + "..").and(not(CORE.or(SAT).or(INTERFACES)));
    private static final DescribedPredicate<JavaClass> SAT_SOLVER =
            SAT.and(not(belongToAnyOf(SatLiterals.class, LinearRow.class, RowSource.class, Relaxation.class)));

    @Test
    void noPackageIsOnACycle() {
        slices().matching("org.whittle.solver.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theSatCoreKnowsNothingAboveIt() {
        forbid(SAT, CORE.or(THEORIES).or(INTERFACES));
    }

    @Test
    void theInterfacesLeadToNoTheoryAndNoCore() {
        forbid(INTERFACES, CORE.or(THEORIES).or(SAT_SOLVER));
    }

    @Test
    void noTheoryKnowsTheCore() {
        forbid(THEORIES, CORE);
    }

    /** The others that the core may name own no sort or operator: they are what the theories build on, or attached. */
    @Test
    void onlyTheRegistryNamesATheory() {
        forbid(
                CORE.and(not(belongToAnyOf(SolverRegistry.class))),
                THEORIES.and(not(resideInAnyPackage("..equality", "..combination", "..recursion", "..user"))));
    }

    /** Venn regions are the models of a separate problem, for which that class makes a SAT solver of its own. */
    @Test
    void noTheoryTouchesTheSatSolver() {
        forbid(THEORIES.and(not(JavaClass.Predicates.simpleName("VennRegions"))), SAT_SOLVER);
    }

    @Test
    void clausesAndPropagationsEnterByOneDoor() {
        noClasses()
                .that(CORE.and(not(equivalentTo(InferenceGate.class))))
                .should()
                .callMethodWhere(target(owner(equivalentTo(SatCore.class)))
                        .and(target(nameMatching("addClause|addLemma|propagate|conflict"))))
                .check(CLASSES);
    }

    private static void forbid(DescribedPredicate<JavaClass> users, DescribedPredicate<JavaClass> used) {
        noClasses().that(users).should().dependOnClassesThat(used).check(CLASSES);
    }
}
