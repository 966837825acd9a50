Feature: Stored formats

  Scenario: A toy
    Given the case "toy.case"
    When it is solved
    Then y matches "rig" within 5% for x from 0 to 4
    And the result is unchanged from baseline "toy"
