package org.example.rayleigh;

import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectDirectories;
import org.junit.platform.suite.api.Suite;

/** The same features under Cucumber's own engine, where each scenario is a test and a false claim fails its step. */
@Suite
@IncludeEngines("cucumber")
@SelectDirectories("features")
@ConfigurationParameter(key = "cucumber.glue", value = "org.shearproof.steps,org.example.rayleigh.steps")
class CucumberTest {}
