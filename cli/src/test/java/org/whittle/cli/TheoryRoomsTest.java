package org.whittle.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.whittle.solver.SolverTactics;
import org.whittle.tactics.Probes;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Operators;
import org.whittle.terms.internal.theory.Theory;

/** Holds the layout across all modules: each theory keeps to its packages, and shared code asks the registries. */
class TheoryRoomsTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/test/"))
            .importPackages("org.whittle");

    private static final Set<String> REGISTRIES = Set.of(
            "Theory",
            "ProofRules",
            "TheoryProvers",
            "RuleRegistry",
            "BuiltInInverters",
            "BuiltInTactics",
            "SolverRegistry",
            "TheoryGenerators");

    /** The public classes through which users reach a theory: constructors, values and lists of tactics. */
    private static final DescribedPredicate<JavaClass> PUBLIC_FACE = JavaClass.Predicates.resideInAnyPackage(
                    "org.whittle.terms", "org.whittle.terms.model")
            .or(JavaClass.Predicates.belongToAnyOf(Tactics.class, Probes.class, SolverTactics.class));

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CORE")
    void theoryIsUsedOnlyByRegistriesItsPublicClassesAndTheoriesThatBuildOnIt(Theory theory) {
        classes()
                .that(DescribedPredicate.describe("belong to " + theory, type -> belongsTo(type, theory)))
                .should()
                .onlyHaveDependentClassesThat(DescribedPredicate.describe("may use it", type -> mayUse(type, theory)))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @EnumSource
    void noTheoryBuildsOnItself(Theory theory) {
        assertFalse(
                theory.buildsOn().stream().anyMatch(base -> base.compareTo(theory) >= 0), "it comes after its bases");
    }

    @Test
    void internalCodeAvoidsThePublicListOfOperatorsWhichLoadsEveryTheory() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Operators.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Operators.class)
                .check(PRODUCT);
    }

    @Test
    void noTwoClassesShareAName() {
        Map<String, List<String>> packages = new TreeMap<>();
        for (JavaClass type : PRODUCT) {
            if (type.isTopLevelClass() && !type.getSimpleName().endsWith("-info")) {
                packages.computeIfAbsent(type.getSimpleName(), name -> new ArrayList<>())
                        .add(type.getPackageName());
            }
        }
        packages.values().removeIf(places -> places.size() == 1);
        assertEquals(Map.of(), packages);
    }

    private static boolean belongsTo(JavaClass type, Theory theory) {
        return (type.getPackageName() + ".").contains("." + theory.packageName() + ".");
    }

    private static boolean mayUse(JavaClass type, Theory theory) {
        String outermost = type.getName().replaceAll(".*\\.|\\$.*", "");
        return REGISTRIES.contains(outermost)
                || PUBLIC_FACE.test(type)
                || Arrays.stream(Theory.values()).anyMatch(user -> belongsTo(type, user) && reaches(user, theory));
    }

    private static boolean reaches(Theory user, Theory theory) {
        return user == theory || user.buildsOn().stream().anyMatch(base -> reaches(base, theory));
    }
}
