/** The inverters of strings and sequences. */
package org.whittle.conversion.internal.strings;
