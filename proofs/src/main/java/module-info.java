/** Proofs and their checker, which needs nothing but terms. */
@SuppressWarnings("module") // The friends of the internal packages are compiled later.
module org.whittle.proofs {
    requires transitive org.whittle.terms;

    exports org.whittle.proofs;
    exports org.whittle.proofs.internal to
            org.whittle.solver;
    exports org.whittle.proofs.internal.core to
            org.whittle.solver;
    exports org.whittle.proofs.internal.arith to
            org.whittle.solver;
    exports org.whittle.proofs.internal.arrays to
            org.whittle.solver;
    exports org.whittle.proofs.internal.bv to
            org.whittle.solver;
    exports org.whittle.proofs.internal.datatypes to
            org.whittle.solver;
    exports org.whittle.proofs.internal.sets to
            org.whittle.solver;
}
