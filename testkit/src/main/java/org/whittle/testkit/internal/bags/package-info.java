/** The sorts and values of bags that the kits draw. */
package org.whittle.testkit.internal.bags;
