/** Runs feature files through Cucumber: selection, checking, solving and collecting verdicts. */
@NullMarked
package org.shearproof.run;

import org.jspecify.annotations.NullMarked;
