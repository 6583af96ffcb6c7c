/** What the shared tactics ask of relations. */
package org.whittle.tactics.internal.relations;
