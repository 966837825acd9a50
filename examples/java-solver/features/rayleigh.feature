Feature: A suddenly started wall

  Background:
    Given a rayleigh flow with:
      | viscosity | 0.01 |
      | time      | 25   |
    And the source is "Stokes's first problem", which is exact

  Scenario: The profile is the complementary error function
    Fifty cells of a second-order scheme leave an error of about a thousandth of the wall's speed.

    When it is solved
    Then u matches the formula "1 - erf(y)" within 2e-3

  Scenario: The scheme is of second order
    Three grids give the order to a tenth. The exact thickness is 1/√π.

    When it is refined by 1, 2, 4
    Then the observed order of thickness is 2 within 0.1
    And the extrapolated thickness is 0.5641896 within 1e-6

  Scenario: The profile has no wiggles
    Both steps are this project's own. The scheme makes each new speed a mean of old ones, so none can rise.

    Given the wall has been moving for 2 minutes
    When it is solved
    Then the speed never rises away from the wall
