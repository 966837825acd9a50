Feature: The laminar flat plate

  Scenario: Blasius's velocity profile
    The table has five decimals. Its eta is √2 times Hartree's, which the similar flow uses.

    Given a similar flow with:
      | beta | 0 |
    And the data column eta = eta / sqrt(2)
    When it is solved
    Then u matches "blasius-profile" within 2e-5

  Scenario: A result that exists already
    The file holds Pohlhausen's quartic as a stand-in for your solver's output. That rough profile is a few
    hundredths from Blasius's.

    When the result is read from "../results/profile.csv"
    Then u matches "blasius-profile" within 0.03 for eta from 0 to 6

  # Paste your rows into reference-data/my-measurements.csv, and then take the marks off this scenario.
  # Until that file has rows its claim is not checked, which fails a run with --strict.
  #
  # Scenario: Your own measurements
  #   State here why the allowance is what it is.
  #
  #   Given a similar flow with:
  #     | beta | 0 |
  #   When it is solved
  #   Then u matches "my-measurements" within 0.02
