/** The sorts of relations that the kits draw. */
package org.whittle.testkit.internal.relations;
