/** The inverters for datatypes. */
package org.whittle.conversion.internal.datatypes;
