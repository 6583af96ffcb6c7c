/** The inverters of relations. */
package org.whittle.conversion.internal.relations;
