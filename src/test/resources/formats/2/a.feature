Feature: Stored formats

  Rule: A restart

    @kept
    Scenario: A run that was read
      When the result is read from "r.csv"
      And later rows replace earlier ones
      Then the mean -uv is 0.2 within 0.2
      And the result is unchanged from baseline "run"

    Scenario: One that is left out
      When the result is read from "r.csv"
      Then time is positive
