@laminar
Feature: Similar flows with assigned wall shear: Kaufman and Hoffman's Tables I and II

  Background:
    Given a similar flow

  Scenario: Table I against Smith
    Smith gives the shear to five decimals, which fixes beta to about 5e-6. His separation value is 4e-6 from Inglis's.

    When it is solved for each wall-shear in "kaufman-hoffman-1984-table-1"
    Then beta matches column "smith" of "kaufman-hoffman-1984-table-1" within 1e-5

  Scenario: Table I against Cebeci and Keller
    Their second-order box scheme is itself up to 3.4e-4 from Smith's values. The eigenvalue scheme's last row, 4e-3
    from Smith's, had not converged at the fold, and is outside the claim.

    When it is solved for each wall-shear in "kaufman-hoffman-1984-table-1"
    Then beta matches column "cebeci_keller" of "kaufman-hoffman-1984-table-1" within 4e-4
    And beta matches column "keller_cebeci" of "kaufman-hoffman-1984-table-1" within 4e-4 for wall_shear from 0.05 to 0.41

  Scenario: Table II, reverse flow, against Stewartson, and Cebeci and Keller
    Stewartson's column has two decimals, so half a unit is 0.005. Cebeci and Keller's two schemes differ from each
    other by up to 1.8e-3, which is the allowance for the later one; the earlier is allowed half as much again.

    When it is solved for each wall-shear in "kaufman-hoffman-1984-table-2"
    Then beta matches column "stewartson" of "kaufman-hoffman-1984-table-2" within 0.005
    And beta matches column "cebeci_keller" of "kaufman-hoffman-1984-table-2" within 1.8e-3
    And beta matches column "keller_cebeci" of "kaufman-hoffman-1984-table-2" within 2.7e-3

  @own-method
  Scenario Outline: Table <table> on the paper's own grid, with eta-max <eta-max>
    The same scheme on the same grid must give the same six decimals, but for the paper's rounding and stopping test.

    Given eta-step = 0.15
    And eta-max = <eta-max>
    And only the data rows where wall_shear is from <lowest> to <highest>
    When it is solved for each wall-shear in "<data>"
    Then beta matches column "reformulated" of "<data>" within 1e-5

    Examples:
      | table | eta-max | lowest | highest | data                         |
      | I     | 6       | 0.05   | 0.41    | kaufman-hoffman-1984-table-1 |
      | I     | 9       | 0      | 0       | kaufman-hoffman-1984-table-1 |
      | II    | 9       | -0.15  | -0.09   | kaufman-hoffman-1984-table-2 |

  @own-method @regression
  Scenario: Newton converges quadratically from Pohlhausen's guess
    Each correction is at most a small multiple of the square of the one before. With linear convergence that
    multiple would pass 1000 before the end. The paper takes up to six iterations.

    Given wall-shear = 0.12864
    And eta-step = 0.15
    And eta-max = 6
    When it is solved
    Then the largest "correction / previous^2" is below 5
    And iterations is between 3 and 6

  @own-method
  Scenario Outline: The splines are of fourth order, with growth <growth>
    Three grids give the order to a few tenths. The finest has a step of 0.05, where beta is good to 1e-7 of itself.

    Given wall-shear = 1.23259
    And eta-step = 0.2
    And eta-max = 8
    And growth = <growth>
    When it is refined by 1, 2, 4
    Then the observed order of beta is 4 within 0.3
    And the GCI of beta is below 1e-6

    Examples:
      | growth |
      | 1      |
      | 1.04   |

  @own-method
  Scenario: The similar solver's baseline
    Given wall-shear = -0.1
    And wall-f = 0.2
    And eta-step = 0.5
    And eta-max = 10
    When it is solved
    Then the result is unchanged from baseline "similar-mechul"
