/** JMH benchmarks, one class for each part of Whittle. Each returns what it computed, so that a test can check it. */
package org.whittle.bench.micro;
