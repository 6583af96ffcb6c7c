/** The inverters for finite sets. */
package org.whittle.conversion.internal.sets;
