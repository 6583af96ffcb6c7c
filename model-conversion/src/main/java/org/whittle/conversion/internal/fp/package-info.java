/** The inverters for floats. */
package org.whittle.conversion.internal.fp;
