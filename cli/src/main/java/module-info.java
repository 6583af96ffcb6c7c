/** The command line. */
module org.whittle.cli {
    requires org.whittle.solver;
    requires org.whittle.testkit;
    requires info.picocli;

    opens org.whittle.cli to
            info.picocli;
}
