/** Needs one module of Whittle, which brings the others. */
module org.example.consumer {
    requires org.whittle.solver;
}
