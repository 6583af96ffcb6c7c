/** The inverters of bags. */
package org.whittle.conversion.internal.bags;
