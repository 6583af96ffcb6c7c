/** The probes that belong to no one theory, and those that each theory has an instance of. */
package org.whittle.tactics.internal.probes;
