/** Generated inputs that several measurements share. They are seeded, and so the same on every run. */
package org.whittle.bench.workload;
