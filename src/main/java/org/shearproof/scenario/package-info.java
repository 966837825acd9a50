/**
 * What a scenario asks for, and its judging. The builders turn sentences into an immutable {@code Plan}; a plan is
 * checked, its cases are solved, and the {@code Judge} makes the record of each claim. Nothing here knows Cucumber.
 */
@NullMarked
package org.shearproof.scenario;

import org.jspecify.annotations.NullMarked;
