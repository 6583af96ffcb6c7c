/** Single figures that JMH cannot give: a round trip beside that of another solver, and the memory that a term retains. */
package org.whittle.bench.measure;
